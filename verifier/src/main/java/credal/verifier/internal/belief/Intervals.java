package credal.verifier.internal.belief;

import static credal.verifier.internal.support.Decimals.atMost;
import static credal.verifier.internal.support.Decimals.vector;

import credal.schemas.ProbabilityBounds;
import credal.verifier.internal.support.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The distributions whose probabilities each lie between two bounds. */
public final class Intervals {
  /** How far exact probabilities may be from adding up to 1, and still be rescaled. */
  static final double RESCALED_WITHIN = 0.025 + 1e-12;

  private final BigDecimal[] lower;
  private final BigDecimal[] upper;

  /** How far the lower bounds fall short of 1, and how far the upper ones pass it. */
  private final BigDecimal spare;

  private final BigDecimal excess;

  /** Takes the bounds as stated. Exact ones are rescaled before they are loosened. */
  public Intervals(List<Double> lowers, List<Double> uppers, Loosening loosening) {
    int size = lowers.size();
    BigDecimal[] least = Decimals.of(lowers, size);
    BigDecimal[] most = Decimals.of(uppers, size);
    boolean rescaled = Arrays.equals(least, most) && Decimals.addsUpToOne(least, RESCALED_WITHIN);
    double total = rescaled ? Decimals.sum(least).doubleValue() : 1;
    lower = vector(size, i -> Decimals.of(loosening.lower(lowers.get(i) / total)));
    upper = vector(size, i -> Decimals.of(loosening.upper(uppers.get(i) / total)));
    spare = BigDecimal.ONE.subtract(Decimals.sum(lower));
    excess = Decimals.sum(upper).subtract(BigDecimal.ONE);
  }

  /** Returns the loosened bounds. */
  public ProbabilityBounds bounds() {
    return new ProbabilityBounds(Decimals.doubles(lower), Decimals.doubles(upper));
  }

  /** Tells whether an outcome can have any probability. */
  public boolean allows(int outcome) {
    return upper[outcome].signum() > 0 && spare.add(lower[outcome]).doubleValue() > 1e-14;
  }

  /** Tells whether an outcome has some probability under every distribution. */
  public boolean ensures(int outcome) {
    return lower[outcome].signum() > 0
        || excess.add(Decimals.FOUR_ULPS).compareTo(upper[outcome]) < 0;
  }

  /**
   * Returns a gamble's lower expectation. The outcomes that pay less than some level get their
   * upper bounds, those that pay more their lower ones, and the level itself what is left.
   */
  public BigDecimal lowerExpectation(BigDecimal[] gamble) {
    List<Integer> ascending =
        IntStream.range(0, gamble.length)
            .boxed()
            .sorted(Comparator.comparing(i -> gamble[i]))
            .toList();
    BigDecimal left = spare;
    BigDecimal level = BigDecimal.ZERO;
    for (int i : ascending) {
      level = gamble[i];
      left = left.subtract(upper[i].subtract(lower[i]));
      if (left.signum() <= 0) {
        break;
      }
    }
    BigDecimal expectation = level;
    for (int i : ascending) {
      BigDecimal above = gamble[i].subtract(level);
      expectation = expectation.add(above.multiply(above.signum() < 0 ? upper[i] : lower[i]));
    }
    return expectation;
  }

  /** Tells whether the proportions of these parts are within the bounds, up to their rounding. */
  public boolean admit(BigDecimal[] parts) {
    BigDecimal total = Decimals.sum(parts);
    for (int i = 0; i < parts.length; i++) {
      BigDecimal miss =
          lower[i]
              .multiply(total)
              .subtract(parts[i])
              .max(parts[i].subtract(upper[i].multiply(total)));
      if (!atMost(miss, parts[i].multiply(Decimals.ROUNDING).add(Decimals.UNDERFLOW))) {
        return false;
      }
    }
    return true;
  }
}
