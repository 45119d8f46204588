package credal.solver;

import java.util.List;

/**
 * A few maximal options that leave the least to regret. A list's regret is the most by which any
 * option's expectation can pass that of the listed option which answers it best.
 *
 * @param options the list, in the problem's order; shorter than asked if more would not help
 * @param regret the list's regret
 * @param optimal whether no list of the length asked for has less; if not, the search was cut off
 * @param byLength the regret of the best list found of each length, from 1
 */
public record Shortlist(
    List<String> options, double regret, boolean optimal, List<LengthRegret> byLength) {

  /** The regret of the best list found of one length, and whether none has less. */
  public record LengthRegret(int length, double regret, boolean optimal) {}
}
