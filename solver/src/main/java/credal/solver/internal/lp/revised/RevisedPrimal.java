package credal.solver.internal.lp.revised;

import credal.solver.internal.support.Kernels;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The primal simplex method, with Devex pricing and Harris's ratio test. It suits a polytope whose
 * vertices have few variables away from 0. It promises nothing, since what it finds is checked.
 */
public final class RevisedPrimal {
  /** A vertex must pass the threshold by this, or the check's caution would undo the stop. */
  private static final double MARGIN = 1e-12;

  private static final int NONE = Basis.NONE;

  private final Basis basis;
  private final SplittableRandom random = new SplittableRandom(0);

  /** For each variable, an estimate of the squared length of its edge. */
  private double[] norms = new double[0];

  private double objective;
  private double steepestSlope;
  private int stalls;

  public RevisedPrimal(Basis basis) {
    this.basis = basis;
  }

  /**
   * Lowers the objective from a feasible basis, and leaves the reduced costs fresh.
   *
   * @param threshold it stops once the minimum seems to be on one side of this, unless NaN
   */
  public void minimise(double threshold) {
    norms = norms.length == basis.values.length ? norms : new double[basis.values.length];
    Arrays.fill(norms, 1);
    stalls = 0;
    objective = basis.objective();
    double leastSlope = basis.price() + 10 * basis.tolerance;
    boolean fresh = true;
    boolean moved = false;
    for (int left = 200 + 20 * basis.variables(); left > 0; left--) {
      int entering = entering(leastSlope);
      // Probabilities add up to 1, so the minimum is seldom lower than the steepest slope allows.
      boolean decided =
          objective <= threshold - MARGIN || objective + 2 * steepestSlope > threshold;
      if (entering != NONE && !decided && step(entering)) {
        fresh = false;
        moved = true;
      } else if (fresh) {
        basis.tally.earlyStops += entering != NONE && decided ? 1 : 0;
        break;
      } else {
        leastSlope = basis.price() + 10 * basis.tolerance;
        fresh = true;
      }
    }
    if (moved) {
      basis.correct(false);
    }
  }

  private int entering(double leastSlope) {
    double[] reduced = basis.reduced;
    double[] directions = basis.directions;
    // Chance breaks the cycles that a degenerate vertex allows.
    boolean stalled = stalls > 50 + basis.rows();
    int best = NONE;
    double bestScore = 0;
    double steepest = 0;
    for (int v = 0, count = basis.variables(); v < count; v++) {
      double slope = directions[v] * reduced[v];
      if (slope < -leastSlope) {
        steepest = slope < steepest ? slope : steepest;
        double gain = stalled ? slope * slope * random.nextDouble() : slope * slope;
        if (gain > bestScore * norms[v]) {
          best = v;
          bestScore = gain / norms[v];
        }
      }
    }
    steepestSlope = steepest;
    return best;
  }

  /** Returns false if nothing stops the variable, which only rounding can cause. */
  private boolean step(int entering) {
    double direction = basis.directions[entering];
    basis.loadColumn(entering);
    double range = basis.upper[entering] - basis.lower[entering];
    int position = leaving(direction, range);
    double length =
        position == NONE ? range : room(position, direction) / Math.abs(basis.column[position]);
    if (length == Double.POSITIVE_INFINITY) {
      return false;
    }
    stalls = length > basis.tolerance ? 0 : stalls + 1;
    objective += direction * length * basis.reduced[entering];
    basis.move(entering, direction * length);
    if (position == NONE) {
      basis.rest(entering, direction > 0);
      return true;
    }
    basis.loadRow(position);
    updateNorms(position, entering);
    if (!basis.exchange(position, entering, direction * basis.column[position] < 0)) {
      basis.price();
    }
    return true;
  }

  /** Of the variables that block within the tolerance, takes the one with the largest pivot. */
  private int leaving(double direction, double range) {
    double[] column = basis.column;
    int rows = basis.rows();
    double longest = range;
    for (int i = 0; i < rows; i++) {
      double rate = Math.abs(column[i]);
      if (rate > Basis.LEAST_PIVOT) {
        double room = room(i, direction) + basis.tolerance;
        longest = room < longest * rate ? room / rate : longest;
      }
    }
    int best = NONE;
    double bestRate = Basis.LEAST_PIVOT;
    for (int i = 0; i < rows && longest < range; i++) {
      double rate = Math.abs(column[i]);
      if (rate > bestRate && room(i, direction) <= longest * rate * (1 + 2 * Kernels.ULP)) {
        best = i;
        bestRate = rate;
      }
    }
    return best;
  }

  private double room(int position, double direction) {
    int v = basis.basic[position];
    double room =
        direction * basis.column[position] > 0
            ? basis.values[v] - basis.lower[v]
            : basis.upper[v] - basis.values[v];
    return room > 0 ? room : 0;
  }

  private void updateNorms(int position, int entering) {
    double pivot = basis.column[position];
    double scale = norms[entering] / (pivot * pivot);
    if (scale > 1e12) {
      Arrays.fill(norms, 1);
      return;
    }
    double[] row = basis.row;
    for (int v = 0, count = basis.variables(); v < count; v++) {
      norms[v] = Math.max(norms[v], row[v] * row[v] * scale);
    }
    norms[basis.basic[position]] = Math.max(1, scale);
  }
}
