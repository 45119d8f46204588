package credal.formats.output;

import credal.formats.internal.text.Wording;

/** An option's lower and upper expectation, to be shown without the noise of rounding. */
record ExpectationRange(double lower, double upper) {
  private static final double NOISE = 1e-13;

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
