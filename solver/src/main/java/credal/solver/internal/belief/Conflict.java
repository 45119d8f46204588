package credal.solver.internal.belief;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Proof of a sure loss.
 *
 * @param stakes how much to bet on each constraint; they add up to 1
 * @param loss the least that those bets lose together
 */
public record Conflict(Map<Constraint, Double> stakes, double loss) {
  /** Rescales stakes, and their loss, so that the stakes add up to 1. */
  public static Conflict of(Map<Constraint, Double> stakes, double loss) {
    double total = stakes.values().stream().mapToDouble(Double::doubleValue).sum();
    Map<Constraint, Double> shares = new LinkedHashMap<>();
    stakes.forEach((constraint, stake) -> shares.put(constraint, stake / total));
    return new Conflict(shares, loss / total);
  }

  public static Conflict evenlyOn(Iterable<Constraint> constraints, double loss) {
    Map<Constraint, Double> stakes = new LinkedHashMap<>();
    constraints.forEach(constraint -> stakes.put(constraint, 1.0));
    return of(stakes, loss);
  }
}
