package credal.solver.internal.criteria;

import credal.solver.internal.support.FloatKernels;
import credal.solver.internal.support.Kernels;

/**
 * One option at a time, in single precision. It is measured from the smallest option, so that what
 * all options share costs no digits.
 */
final class FloatUtilities {
  /** Covers numbers too small for a float, and their products. */
  private static final float UNDERFLOW = 1e-30f;

  private final UtilityTable options;
  private final double[] origin;
  private final double scale;
  private final double[] difference;
  private final double rounding;

  final float[] utilities;

  /** How much an expectation of these must be doubted, a witness's own error included. */
  float caution;

  FloatUtilities(UtilityTable options) {
    this.options = options;
    origin = options.utilities(options.smallest());
    scale = Kernels.powerOfTwo(-Math.getExponent(options.largestSize()));
    difference = new double[origin.length];
    utilities = new float[origin.length];
    rounding = (origin.length + 8) * 0x1p-23;
  }

  void load(int option) {
    double size = Kernels.FASTEST.subtract(options.utilities(option), origin, difference);
    FloatKernels.FASTEST.round(difference, 0, scale, utilities);
    caution = (float) (size * scale * rounding) + UNDERFLOW;
  }
}
