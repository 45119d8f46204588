package credal.solver.internal.lp.revised;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.lp.certificate.GivenEvent;
import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.lp.certificate.Restriction;
import credal.solver.internal.lp.certificate.SparseRows;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A polytope as a program for the revised simplex method. Some of its variables stand for ranges,
 * and their reduced costs are the constraints' multipliers. It promises nothing, since what it
 * finds is checked. An instance serves one thread.
 */
abstract class StructuredProgram implements Restriction {
  /** How far a variable may pass a bound, before any refinement. */
  static final double COARSE = 1e-14;

  final Polytope polytope;
  final SparseRows rows;

  /** 1 on the states whose probabilities add up to 1: all, unless a condition may have none. */
  final double[] counted;

  final Tally tally;
  final Basis basis;
  final RevisedPrimal primal;
  final RevisedDual dual;

  /** The variables that stand for ranges. */
  final List<RangeVariable> bounded = new ArrayList<>();

  /** The logical variable and the scale of each row that has been required since the last reset. */
  private final List<Required> required = new ArrayList<>();

  private int mostRequired;
  private @Nullable Runnable toWhole;
  private long bytes;

  /** A variable that is a range's gamble times a power of two, less a constant. */
  record RangeVariable(int index, int lower, int upper, double scale) {}

  private record Required(int logical, double scale) {}

  StructuredProgram(Polytope polytope, int columns, int expectedRows, Tally tally) {
    this.polytope = polytope;
    this.tally = tally;
    rows = requireNonNull(polytope.sparse);
    GivenEvent condition = polytope.condition;
    counted = new double[polytope.states];
    Arrays.setAll(
        counted, s -> condition == null || condition.surelyPositive ? 1 : condition.indicator[s]);
    reserve(160L * columns + 480L * expectedRows);
    basis = new Basis(columns, expectedRows, tally);
    primal = new RevisedPrimal(basis);
    dual = new RevisedDual(basis);
  }

  /** Looks for a point in the polytope. If there seems to be none, the multipliers say why. */
  abstract RevisedDual.Ending findFeasible();

  /** Looks for a point that gives some probability to every state that the bounds leave open. */
  abstract boolean findInnerPoint(double[] weights);

  /**
   * Minimises a gamble on all states, and returns about what the present point is worth.
   *
   * @param threshold it stops once the minimum seems to be on one side of this, unless NaN
   */
  abstract double minimise(double[] gamble, double threshold);

  /** Removes the errors in the last minimum, or returns false if it has no means to. */
  abstract boolean refine(double[] gamble);

  /** Writes the constraints' multipliers, and their further digits. */
  abstract void readMultipliers(double[] multipliers, double[] tails);

  /** Adds a dense row on the states, and returns its logical variable, or NONE if it is full. */
  abstract int addRow(ScaledRow row);

  /** Returns how long a dense row is. */
  abstract int width();

  final void bound(int variable, ConstraintPair range, double scale) {
    bounded.add(new RangeVariable(variable, range.lower, range.upper, scale));
  }

  /** Writes the multiplier that a variable's reduced cost gives to one side of its range. */
  final void assign(
      RangeVariable variable, double head, double tail, double[] multipliers, double[] tails) {
    int constraint = head > 0 ? variable.lower : variable.upper;
    if (head != 0 && constraint != ConstraintPair.NONE) {
      double factor =
          Math.copySign(variable.scale, head) * Kernels.powerOfTwo(-rows.exponents[constraint]);
      multipliers[constraint] = factor * head;
      tails[constraint] = factor * tail;
    }
  }

  @Override
  public void reset() {
    required.clear();
    if (toWhole == null) {
      findFeasible();
      toWhole = basis.bookmark();
    } else {
      toWhole.run();
      findFeasible();
    }
  }

  @Override
  public final boolean require(double[] gamble) {
    if (required.size() == mostRequired) {
      reserve((long) Double.BYTES * (width() + 4L * ++mostRequired));
    }
    ScaledRow row =
        new ScaledRow(null, Arrays.copyOf(gamble, width()), 0, Double.POSITIVE_INFINITY);
    int logical = addRow(row);
    required.add(new Required(logical, row.scale));
    return logical != ConstraintPair.NONE && findFeasible() == RevisedDual.Ending.FEASIBLE;
  }

  @Override
  public final double[] blame() {
    return required.stream()
        .mapToDouble(
            row ->
                row.logical == ConstraintPair.NONE
                    ? 0
                    : row.scale * Math.max(0, basis.reduced[row.logical]))
        .toArray();
  }

  final void reserve(long more) {
    tally.budget.reserve(more);
    bytes += more;
  }

  /** Frees the memory of a program that will not be used again. */
  final void discard() {
    tally.budget.release(bytes + basis.bytes());
  }
}
