package credal.solver.internal.lp.certificate;

import credal.solver.internal.support.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * The sums that a check on evidence needs, from the constraints' original numbers. Each constraint
 * is scaled to a size near 1. An instance serves one thread.
 */
public interface RowArithmetic {
  /** Returns the error to allow for in a sum of this many terms, as a share of their total size. */
  static double rounding(int terms) {
    return (2 + Math.sqrt(terms)) * Kernels.ULP;
  }

  /** Writes each constraint's expectation under masses on the states. */
  void slacks(double[] masses, double[] out);

  /** Returns one of those just written, as if summed in twice the precision. */
  double accurateSlack(int constraint, double[] masses);

  /** Returns the total size of the terms in one of those just written. */
  double terms(int constraint, double[] masses);

  /**
   * Writes the gamble less each constraint times its multiplier, and returns the error to allow
   * for.
   *
   * @param size the gamble's greatest absolute value
   * @param tails further digits of the multipliers, if they have any
   * @param carefully whether a smaller error is worth more time
   */
  double reduce(
      double[] gamble,
      double size,
      double[] multipliers,
      double @Nullable [] tails,
      boolean carefully,
      double[] rest);
}
