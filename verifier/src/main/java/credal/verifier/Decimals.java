package credal.verifier;

import static credal.verifier.Rejection.require;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Exact arithmetic. Every double is a decimal fraction, and so are their sums and products. */
final class Decimals {
  /** For rebuilding a distribution from its weights, which is then compared within ROUNDING. */
  static final MathContext FIFTY_DIGITS = new MathContext(50);

  static final BigDecimal HALF = of(0.5);
  static final BigDecimal FOUR_ULPS = of(0x4p-52);

  /** The relative error allowed in a number that was computed in doubles. */
  static final BigDecimal ROUNDING = of(0x40p-52);

  private Decimals() {}

  static BigDecimal of(double value) {
    if (!Double.isFinite(value)) {
      throw new Rejection("found " + value + " where a finite number belongs");
    }
    return new BigDecimal(value);
  }

  static BigDecimal[] of(List<Double> values, int length) {
    if (values.size() != length) {
      throw new Rejection("found " + values.size() + " numbers where " + length + " belong");
    }
    return vector(length, i -> of(values.get(i)));
  }

  static BigDecimal[] weights(List<Double> values, int length) {
    BigDecimal[] weights = of(values, length);
    require(min(weights).signum() >= 0, "a probability or weight is negative");
    return weights;
  }

  static BigDecimal within(String name, double value, double least, double most) {
    require(value >= least && value <= most, name + " is out of range");
    return of(value);
  }

  static BigDecimal[] vector(int length, IntFunction<BigDecimal> entry) {
    return IntStream.range(0, length).mapToObj(entry).toArray(BigDecimal[]::new);
  }

  static BigDecimal[] zeros(int length) {
    return vector(length, i -> BigDecimal.ZERO);
  }

  static BigDecimal[] negate(BigDecimal[] values) {
    return vector(values.length, i -> values[i].negate());
  }

  static BigDecimal[] subtract(BigDecimal[] left, BigDecimal[] right) {
    return vector(left.length, i -> left[i].subtract(right[i]));
  }

  static BigDecimal sum(BigDecimal[] values) {
    return Arrays.stream(values).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  static BigDecimal dot(BigDecimal[] left, BigDecimal[] right) {
    return sum(vector(left.length, i -> left[i].multiply(right[i])));
  }

  static BigDecimal min(BigDecimal[] values) {
    return Arrays.stream(values).reduce(BigDecimal::min).orElse(BigDecimal.ZERO);
  }

  static BigDecimal range(BigDecimal[] values) {
    return min(negate(values)).negate().subtract(min(values));
  }

  static BigDecimal magnitude(BigDecimal[] values) {
    return Arrays.stream(values).map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  static boolean atMost(BigDecimal left, BigDecimal right) {
    return left.compareTo(right) <= 0;
  }

  static boolean addsUpToOne(BigDecimal[] values, double room) {
    return atMost(sum(values).subtract(BigDecimal.ONE).abs(), of(room));
  }
}
