package credal.solver.internal.belief;

import java.math.BigDecimal;

/**
 * How far a stated probability may be from the true one: first by the rounding, then by the doubt.
 *
 * @param rounding a distance
 * @param doubt a factor on the odds
 */
public record Loosening(double rounding, double doubt) {
  public static final Loosening NONE = new Loosening(0, 1);
  public static final double GREATEST_DOUBT = 1000;

  public Loosening withRounding(double amount) {
    return new Loosening(amount, doubt);
  }

  public Loosening withDoubt(double factor) {
    return new Loosening(rounding, factor);
  }

  public double lower(double stated) {
    double bound = shifted(stated, -rounding);
    return doubt > 1 && hasOdds(bound) ? bound / (bound + doubt * (1 - bound)) : bound;
  }

  public double upper(double stated) {
    double bound = shifted(stated, rounding);
    return doubt > 1 && hasOdds(bound) ? doubt * bound / (doubt * bound + (1 - bound)) : bound;
  }

  /** Tells whether doubt can move a bound. */
  public static boolean hasOdds(double bound) {
    return bound > 0 && bound < 1;
  }

  /** Adds in decimal, so that 0.3 less 0.005 reads as 0.295. */
  private static double shifted(double stated, double amount) {
    return amount == 0
        ? stated
        : BigDecimal.valueOf(stated).add(BigDecimal.valueOf(amount)).doubleValue();
  }
}
