package credal.formats.output;

import credal.common.text.Wording;
import credal.schemas.OptionBounds;

/** An option's lower and upper expectation, to be shown without the noise of rounding. */
record ExpectationRange(double lower, double upper) {
  private static final double NOISE = 1e-13;

  static ExpectationRange of(OptionBounds bounds) {
    return new ExpectationRange(bounds.getLower(), bounds.getUpper());
  }

  /** Returns whether the two ends read alike. */
  boolean isExact() {
    return lowerText().equals(upperText());
  }

  String text() {
    return isExact() ? lowerText() : lowerText() + " to " + upperText();
  }

  String lowerText() {
    return text(lower, upper);
  }

  String upperText() {
    return text(upper, lower);
  }

  private static String text(double end, double otherEnd) {
    return Wording.number(Math.abs(end) < NOISE * Math.abs(otherEnd) ? 0 : end);
  }
}
