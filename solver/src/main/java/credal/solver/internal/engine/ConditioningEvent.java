package credal.solver.internal.engine;

import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.lp.Condition;
import credal.solver.internal.math.Accurate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a belief says of an event that a problem is to condition on. Impossible states are set aside
 * first, since conditioning could blow a few ulps of probability up to certainty.
 */
public final class ConditioningEvent {
  private static final double IMPOSSIBLE = 1e-14;

  private final int[] states;
  private final double[] indicator;
  private final Map<Integer, Map<Constraint, Double>> impossible = new LinkedHashMap<>();
  private final boolean surelyPositive;
  private final double reach;

  public ConditioningEvent(int[] states, CredalSet belief) {
    this.states = states;
    double[] seen = belief.centre().clone();
    double[] gamble = new double[seen.length];
    for (int s = 0; s < seen.length; s++) {
      if (seen[s] < 1e3 * IMPOSSIBLE) {
        gamble[s] = -1;
        if (belief.exceeds(gamble, -IMPOSSIBLE)) {
          Map<Constraint, Double> proof = belief.multipliers();
          belief.tally().budget.reserveTable(proof.size() + 1L, 8);
          impossible.put(s, proof);
        }
        gamble[s] = 0;
      }
    }
    indicator = new double[seen.length];
    for (int s : states) {
      indicator[s] = impossible.containsKey(s) ? 0 : 1;
    }
    belief.minimise(indicator, CredalSet.NO_THRESHOLD);
    surelyPositive = Accurate.dot(belief.witness(), indicator) >= IMPOSSIBLE;

    if (!surelyPositive) {
      Arrays.setAll(gamble, s -> -indicator[s]);
      belief.minimise(gamble, CredalSet.NO_THRESHOLD);
    }
    reach = 1 / Math.max(IMPOSSIBLE, Accurate.dot(belief.witness(), indicator));
  }

  public boolean isPossible() {
    return Arrays.stream(indicator).anyMatch(value -> value > 0);
  }

  /** Tells whether every distribution gives the event some probability. */
  public boolean isSurelyPositive() {
    return surelyPositive;
  }

  /** Returns each impossible state, with multipliers that prove it so. */
  public Map<Integer, Map<Constraint, Double>> impossibleStates() {
    return impossible;
  }

  Condition condition() {
    return new Condition(states, indicator, reach);
  }

  Optional<Constraint> noImpossibleState() {
    if (impossible.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Constraint(
            () -> "impossible",
            () -> "the impossible states have no probability",
            SparseGamble.ofEvent(impossible.keySet().stream().mapToInt(s -> s).toArray()),
            null,
            false,
            0));
  }
}
