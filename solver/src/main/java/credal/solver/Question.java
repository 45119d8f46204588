package credal.solver;

import java.util.List;
import java.util.Optional;

/**
 * Asks whether an event's probability, or a gamble's expectation, is below or above a value.
 *
 * @param event the states that it asks about, unless it asks about a gamble
 * @param gamble one number a state, unless it asks about an event
 * @param lower the least that the belief allows, before any conditioning
 * @param upper the most that the belief allows, before any conditioning
 * @param split the middle of the two
 * @param below what follows if the value is at most the split
 * @param above what follows if the value is at least the split
 * @param node in a chance tree, the path of the branch that it asks about, in place of both
 */
public record Question(
    Optional<List<String>> event,
    Optional<List<Double>> gamble,
    double lower,
    double upper,
    double split,
    Answer below,
    Answer above,
    Optional<String> node) {

  /** A question about an event or a gamble. */
  public Question(
      Optional<List<String>> event,
      Optional<List<Double>> gamble,
      double lower,
      double upper,
      double split,
      Answer below,
      Answer above) {
    this(event, gamble, lower, upper, split, below, above, Optional.empty());
  }

  /** The options that would stay maximal, and the least regret that one of them would leave. */
  public record Answer(List<String> maximal, double regret) {}
}
