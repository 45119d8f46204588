package credal.verifier.internal.criteria;

import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.Rejection;
import java.math.BigDecimal;

/**
 * A number that the evidence has pinned between two ends.
 *
 * @param rounding how far doubles may have moved the ends
 * @param accuracy how far a stated value may be from the truth
 */
record Score(BigDecimal least, BigDecimal most, BigDecimal rounding, BigDecimal accuracy) {
  Score negate() {
    return new Score(most.negate(), least.negate(), rounding, accuracy);
  }

  Score plus(Score other) {
    return new Score(
        least.add(other.least),
        most.add(other.most),
        rounding.add(other.rounding),
        accuracy.add(other.accuracy));
  }

  Score minus(Score other) {
    return plus(other.negate());
  }

  /** Multiplies by a weight that is not negative. */
  Score times(BigDecimal weight) {
    return new Score(
        least.multiply(weight),
        most.multiply(weight),
        rounding.multiply(weight),
        accuracy.multiply(weight));
  }

  void requireNear(double stated) {
    BigDecimal value = Decimals.of(stated);
    if (!Decimals.atMost(value.subtract(least).max(most.subtract(value)), accuracy)) {
      throw new Rejection(
          "it says "
              + stated
              + ", but its evidence shows "
              + least.doubleValue()
              + " to "
              + most.doubleValue());
    }
  }
}
