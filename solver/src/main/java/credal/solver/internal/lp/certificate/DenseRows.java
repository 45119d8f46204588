package credal.solver.internal.lp.certificate;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Constraints as a table with a number for every state. Immutable. */
public final class DenseRows {
  /** The constraints that some state could break; the rest say nothing. */
  public final List<Constraint> constraints = new ArrayList<>();

  /** Each constraint's gamble, times 2 to its exponent. */
  final double[][] stateRows;

  public final int[] exponents;

  /** The same, as costs of the weights. */
  public final double[][] weightRows;

  public final long bytes;

  public DenseRows(Base base, List<Constraint> all, Tally tally) {
    this(base, all, null, tally);
  }

  /** Writes the same rows out in full, on the same scales. */
  public DenseRows(Base base, SparseRows sparse, Tally tally) {
    this(base, sparse.constraints, sparse.exponents, tally);
  }

  private DenseRows(Base base, List<Constraint> all, int @Nullable [] scales, Tally tally) {
    int states = base.states();
    bytes =
        tally.budget.reserveTable(all.size(), base.isVacuous() ? states : states + base.weights());
    double[][] rows = new double[all.size()][];
    exponents = scales == null ? new int[all.size()] : scales;
    for (Constraint constraint : all) {
      tally.spend(states);
      int i = constraints.size();
      double[] row = new double[states];
      int exponent = constraint.write(row);
      if (scales == null) {
        exponents[i] = exponent;
      } else {
        double factor = Kernels.powerOfTwo(scales[i] - exponent);
        Arrays.setAll(row, s -> factor * row[s]);
      }
      if (scales != null || Kernels.FASTEST.min(row, states) < 0) {
        rows[i] = row;
        constraints.add(constraint);
      }
    }
    stateRows = Arrays.copyOf(rows, constraints.size());
    weightRows = base.isVacuous() ? stateRows : new double[stateRows.length][base.weights()];
    for (int i = 0; i < stateRows.length && !base.isVacuous(); i++) {
      tally.spend(base.mapSize());
      base.costs(stateRows[i], weightRows[i]);
    }
  }

  /** Writes, for each state outside an event, the total size of these multipliers' terms. */
  public void termsOutside(double[] indicator, double[] multipliers, double[] terms) {
    Arrays.fill(terms, 0);
    for (int i = 0; i < stateRows.length; i++) {
      for (int s = 0; multipliers[i] > 0 && s < terms.length; s++) {
        terms[s] += multipliers[i] * Math.abs(stateRows[i][s]) * (1 - indicator[s]);
      }
    }
  }

  /** Takes the indicator of the event on which the problem conditions, if it does. */
  public RowArithmetic newArithmetic(double @Nullable [] given) {
    return new DenseArithmetic(this, given);
  }
}
