package credal.verifier.internal.criteria;

import credal.verifier.internal.support.Decimals;
import java.math.BigDecimal;

/**
 * How far one option may lead another and still tie with it.
 *
 * @param threshold a lead of this much or less is a tie
 * @param rounding a lead this near the threshold may fall either way
 * @param accuracy how far a stated lead may be from the truth
 */
public record Tie(BigDecimal threshold, BigDecimal rounding, BigDecimal accuracy) {
  private static final BigDecimal SHARE_OF_RANGE = new BigDecimal("1e-7");
  private static final BigDecimal SHARE_OF_SIZE = new BigDecimal("1e-13");

  /** Takes the two options' largest difference, and their largest payoff. */
  public static Tie of(double tolerance, BigDecimal gap, BigDecimal size) {
    BigDecimal ulps = size.multiply(Decimals.FOUR_ULPS);
    return new Tie(
        gap.multiply(Decimals.within("tolerance", tolerance, 1e-12, 0.1)).add(ulps),
        gap.multiply(SHARE_OF_SIZE).add(ulps.multiply(Decimals.HALF)),
        accuracyOf(gap, size));
  }

  /** Returns how far a stated value may be from the truth, given its payoffs' range and size. */
  public static BigDecimal accuracyOf(BigDecimal range, BigDecimal size) {
    return range.multiply(SHARE_OF_RANGE).add(size.multiply(SHARE_OF_SIZE));
  }

  BigDecimal keepsUpTo() {
    return threshold.add(rounding);
  }

  public BigDecimal dropsFrom() {
    return threshold.subtract(rounding);
  }
}
