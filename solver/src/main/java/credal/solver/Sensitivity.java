package credal.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How wrong the probabilities may be before the choice changes.
 *
 * @param thresholds one for each option, or for each choice of a tree's root
 * @param tippingPoints the ten nearest by odds, where the stated probabilities are exact
 * @param perfectInformation what learning the state before choosing is worth; none for a tree
 */
public record Sensitivity(
    List<Threshold> thresholds,
    List<TippingPoint> tippingPoints,
    Optional<PerfectInformation> perfectInformation) {
  /**
   * The least doubt at which an option is maximal.
   *
   * @param name the option, or the root's choice
   * @param doubt to six digits, from the belief's own upward; empty if 1,000 is not enough
   * @param rival the last to beat it; empty if it is maximal already
   */
  public record Threshold(String name, OptionalDouble doubt, Optional<String> rival) {}

  /**
   * Where another option catches up with the best, as one probability moves and the others keep
   * their proportions.
   *
   * @param state the state whose probability moves, unless it is a branch
   * @param node the path of the branch whose probability moves, unless it is a state
   * @param stated that probability as it was stated
   * @param at its value at the tipping point
   * @param to the option or strategy that catches up
   */
  public record TippingPoint(
      Optional<String> state, Optional<String> node, double stated, double at, String to) {}

  /**
   * The least and the greatest, over the belief, of the expected best payoff less the best expected
   * payoff.
   */
  public record PerfectInformation(double lower, double upper) {}
}
