package credal.solver.blackbox;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;

/** Vectors of fractions. */
final class Exact {
  static final BigFraction FOUR_ULPS = of(0x4p-52);

  private Exact() {}

  /** BigFraction's own conversions are wrong at the ends of the range of doubles. */
  static BigFraction of(double value) {
    int exponent = Math.getExponent(value) - 52;
    BigFraction mantissa = new BigFraction((long) Math.scalb(value, -exponent));
    return value == 0 ? mantissa : mantissa.multiply(BigFraction.TWO.pow(exponent));
  }

  static BigFraction[] of(double[] values) {
    return vector(values.length, i -> of(values[i]));
  }

  static double toDouble(BigFraction value) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
        .doubleValue();
  }

  static BigFraction[] vector(int length, IntFunction<BigFraction> entry) {
    return IntStream.range(0, length).mapToObj(entry).toArray(BigFraction[]::new);
  }

  static BigFraction[] unit(int length, int position) {
    return vector(length, i -> i == position ? BigFraction.ONE : BigFraction.ZERO);
  }

  static BigFraction[] negate(BigFraction[] values) {
    return vector(values.length, i -> values[i].negate());
  }

  static BigFraction[] subtract(BigFraction[] left, BigFraction[] right) {
    return vector(left.length, i -> left[i].subtract(right[i]));
  }

  static BigFraction sum(BigFraction[] values) {
    return Arrays.stream(values).reduce(BigFraction.ZERO, BigFraction::add);
  }

  static BigFraction max(Stream<BigFraction> values) {
    return values.max(Comparator.naturalOrder()).orElseThrow();
  }

  static BigInteger commonDenominator(BigFraction[] values) {
    return Arrays.stream(values)
        .map(BigFraction::getDenominator)
        .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
  }
}
