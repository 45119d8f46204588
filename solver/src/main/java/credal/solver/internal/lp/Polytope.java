package credal.solver.internal.lp;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.math.Kernels;
import credal.solver.internal.work.Tally;
import java.util.ArrayList;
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
  public final @Nullable Condition condition;
  public final int states;
  public final int weights;

  /** The constraints that some state could break; the rest say nothing. */
  public final List<Constraint> constraints = new ArrayList<>();

  /** Each constraint's gamble, times 2 to its exponent. */
  final double[][] stateRows;

  public final int[] exponents;

  /** The same, as costs of the weights. */
  public final double[][] weightRows;

  /** What a unit of each weight adds to P(given). */
  public final double[] givenCosts;

  public final long bytes;

  public Polytope(Base base, List<Constraint> all, @Nullable Condition condition, Tally tally) {
    this.base = base;
    this.condition = condition;
    states = base.states();
    weights = base.weights();
    bytes = tally.budget.reserveTable(all.size(), base.isVacuous() ? states : states + weights);
    double[][] rows = new double[all.size()][];
    exponents = new int[all.size()];
    for (Constraint constraint : all) {
      tally.spend(states);
      double[] row = new double[states];
      exponents[constraints.size()] = constraint.write(row);
      if (Kernels.FASTEST.min(row, states) < 0) {
        rows[constraints.size()] = row;
        constraints.add(constraint);
      }
    }
    stateRows = Arrays.copyOf(rows, constraints.size());
    weightRows = base.isVacuous() ? stateRows : new double[stateRows.length][weights];
    for (int i = 0; i < stateRows.length && !base.isVacuous(); i++) {
      tally.spend(base.mapSize());
      base.costs(stateRows[i], weightRows[i]);
    }
    givenCosts = new double[weights];

    if (condition == null) {
      Arrays.fill(givenCosts, 1);
    } else {

      base.costs(condition.indicator, givenCosts);
    }
  }

  public int rows() {
    return stateRows.length;
  }

  /** Returns how many numbers a gamble has. */
  public int givenStates() {
    return condition == null ? states : condition.states.length;
  }

  /** Tells whether gambles, costs, weights and distributions all have the same positions. */
  boolean isPlain() {
    return condition == null && base.isVacuous();
  }

  /** Writes factor times a gamble on the given states as one on all states. */
  public void extend(double[] gamble, double factor, double[] out) {
    if (condition == null) {
      for (int s = 0; s < states; s++) {
        out[s] = factor * gamble[s];
      }
    } else {
      for (int i = 0; i < gamble.length; i++) {
        int s = condition.states[i];
        out[s] = factor * gamble[i] * condition.indicator[s];
      }
    }
  }

  /** Returns a gamble on the given states as one on all states. */
  public BigFraction[] extend(BigFraction[] gamble) {
    if (condition == null) {
      return gamble;
    }
    BigFraction[] extended = new BigFraction[states];
    Arrays.fill(extended, BigFraction.ZERO);
    for (int i = 0; i < gamble.length; i++) {
      if (condition.indicator[condition.states[i]] > 0) {
        extended[condition.states[i]] = gamble[i];
      }
    }
    return extended;
  }

  /** Writes, for each state outside the given event, the total size of these multipliers' terms. */
  void termsOutside(double[] multipliers, double[] terms) {
    Arrays.fill(terms, 0);
    for (int i = 0; i < rows() && condition != null; i++) {
      for (int s = 0; multipliers[i] > 0 && s < states; s++) {
        terms[s] += multipliers[i] * Math.abs(stateRows[i][s]) * (1 - condition.indicator[s]);
      }
    }
  }

  /** Phrases the multipliers of the rows, for a gamble that was scaled by 2 to the exponent. */
  public Map<Constraint, Double> named(double[] multipliers, int exponent) {
    Map<Constraint, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < rows(); i++) {
      double multiplier = Math.scalb(multipliers[i], exponents[i] - exponent);
      if (multipliers[i] > 0) {
        named.put(constraints.get(i), multiplier);
      }
    }
    return named;
  }
}
