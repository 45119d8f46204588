package credal.verifier.internal.tree;

import static credal.verifier.internal.support.Decimals.atMost;
import static credal.verifier.internal.support.Rejection.require;
import static java.util.Objects.requireNonNull;

import credal.schemas.Distribution;
import credal.schemas.Multiplier;
import credal.verifier.internal.belief.CredalSet;
import credal.verifier.internal.support.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * Every way to pick a distribution for some draws of a chance tree, once a history is reached. A
 * gamble gives a reward to that history and to each that the draws make, and pays the sum over
 * those that happen.
 */
final class ChanceBelief implements CredalSet {
  /** A draw, with the entries of a gamble that are for the history before it and for its first. */
  private record Step(Draw draw, int before, int first) {
    BigDecimal[] after(BigDecimal[] gamble) {
      return Arrays.copyOfRange(gamble, first, first + draw.branches.size());
    }
  }

  private final List<Step> steps = new ArrayList<>();
  private final Map<Integer, Integer> entries = new HashMap<>();
  private final int branches;

  /** Takes draws in the order of their histories, and how many branches the whole tree has. */
  ChanceBelief(int start, Collection<Draw> draws, int branches) {
    this.branches = branches;
    entries.put(start, 0);
    for (Draw draw : draws) {
      steps.add(new Step(draw, requireNonNull(entries.get(draw.before)), entries.size()));
      draw.branches.positions().forEach(branch -> entries.put(draw.first + branch, entries.size()));
    }
  }

  /** Returns the gamble that pays each leaf's total where it is reached. */
  BigDecimal[] payoffs(List<Node> leaves) {
    BigDecimal[] rewards = Decimals.zeros(entries.size());
    leaves.forEach(
        leaf -> rewards[requireNonNull(entries.get(leaf.history()))] = Decimals.of(leaf.total()));
    return rewards;
  }

  @Override
  public BigDecimal[] member(Distribution distribution) {
    require(
        distribution.getWeights().isEmpty(), "it has weights, but the belief has no base model");
    BigDecimal[] stated = Decimals.weights(distribution.getProbabilities(), branches);
    BigDecimal[] reached = Decimals.zeros(entries.size());
    reached[0] = BigDecimal.ONE;
    for (Step step : steps) {
      BigDecimal[] given = step.draw.probabilities(stated);
      for (int i = 0; i < given.length; i++) {
        reached[step.first + i] = reached[step.before].multiply(given[i], Decimals.FIFTY_DIGITS);
      }
    }
    return reached;
  }

  @Override
  public BigDecimal total(BigDecimal[] member) {
    return BigDecimal.ONE;
  }

  @Override
  public Predicate<BigDecimal> lowerBoundsProved(
      BigDecimal[] gamble, List<Multiplier> multipliers) {
    require(multipliers.isEmpty(), "it has multipliers, which a chance tree has no use for");
    BigDecimal lower = fromTheLeaves(gamble, Draw::lowerExpectation);
    return value -> atMost(value, lower);
  }

  @Override
  public Range range(BigDecimal[] gamble) {
    return new Range(
        fromTheLeaves(gamble, Draw::least),
        fromTheLeaves(Decimals.negate(gamble), Draw::least).negate());
  }

  private BigDecimal fromTheLeaves(
      BigDecimal[] gamble, BiFunction<Draw, BigDecimal[], BigDecimal> worth) {
    BigDecimal[] values = gamble.clone();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      values[step.before] = values[step.before].add(worth.apply(step.draw, step.after(values)));
    }
    return values[0];
  }
}
