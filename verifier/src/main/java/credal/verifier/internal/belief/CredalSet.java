package credal.verifier.internal.belief;

import credal.schemas.Distribution;
import credal.schemas.Multiplier;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;

/**
 * A belief, against which evidence is checked. A gamble has one number for each state, or in a
 * chance tree for each history.
 */
public interface CredalSet {
  /** The least and the greatest that a gamble can pay. */
  record Range(BigDecimal least, BigDecimal most) {
    public BigDecimal width() {
      return most.subtract(least);
    }

    public BigDecimal magnitude() {
      return least.abs().max(most.abs());
    }
  }

  /** Checks that a distribution is a member, and returns the weight of each entry of a gamble. */
  BigDecimal[] member(Distribution distribution);

  /** Returns the probability that such weights give to the problem's event. */
  BigDecimal total(BigDecimal[] member);

  /**
   * Returns a test of whether these multipliers prove a value to be under the gamble's lower
   * expectation.
   */
  Predicate<BigDecimal> lowerBoundsProved(BigDecimal[] gamble, List<Multiplier> multipliers);

  /** Returns a gamble's range within the problem's event. */
  Range range(BigDecimal[] gamble);

  default Range rangeBeforeConditioning(BigDecimal[] gamble) {
    return range(gamble);
  }
}
