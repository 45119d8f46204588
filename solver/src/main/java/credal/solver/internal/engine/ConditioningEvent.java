package credal.solver.internal.engine;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.lp.Condition;
import credal.solver.internal.math.Accurate;
import credal.solver.internal.rows.SparseRows;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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

  /** The weights of a distribution that gives the event no probability at all, if one was seen. */
  private double @Nullable [] nullWeights;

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
        } else {
          double[] witness = belief.witness();
          Arrays.setAll(seen, t -> Math.max(seen[t], witness[t]));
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
      nullWeights = Accurate.dot(belief.witness(), indicator) == 0 ? belief.weights() : null;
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
    return condition(weights -> {});
  }

  Condition condition(Consumer<double[]> toMember) {
    return new Condition(states, indicator, reach, toMember);
  }

  /** Returns a member that gives the event no probability, if one can be shown. */
  Optional<NullMember> nullMember(Base base, SparseRows rows) {
    if (nullWeights == null) {
      return Optional.empty();
    }
    double[] masses = new double[indicator.length];
    base.distribution(nullWeights, masses);
    return Accurate.dot(masses, indicator) == 0
        ? NullMember.of(base, rows, nullWeights)
        : Optional.empty();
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
