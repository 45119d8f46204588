package credal.solver.internal.lp.revised;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.lp.certificate.SparseRows;
import credal.solver.internal.support.Tally;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The whole polytope as one sparse program, which serves every mixture of kinds. */
final class DirectProgram extends StructuredProgram {
  /**
   * How far a variable may pass a bound after one refinement, beyond its own rounding. Each further
   * one multiplies that by the same again, for the tails of a bell curve.
   */
  private static final double FINE = 1e-24;

  /** The squares of smaller numbers underflow. */
  private static final double FINEST = 1e-150;

  /** An inner point gives each state this much more than it must, where it can. */
  private static final double LIFT = 1e-9;

  private final double @Nullable [] floors;
  private final int firstWeight;

  /**
   * With an upper bound on most states, a new gamble moves hundreds from one bound to the other.
   */
  private final boolean prefersDual;

  private @Nullable Refinement refinement;
  private boolean refined;
  private double tolerance = COARSE;

  DirectProgram(Polytope polytope, List<ConstraintPair> ranges, Tally tally) {
    super(polytope, columns(polytope), expectedRows(polytope, ranges), tally);
    floors = polytope.base.floors();
    firstWeight = Formulation.firstWeight(rows);
    new Formulation(this).write(ranges);
    long capped = Arrays.stream(basis.upper, 0, rows.states).filter(Double::isFinite).count();
    prefersDual = floors != null && 2 * capped > rows.states;
  }

  private static int columns(Polytope polytope) {
    int first = Formulation.firstWeight(requireNonNull(polytope.sparse));
    return first + (polytope.base.floors() == null ? polytope.weights : 0);
  }

  private static int expectedRows(Polytope polytope, List<ConstraintPair> ranges) {
    long others = ranges.stream().filter(range -> !SparseRows.isSingleton(range.gamble())).count();
    return (int) others
        + polytope.base.blocks()
        + (polytope.base.floors() == null ? polytope.states : 0);
  }

  @Override
  int width() {
    return basis.columns;
  }

  @Override
  int addRow(ScaledRow row) {
    return basis.addRow(null, row.negatedEntries, row.least, row.most);
  }

  private void undoRefinement() {
    if (refined) {
      requireNonNull(refinement).undo();
    }
    refined = false;
    tolerance = COARSE;
  }

  @Override
  RevisedDual.Ending findFeasible() {
    undoRefinement();
    basis.settle(COARSE);
    return dual.findFeasible();
  }

  @Override
  boolean findInnerPoint(double[] weights) {
    double[] lower = basis.lower.clone();
    int first = floors == null ? firstWeight : 0;
    for (int v = first; v < first + polytope.weights; v++) {
      basis.lower[v] += Math.min(LIFT, (basis.upper[v] - lower[v]) / 4);
    }
    boolean found = findFeasible() == RevisedDual.Ending.FEASIBLE;
    basis.correct(true);
    readWeights(weights);
    System.arraycopy(lower, 0, basis.lower, 0, lower.length);
    basis.settle(COARSE);
    return found;
  }

  @Override
  double minimise(double[] gamble, double threshold) {
    if (refined || basis.isUnsettled()) {
      undoRefinement();
      basis.settle(COARSE);
    }
    System.arraycopy(gamble, 0, basis.costs, 0, gamble.length);
    if ((prefersDual ? dual.minimise(threshold) : dual.findFeasible())
        == RevisedDual.Ending.FEASIBLE) {
      primal.minimise(threshold);
    } else {
      basis.price();
    }
    return basis.objective();
  }

  @Override
  boolean refine(double[] gamble) {
    Refinement step = beginRefinement();
    step.refineDuals(gamble);
    primal.minimise(Double.NaN);
    basis.correct(true);
    return true;
  }

  @Override
  public boolean polish() {
    beginRefinement();
    basis.correct(true);
    return tolerance > FINEST;
  }

  private Refinement beginRefinement() {
    if (refinement == null) {
      reserve(32L * basis.variables() + 24L * polytope.rows());
      refinement = new Refinement(this);
    }
    tolerance = refined ? Math.max(FINEST, tolerance * FINE) : FINE;
    refined = true;
    refinement.refineBounds(tolerance);
    // The dual method overwrites the reduced costs, which the next step needs.
    dual.findFeasible();
    basis.price();
    return refinement;
  }

  @Override
  public void readWeights(double[] weights) {
    double[] values = basis.values;
    double noise = refined ? tolerance : COARSE / 1e3;
    int first = floors == null ? firstWeight : 0;
    double total = 0;
    for (int j = 0; j < weights.length; j++) {
      double least = basis.lower[first + j];
      double floor = floors == null ? 0 : floors[j];
      double value = values[first + j] < floor + noise ? floor : values[first + j];
      value =
          value < least ? least : value > basis.upper[first + j] ? basis.upper[first + j] : value;
      weights[j] = value - floor;
      total += weights[j];
    }
    if (total == 0) {
      // The floors leave nothing to share out, so any weights will do.
      Arrays.fill(weights, 1);
    }
  }

  @Override
  void readMultipliers(double[] multipliers, double[] tails) {
    Arrays.fill(multipliers, 0);
    for (RangeVariable variable : bounded) {
      double head = basis.reduced[variable.index()];
      if (refined && head != 0) {
        requireNonNull(refinement).assign(variable, multipliers, tails);
      } else {
        assign(variable, head, 0, multipliers, tails);
      }
    }
  }
}
