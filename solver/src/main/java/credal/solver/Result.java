package credal.solver;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The answer to a problem. Names come in the problem's order.
 *
 * @param status how solving ended
 * @param choices for each criterion asked for, the options that it keeps; empty unless solved
 * @param bounds one entry an option, if the problem asked for bounds
 * @param warnings what was adjusted or deserves a second look
 * @param error why the status is not {@link Status#OK}
 * @param stats the work done
 * @param explanation the evidence, if the problem asked for it
 * @param shortlist the shortlist, if the problem asked for one
 * @param questions the most helpful first, if the problem asked for them and leaves a choice
 * @param strategies for a tree, each strategy that the choices, bounds or advice may name
 * @param sensitivity how wrong the probabilities may be, if the problem asked
 * @param decisions for a chance tree, each decision that can be reached
 */
public record Result(
    Status status,
    Map<Criterion, List<String>> choices,
    List<Bounds> bounds,
    List<String> warnings,
    Optional<String> error,
    Stats stats,
    Optional<Explanation> explanation,
    Optional<Shortlist> shortlist,
    List<Question> questions,
    List<Strategy> strategies,
    Optional<Sensitivity> sensitivity,
    List<Decision> decisions) {

  /** A result with no sensitivity and no decisions. */
  public Result(
      Status status,
      Map<Criterion, List<String>> choices,
      List<Bounds> bounds,
      List<String> warnings,
      Optional<String> error,
      Stats stats,
      Optional<Explanation> explanation,
      Optional<Shortlist> shortlist,
      List<Question> questions,
      List<Strategy> strategies) {
    this(
        status,
        choices,
        bounds,
        warnings,
        error,
        stats,
        explanation,
        shortlist,
        questions,
        strategies,
        Optional.empty(),
        List.of());
  }

  /** A result with no more than choices, bounds and evidence. */
  public Result(
      Status status,
      Map<Criterion, List<String>> choices,
      List<Bounds> bounds,
      List<String> warnings,
      Optional<String> error,
      Stats stats,
      Optional<Explanation> explanation) {
    this(
        status,
        choices,
        bounds,
        warnings,
        error,
        stats,
        explanation,
        Optional.empty(),
        List.of(),
        List.of());
  }

  /**
   * Returns the options that a criterion keeps.
   *
   * @throws IllegalStateException if the problem was not solved, or did not ask for the criterion
   */
  public List<String> choice(Criterion criterion) {
    List<String> kept = choices.get(criterion);
    if (kept == null) {
      throw new IllegalStateException(
          error.map(why -> status + ": " + why).orElse("The problem did not ask for " + criterion));
    }
    return kept;
  }

  /** An option's lower and upper expectation, in the sign that the problem uses. */
  public record Bounds(String name, double lower, double upper) {}

  /**
   * The work done.
   *
   * @param algorithm the one that ran, never {@link Algorithm#AUTO}
   * @param comparisons pairs of options whose difference was minimised in the search for maximality
   * @param linearPrograms linear programs solved, leaving out those that prepare the belief
   * @param iterations simplex pivots and interior-point steps
   * @param earlyStops linear programs stopped before their optimum
   * @param exactFallbacks questions settled in exact arithmetic
   * @param time the whole call's duration
   * @param criterionTimes each criterion's part of it; shared work counts for the first to need it
   * @param sensitivityTime the part of it that went to the sensitivity
   */
  public record Stats(
      Algorithm algorithm,
      long comparisons,
      long linearPrograms,
      long iterations,
      long earlyStops,
      long exactFallbacks,
      Duration time,
      Map<Criterion, Duration> criterionTimes,
      Duration sensitivityTime) {
    /** Work with no time spent on sensitivity. */
    public Stats(
        Algorithm algorithm,
        long comparisons,
        long linearPrograms,
        long iterations,
        long earlyStops,
        long exactFallbacks,
        Duration time,
        Map<Criterion, Duration> criterionTimes) {
      this(
          algorithm,
          comparisons,
          linearPrograms,
          iterations,
          earlyStops,
          exactFallbacks,
          time,
          criterionTimes,
          Duration.ZERO);
    }
  }
}
