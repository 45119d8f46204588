package credal.solver.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Drops the digits of a reported number that are only noise, so that 32 is not 31.999...7. */
public final class SignificantDigits {
  /** The noise of a solved program, with room to spare, as a share of its gamble's range. */
  private static final double NOISE = 1e-12;

  /** Up to this, a power of ten is a double, and so dividing by it rounds correctly. */
  private static final int EXACT_POWERS = 22;

  private SignificantDigits() {}

  public static double toDigits(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** Rounds the expectation of a gamble whose values span this range. */
  public static double withinRange(double value, double range) {
    double step = Math.max(NOISE * range, 16 * Math.ulp(value));
    if (!(step > Double.MIN_NORMAL) || !Double.isFinite(step)) {
      return value + 0.0;
    }
    int places = (int) Math.ceil(-Math.log10(step));
    if (places >= 0 && places <= EXACT_POWERS) {
      double scale = Math.pow(10, places);
      return Math.rint(value * scale) / scale + 0.0;
    }
    double rounded = new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
    return Double.isFinite(rounded) ? rounded : value;
  }
}
