package credal.verifier.internal.tree;

import static credal.verifier.internal.support.Decimals.atMost;
import static credal.verifier.internal.support.Rejection.require;

import credal.schemas.Distribution;
import credal.schemas.Multiplier;
import credal.verifier.internal.belief.CredalSet;
import credal.verifier.internal.support.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * Every way to pick a distribution for each draw of a chance tree. A gamble gives a reward to each
 * history, and pays the sum over those that happen.
 */
final class ChanceBelief implements CredalSet {
  /** The draws that can be reached, each after the one that leads to it. */
  private final List<Draw> draws = new ArrayList<>();

  private final int histories;
  private final int branches;

  ChanceBelief(List<Draw> all, int histories) {
    this.histories = histories;
    BitSet possible = new BitSet();
    possible.set(0);
    for (Draw draw : all) {
      if (possible.get(draw.before)) {
        draws.add(draw);
        draw.branches
            .positions()
            .forEach(i -> possible.set(draw.first + i, draw.intervals().allows(i)));
      }
    }
    branches = all.stream().mapToInt(draw -> draw.places.size() * draw.branches.size()).sum();
  }

  @Override
  public BigDecimal[] member(Distribution distribution) {
    require(
        distribution.getWeights().isEmpty(), "it has weights, but the belief has no base model");
    BigDecimal[] stated = Decimals.weights(distribution.getProbabilities(), branches);
    BigDecimal[] reached = Decimals.zeros(histories);
    reached[0] = BigDecimal.ONE;
    for (Draw draw : draws) {
      BigDecimal[] given = draw.probabilities(stated);
      for (int i = 0; i < given.length; i++) {
        reached[draw.first + i] = reached[draw.before].multiply(given[i], Decimals.FIFTY_DIGITS);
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
        fromTheLeaves(gamble, (draw, values) -> Decimals.min(draw.possible(values))),
        fromTheLeaves(gamble, (draw, values) -> Decimals.max(draw.possible(values))));
  }

  private BigDecimal fromTheLeaves(
      BigDecimal[] gamble, BiFunction<Draw, BigDecimal[], BigDecimal> worth) {
    BigDecimal[] values = gamble.clone();
    for (int i = draws.size() - 1; i >= 0; i--) {
      Draw draw = draws.get(i);
      if (paysAnything(draw, values)) {
        values[draw.before] = values[draw.before].add(worth.apply(draw, values));
      }
    }
    return values[0];
  }

  private static boolean paysAnything(Draw draw, BigDecimal[] values) {
    for (int i = 0; i < draw.branches.size(); i++) {
      if (values[draw.first + i].signum() != 0) {
        return true;
      }
    }
    return false;
  }
}
