package credal.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on a gamble's expectation or an event's probability, such as {@code
 * Assessment.ofEvent("dry").between(0.2, 0.6)}. Immutable; checked when its problem is built.
 */
public final class Assessment {
  final double @Nullable [] gamble;
  final @Nullable List<String> event;
  final @Nullable List<String> condition;
  private final OptionalDouble lower;
  private final OptionalDouble upper;

  private Assessment(
      double @Nullable [] gamble,
      @Nullable List<String> event,
      @Nullable List<String> condition,
      OptionalDouble lower,
      OptionalDouble upper) {
    this.gamble = gamble;
    this.event = event;
    this.condition = condition;
    this.lower = lower;
    this.upper = upper;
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
    return new Assessment(gamble, event, condition, OptionalDouble.of(bound), upper);
  }

  /** Returns a copy with this upper bound. */
  public Assessment atMost(double bound) {
    return new Assessment(gamble, event, condition, lower, OptionalDouble.of(bound));
  }

  /** Returns a copy with both bounds. */
  public Assessment between(double lowerBound, double upperBound) {
    return atLeast(lowerBound).atMost(upperBound);
  }

  /** Returns a copy whose bounds hold conditionally on one of these states. */
  public Assessment given(List<String> states) {
    return new Assessment(gamble, event, List.copyOf(states), lower, upper);
  }

  /** Returns a copy of the gamble, unless this assesses an event. */
  public Optional<double[]> gamble() {
    return Optional.ofNullable(gamble).map(double[]::clone);
  }

  /** Returns the lower bound, if there is one. */
  public OptionalDouble lower() {
    return lower;
  }

  /** Returns the upper bound, if there is one. */
  public OptionalDouble upper() {
    return upper;
  }
}
