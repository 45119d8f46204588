package credal.solver;

import credal.solver.internal.input.AssessmentInput;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on a gamble's expectation or an event's probability, such as {@code
 * Assessment.ofEvent("dry").between(0.2, 0.6)}. Immutable; checked when its problem is built.
 */
public final class Assessment {
  final AssessmentInput input;

  private Assessment(
      double @Nullable [] gamble,
      @Nullable List<String> event,
      @Nullable List<String> condition,
      OptionalDouble lower,
      OptionalDouble upper) {
    input = new AssessmentInput(gamble, event, condition, lower, upper);
  }

  /** Starts an assessment of a gamble, given as one number a state. */
  public static Assessment ofGamble(double... values) {
    return new Assessment(
        values.clone(), null, null, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** Starts an assessment of the probability that one of these states holds. */
  public static Assessment ofEvent(String... states) {
    return ofEvent(List.of(states));
  }

  /** Starts an assessment of the probability that one of these states holds. */
  public static Assessment ofEvent(List<String> states) {
    return new Assessment(
        null, List.copyOf(states), null, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** Returns a copy with this lower bound. */
  public Assessment atLeast(double bound) {
    return new Assessment(
        input.gamble(), input.event(), input.condition(), OptionalDouble.of(bound), upper());
  }

  /** Returns a copy with this upper bound. */
  public Assessment atMost(double bound) {
    return new Assessment(
        input.gamble(), input.event(), input.condition(), lower(), OptionalDouble.of(bound));
  }

  /** Returns a copy with both bounds. */
  public Assessment between(double lowerBound, double upperBound) {
    return atLeast(lowerBound).atMost(upperBound);
  }

  /** Returns a copy whose bounds hold conditionally on one of these states. */
  public Assessment given(List<String> states) {
    return new Assessment(input.gamble(), input.event(), List.copyOf(states), lower(), upper());
  }

  /** Returns a copy of the gamble, unless this assesses an event. */
  public Optional<double[]> gamble() {
    return Optional.ofNullable(input.gamble()).map(double[]::clone);
  }

  /** Returns the lower bound, if there is one. */
  public OptionalDouble lower() {
    return input.lower();
  }

  /** Returns the upper bound, if there is one. */
  public OptionalDouble upper() {
    return input.upper();
  }
}
