package credal.verifier.internal.support;

import static credal.verifier.internal.support.Rejection.require;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Exact arithmetic. Every double is a decimal fraction, and so are their sums and products. */
public final class Decimals {
  /** For rebuilding a distribution from its weights, which is then compared within ROUNDING. */
  public static final MathContext FIFTY_DIGITS = new MathContext(50);

  public static final BigDecimal HALF = of(0.5);
  public static final BigDecimal FOUR_ULPS = of(0x4p-52);

  /** The relative error allowed in a number that was computed in doubles. */
  public static final BigDecimal ROUNDING = of(0x40p-52);

  public static final BigDecimal UNDERFLOW = of(Double.MIN_NORMAL);

  private Decimals() {}

  public static BigDecimal of(double value) {
    if (!Double.isFinite(value)) {
      throw new Rejection("found " + value + " where a finite number belongs");
    }
    return new BigDecimal(value);
  }

  public static BigDecimal[] of(List<Double> values, int length) {
    if (values.size() != length) {
      throw new Rejection("found " + values.size() + " numbers where " + length + " belong");
    }
    return vector(length, i -> of(values.get(i)));
  }

  public static BigDecimal[] weights(List<Double> values, int length) {
    BigDecimal[] weights = of(values, length);
    require(min(weights).signum() >= 0, "a probability or weight is negative");
    return weights;
  }

  public static BigDecimal within(String name, double value, double least, double most) {
    require(value >= least && value <= most, name + " is out of range");
    return of(value);
  }

  public static BigDecimal[] vector(int length, IntFunction<BigDecimal> entry) {
    return IntStream.range(0, length).mapToObj(entry).toArray(BigDecimal[]::new);
  }

  public static BigDecimal[] zeros(int length) {
    return vector(length, i -> BigDecimal.ZERO);
  }

  public static BigDecimal[] negate(BigDecimal[] values) {
    return vector(values.length, i -> values[i].negate());
  }

  public static BigDecimal[] subtract(BigDecimal[] left, BigDecimal[] right) {
    return vector(left.length, i -> left[i].subtract(right[i]));
  }

  public static BigDecimal sum(BigDecimal[] values) {
    return Arrays.stream(values).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public static BigDecimal dot(BigDecimal[] left, BigDecimal[] right) {
    return sum(vector(left.length, i -> left[i].multiply(right[i])));
  }

  public static BigDecimal min(BigDecimal[] values) {
    return Arrays.stream(values).reduce(BigDecimal::min).orElse(BigDecimal.ZERO);
  }

  public static BigDecimal max(BigDecimal[] values) {
    return Arrays.stream(values).reduce(BigDecimal::max).orElse(BigDecimal.ZERO);
  }

  public static List<Double> doubles(BigDecimal[] values) {
    return Arrays.stream(values).map(BigDecimal::doubleValue).toList();
  }

  /** Shares a total out in proportion to the parts. */
  public static BigDecimal[] share(BigDecimal total, BigDecimal[] parts) {
    BigDecimal whole = sum(parts);
    require(whole.signum() > 0 || total.signum() == 0, "its weights are all zero");
    BigDecimal unit = total.signum() == 0 ? total : total.divide(whole, FIFTY_DIGITS);
    return vector(parts.length, i -> parts[i].multiply(unit));
  }

  public static boolean atMost(BigDecimal left, BigDecimal right) {
    return left.compareTo(right) <= 0;
  }

  public static boolean addsUpToOne(BigDecimal[] values, double room) {
    return atMost(sum(values).subtract(BigDecimal.ONE).abs(), of(room));
  }
}
