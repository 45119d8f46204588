package credal.verifier.internal.belief;

import credal.schemas.Belief;
import credal.verifier.internal.support.Decimals;
import java.math.BigDecimal;

/** Moves a stated bound on a probability outwards, by a belief's rounding and then its doubt. */
public record Loosening(double rounding, double doubt) {
  static final Loosening NONE = new Loosening(0, 1);

  public static Loosening of(Belief belief) {
    return new Loosening(
        Decimals.within("rounding", belief.getRounding(), 0, 0.1).doubleValue(),
        Decimals.within("doubt", belief.getDoubt(), 1, 1000).doubleValue());
  }

  double lower(double stated) {
    double bound = rounding == 0 ? stated : Math.max(0, plus(stated, -rounding));
    return isDoubted(bound) ? bound / (bound + doubt * (1 - bound)) : bound;
  }

  double upper(double stated) {
    double bound = rounding == 0 ? stated : Math.min(1, plus(stated, rounding));
    return isDoubted(bound) ? doubt * bound / (doubt * bound + (1 - bound)) : bound;
  }

  private boolean isDoubted(double bound) {
    return doubt > 1 && bound > 0 && bound < 1;
  }

  /** In decimals, as the solver does, so that 0.3 less 0.005 is the double nearest to 0.295. */
  private static double plus(double bound, double step) {
    return Double.isFinite(bound)
        ? BigDecimal.valueOf(bound).add(BigDecimal.valueOf(step)).doubleValue()
        : bound;
  }
}
