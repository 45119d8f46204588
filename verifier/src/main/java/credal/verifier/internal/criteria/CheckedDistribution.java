package credal.verifier.internal.criteria;

import credal.verifier.internal.support.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;

/** A checked member of the belief, conditioned on the problem's event. */
final class CheckedDistribution {
  private static final int SPARE_DIGITS = 30;

  private final BigDecimal[] probabilities;
  private final BigDecimal total;
  private final StatedOptions options;
  private final Map<Integer, BigDecimal> sums = new HashMap<>();

  CheckedDistribution(BigDecimal[] probabilities, StatedOptions options) {
    this.probabilities = probabilities;
    this.options = options;
    total = options.credalSet.total(probabilities);
  }

  boolean allowsEvent() {
    return total.signum() > 0;
  }

  /** Returns a value that the gamble's lower expectation cannot be above. */
  BigDecimal expectation(BigDecimal[] gamble) {
    BigDecimal sum = Decimals.dot(probabilities, gamble);
    return sum.divide(total, new MathContext(sum.precision() + SPARE_DIGITS, RoundingMode.CEILING));
  }

  /** Tells whether the rival fails to beat the option here. */
  boolean clears(int option, int rival) {
    BigDecimal lead = sum(rival).subtract(sum(option));
    return lead.signum() <= 0
        || Decimals.atMost(lead, options.tie(rival, option).keepsUpTo().multiply(total));
  }

  /** Tells whether the option is at least as good as the rival here, which is quick to see. */
  boolean favours(int option, int rival) {
    return Decimals.atMost(sum(rival), sum(option));
  }

  private BigDecimal sum(int option) {
    return sums.computeIfAbsent(option, f -> Decimals.dot(probabilities, options.utilities(f)));
  }
}
