package credal.solver.internal.sensitivity;

import credal.solver.Sensitivity;
import credal.solver.internal.belief.Loosening;
import credal.solver.internal.support.SignificantDigits;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the doubt at which a lead runs out, by the secant method on its logarithm. */
final class DoubtSearch {
  static final double NEVER = Double.POSITIVE_INFINITY;

  private static final int DIGITS = 6;
  private static final double ACCURACY = 1e-7;
  private static final double END = Math.log(Loosening.GREATEST_DOUBT);

  /** The secant method may take so many steps without halving the bracket. */
  private static final int PATIENCE = 3;

  private DoubtSearch() {}

  /**
   * Returns a doubt just past the last at which the lead is positive, or NEVER. Its last call with
   * a lead that is not positive was for that doubt.
   *
   * @param firstLead the lead at the doubt to start from, which is positive
   * @param guess about how much the doubt's logarithm must grow
   * @param lead never rises with the doubt
   */
  static double leastDoubt(double from, double firstLead, double guess, DoubleUnaryOperator lead) {
    double low = Math.log(from);
    double high = NEVER;
    double last = low;
    double lastLead = firstLead;
    double next = low + Math.max(ACCURACY, guess);
    double width = NEVER;
    for (int slow = 0; high - low > ACCURACY; ) {
      if (low >= END) {
        return NEVER;
      }
      double x = Math.min(END, next);
      double value = lead.applyAsDouble(doubtAt(x));
      low = value > 0 ? x : low;
      high = value > 0 ? high : x;
      slow = high - low <= width / 2 && high < NEVER ? 0 : slow + 1;
      width = slow == 0 ? high - low : width;
      next = x - value * (x - last) / (value - lastLead);
      if (!(next >= low && next <= high && next < NEVER) || slow > PATIENCE) {
        next = high < NEVER ? (low + high) / 2 : low + 2 * (low - Math.log(from));
      }
      // A step that is too small to matter is made large enough to close the bracket.
      next = Math.max(low + 0.9 * ACCURACY, Math.min(high - 0.9 * ACCURACY, next));
      last = x;
      lastLead = value;
    }
    return doubtAt(high);
  }

  private static double doubtAt(double logarithm) {
    return logarithm >= END ? Loosening.GREATEST_DOUBT : Math.exp(logarithm);
  }

  static Sensitivity.Threshold threshold(String name, double doubt, @Nullable String rival) {
    return new Sensitivity.Threshold(
        name,
        doubt == NEVER
            ? OptionalDouble.empty()
            : OptionalDouble.of(rival == null ? doubt : SignificantDigits.toDigits(doubt, DIGITS)),
        Optional.ofNullable(rival));
  }
}
