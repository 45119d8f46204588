package credal.solver.internal.lp.certificate;

import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Combination;
import credal.solver.internal.support.Kernels;
import org.jspecify.annotations.Nullable;

/** Plain sums over a table, and accurate ones only when asked. */
final class DenseArithmetic implements RowArithmetic {
  private static final Kernels KERNELS = Kernels.FASTEST;

  private final DenseRows table;
  private final double[][] rows;
  private final double @Nullable [] given;
  private final double[] outside;
  private final Combination combination = new Combination();

  DenseArithmetic(DenseRows table, double @Nullable [] given) {
    this.table = table;
    this.given = given;
    rows = table.stateRows;
    outside = new double[given == null ? 0 : given.length];
  }

  @Override
  public void slacks(double[] masses, double[] out) {
    KERNELS.multiply(rows, rows.length, masses, masses.length, out);
  }

  @Override
  public double accurateSlack(int constraint, double[] masses) {
    return Accurate.dot(masses, rows[constraint]);
  }

  @Override
  public double terms(int constraint, double[] masses) {
    double[] row = rows[constraint];
    double total = 0;
    for (int s = 0; s < masses.length; s++) {
      total += Math.abs(row[s]) * masses[s];
    }
    return total;
  }

  @Override
  public double reduce(
      double[] gamble,
      double size,
      double[] multipliers,
      double @Nullable [] tails,
      boolean carefully,
      double[] rest) {
    double error =
        carefully
            ? reduceAccurately(gamble, size, multipliers, rest)
            : reduceQuickly(gamble, size, multipliers, rest);
    if (given != null) {
      // Outside the given event weights can grow without bound, and their errors with them.
      table.termsOutside(given, multipliers, outside);
      KERNELS.addScaled(-RowArithmetic.rounding(rows.length), outside, rest, rest.length);
    }
    return error;
  }

  private double reduceQuickly(double[] gamble, double size, double[] multipliers, double[] rest) {
    System.arraycopy(gamble, 0, rest, 0, rest.length);
    double total = size;
    int used = 0;
    for (int i = 0; i < rows.length; i++) {
      combination.take(i, -multipliers[i]);
      total += 2 * multipliers[i];
      used += multipliers[i] > 0 ? 1 : 0;
    }
    combination.addTo(rows, rest, rest.length);
    return RowArithmetic.rounding(used) * total;
  }

  private double reduceAccurately(
      double[] gamble, double size, double[] multipliers, double[] rest) {
    double[] column = new double[multipliers.length];
    double most = 0;
    for (int s = 0; s < rest.length; s++) {
      double terms = 0;
      for (int i = 0; i < column.length; i++) {
        column[i] = rows[i][s];
        terms += multipliers[i] * Math.abs(column[i]);
      }
      rest[s] = gamble[s] - Accurate.dot(multipliers, column);
      most = Math.max(most, terms);
    }
    return Kernels.ULP * (size + most);
  }
}
