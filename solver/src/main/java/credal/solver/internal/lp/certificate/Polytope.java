package credal.solver.internal.lp.certificate;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.Conflict;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.support.Tally;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The feasible set that all of a problem's programs share: the base's weights w &ge; 0, in the
 * proportions of its blocks, with E[a] &ge; 0 for each constraint and P(given) = 1. Under a
 * condition it may be unbounded. Immutable.
 */
public final class Polytope {
  public final Base base;
  public final @Nullable GivenEvent condition;
  public final int states;
  public final int weights;

  /** The constraints that some state could break; the rest say nothing. */
  public final List<Constraint> constraints;

  /** Each constraint is scaled by 2 to its exponent. */
  public final int[] exponents;

  /** The constraints, if they keep their structure. A table is then made only when needed. */
  public final @Nullable SparseRows sparse;

  private @Nullable DenseRows dense;

  /** What a unit of each weight adds to P(given). */
  public final double[] givenCosts;

  public Polytope(Base base, List<Constraint> all, @Nullable GivenEvent condition, Tally tally) {
    this(base, new DenseRows(base, all, tally), null, condition);
  }

  public Polytope(Base base, SparseRows rows, @Nullable GivenEvent condition, Tally tally) {
    this(base, null, rows, condition);
    tally.budget.reserve(rows.bytes());
  }

  private Polytope(
      Base base,
      @Nullable DenseRows dense,
      @Nullable SparseRows sparse,
      @Nullable GivenEvent condition) {
    this.base = base;
    this.dense = dense;
    this.sparse = sparse;
    this.condition = condition;
    states = base.states();
    weights = base.weights();
    constraints = sparse != null ? sparse.constraints : requireNonNull(dense).constraints;
    exponents = sparse != null ? sparse.exponents : requireNonNull(dense).exponents;
    givenCosts = new double[weights];

    if (condition == null) {
      Arrays.fill(givenCosts, 1);
    } else {

      base.costs(condition.indicator, givenCosts);
    }
  }

  public int rows() {
    return constraints.size();
  }

  /** Returns the constraints as a table. */
  public synchronized DenseRows dense(Tally tally) {
    if (dense == null) {
      dense = new DenseRows(base, requireNonNull(sparse), tally);
    }
    return dense;
  }

  /** Returns the memory that has been claimed for the constraints. */
  public synchronized long bytes() {
    return (sparse == null ? 0 : sparse.bytes()) + (dense == null ? 0 : dense.bytes);
  }

  public RowArithmetic newArithmetic() {
    return sparse != null
        ? sparse.newArithmetic()
        : requireNonNull(dense).newArithmetic(condition == null ? null : condition.indicator);
  }

  /** Returns how many numbers a gamble has. */
  public int givenStates() {
    return condition == null ? base.usersStates() : condition.states.length;
  }

  /**
   * Tells whether the weights add up to 1, with nothing more asked of them than some constraints.
   */
  public boolean isSimplexCut() {
    return condition == null && base.blocks() == 1 && rows() > 0;
  }

  /** Tells whether a gamble has one number for each of this polytope's states. */
  boolean isOnUsersStates() {
    return condition == null && base.usersStates() == states;
  }

  /** Tells whether gambles, costs, weights and distributions all have the same positions. */
  boolean isPlain() {
    return isOnUsersStates() && base.isVacuous();
  }

  /** Writes factor times a gamble on the given states as one on all states. */
  public void extend(double[] gamble, double factor, double[] out) {
    if (condition == null) {
      for (int s = 0; s < gamble.length; s++) {
        out[s] = factor * gamble[s];
      }
    } else {
      for (int i = 0; i < gamble.length; i++) {
        int s = condition.states[i];
        out[s] = factor * gamble[i] * condition.indicator[s];
      }
    }
    base.fillCopies(out);
  }

  /** Returns a gamble on the given states as one on all states. */
  public BigFraction[] extend(BigFraction[] gamble) {

    BigFraction[] extended = new BigFraction[states];
    Arrays.fill(extended, BigFraction.ZERO);
    for (int i = 0; i < gamble.length; i++) {
      int s = condition == null ? i : condition.states[i];
      if (condition == null || condition.indicator[s] > 0) {
        extended[s] = gamble[i];
      }
    }
    base.fillCopies(extended);
    return extended;
  }

  /** Returns the sure loss that these multipliers prove, if they prove one. */
  public @Nullable Conflict conflictProvedBy(double[] stakes) {
    double loss = new DualBound(this).floor(new double[states], 0, stakes, null, 0);
    return loss > 0 && condition == null ? conflict(stakes, loss) : null;
  }

  /** Names the stakes of a sure loss. */
  public Conflict conflict(double[] stakes, double loss) {
    // Scaled so that the largest stake is near 1 in the user's units, whatever those are.
    int exponent = Integer.MIN_VALUE;
    for (int i = 0; i < stakes.length; i++) {
      if (stakes[i] > 0) {
        exponent = Math.max(exponent, Math.getExponent(stakes[i]) + exponents[i]);
      }
    }
    return Conflict.of(named(stakes, exponent), Math.scalb(loss, -exponent));
  }

  /** Names the multipliers of the rows, for a gamble that was scaled by 2 to the exponent. */
  public Map<Constraint, Double> named(double[] multipliers, int exponent) {
    Map<Constraint, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < rows(); i++) {
      if (multipliers[i] > 0 && !constraints.get(i).isImplicit()) {
        named.put(constraints.get(i), Math.scalb(multipliers[i], exponents[i] - exponent));
      }
    }
    return named;
  }
}
