package credal.solver.internal.support;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Converts between doubles and fractions. BigFraction's own ways fail at both ends of the range.
 */
public final class Fractions {
  private static final int FRACTION_BITS = 52;
  private static final int QUOTIENT_BITS = 64;

  private Fractions() {}

  public static BigFraction of(double value) {
    if (value == 0) {
      return BigFraction.ZERO;
    }
    int exponent = Math.getExponent(value) - FRACTION_BITS;
    return timesPowerOfTwo(new BigFraction((long) Math.scalb(value, -exponent)), exponent);
  }

  public static BigFraction[] of(double[] values) {
    return Arrays.stream(values).mapToObj(Fractions::of).toArray(BigFraction[]::new);
  }

  public static BigFraction timesPowerOfTwo(BigFraction value, int exponent) {
    BigInteger power = BigInteger.ONE.shiftLeft(Math.abs(exponent));
    return exponent < 0 ? value.divide(power) : value.multiply(power);
  }

  public static BigFraction[] difference(double[] a, double[] b) {
    BigFraction[] difference = new BigFraction[a.length];
    Arrays.setAll(difference, i -> of(a[i]).subtract(of(b[i])));
    return difference;
  }

  public static BigFraction dot(double[] a, BigFraction[] b) {
    BigFraction total = BigFraction.ZERO;
    for (int i = 0; i < a.length; i++) {
      if (a[i] != 0) {
        total = total.add(of(a[i]).multiply(b[i]));
      }
    }
    return total;
  }

  public static double round(BigFraction value) {
    return round(value.getNumerator(), value.getDenominator());
  }

  public static double round(BigInteger numerator, BigInteger denominator) {
    int shift = QUOTIENT_BITS + denominator.bitLength() - numerator.bitLength();
    BigInteger quotient =
        shift < 0
            ? numerator.divide(denominator.shiftLeft(-shift))
            : numerator.shiftLeft(shift).divide(denominator);
    return Math.scalb(quotient.doubleValue(), -shift);
  }
}
