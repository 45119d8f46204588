package credal.solver.internal.lp;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.lp.certificate.GivenEvent;
import credal.solver.internal.lp.certificate.SparseRows;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Order;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a belief says of an event that a problem is to condition on. Impossible states are set aside
 * first, since conditioning could blow a few ulps of probability up to certainty.
 */
public final class Conditioning {
  private static final double IMPOSSIBLE = 1e-14;

  /** A witness that gives a state this much proves it possible, whatever its own error. */
  private static final double POSSIBLE = 1e3 * IMPOSSIBLE;

  private final int[] states;

  /** The set before conditioning, which is kept only if there is something for it to prove. */
  private final @Nullable CredalSet prover;

  private final double[] indicator;
  private final BitSet impossible = new BitSet();
  private final boolean surelyPositive;
  private final double reach;

  /** The weights of a distribution that gives the event no probability at all, if one was seen. */
  private double @Nullable [] nullWeights;

  public Conditioning(int[] states, CredalSet belief) {
    this.states = states;

    double[] seen = belief.centre().clone();
    findImpossible(belief, Order.descending(seen), seen);
    prover = impossible.isEmpty() ? null : belief;
    indicator = new double[seen.length];
    for (int s : states) {
      indicator[s] = impossible.get(s) ? 0 : 1;
    }
    belief.minimise(indicator, CredalSet.NO_THRESHOLD);
    double least = Accurate.dot(belief.witness(), indicator);
    surelyPositive = least >= IMPOSSIBLE;
    if (!surelyPositive) {
      nullWeights = least == 0 ? belief.weights() : null;
      belief.minimise(
          Arrays.stream(indicator).map(value -> -value).toArray(), CredalSet.NO_THRESHOLD);
    }
    reach = 1 / Math.max(IMPOSSIBLE, Accurate.dot(belief.witness(), indicator));
  }

  /** Tries states together, and then by halves, so that a long tail takes few programs. */
  private void findImpossible(CredalSet belief, int[] candidates, double[] seen) {
    int[] doubtful = Arrays.stream(candidates).filter(s -> seen[s] < POSSIBLE).toArray();
    if (doubtful.length == 0) {
      return;
    }
    if (areImpossible(belief, doubtful)) {
      Arrays.stream(doubtful).forEach(impossible::set);
      return;
    }
    double[] witness = belief.witness();
    Arrays.setAll(seen, s -> Math.max(seen[s], witness[s]));
    if (doubtful.length > 1) {
      findImpossible(belief, Arrays.copyOfRange(doubtful, 0, doubtful.length / 2), seen);
      findImpossible(
          belief, Arrays.copyOfRange(doubtful, doubtful.length / 2, doubtful.length), seen);
    }
  }

  private static boolean areImpossible(CredalSet belief, int... some) {
    double[] gamble = new double[belief.centre().length];
    for (int s : some) {
      gamble[s] = -1;
    }
    return belief.exceeds(gamble, -IMPOSSIBLE);
  }

  public boolean isPossible() {
    return Arrays.stream(indicator).anyMatch(value -> value > 0);
  }

  /** Tells whether every distribution gives the event some probability. */
  public boolean isSurelyPositive() {
    return surelyPositive;
  }

  /** Finds, for each impossible state, multipliers that prove it so. */
  public Map<Integer, Map<Constraint, Double>> impossibleStates() {
    Map<Integer, Map<Constraint, Double>> proofs = new LinkedHashMap<>();
    for (int s = impossible.nextSetBit(0); s >= 0; s = impossible.nextSetBit(s + 1)) {
      CredalSet belief = requireNonNull(prover);
      if (!areImpossible(belief, s)) {
        throw new IllegalStateException("an impossible state has a probability");
      }
      Map<Constraint, Double> proof = belief.multipliers();
      belief.tally().budget.reserveTable(proof.size() + 1L, 8);
      proofs.put(s, proof);
    }
    return proofs;
  }

  GivenEvent on(Base base) {
    return on(base, weights -> {});
  }

  GivenEvent on(Base base, Consumer<double[]> toMember) {
    double[] onEachCopy = Arrays.copyOf(indicator, base.states());
    base.fillCopies(onEachCopy);
    return new GivenEvent(states, onEachCopy, reach, surelyPositive, toMember);
  }

  /** Returns a member that gives the event no probability, if one can be shown. */
  Optional<NullMember> nullMember(Base base, SparseRows rows) {
    if (nullWeights == null) {
      return Optional.empty();
    }
    double[] masses = new double[indicator.length];
    base.marginal(nullWeights, masses);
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
            SparseGamble.ofEvent(impossible.stream().toArray()),
            null,
            false,
            0));
  }
}
