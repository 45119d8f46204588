package credal.service;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import credal.solver.Algorithm;
import credal.solver.Criterion;
import credal.solver.InvalidProblemException;
import credal.solver.Problem;
import credal.solver.Result;
import credal.solver.Solver;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;

/** Answers a {@link DecisionProblem} with a {@link DecisionResult}. Thread safe. */
public final class DecisionService {
  private final Solver solver;

  /** Solves within this solver's limits. */
  public DecisionService(Solver solver) {
    this.solver = solver;
  }

  /** Returns the result of a problem that was refused before it could be solved. */
  public static DecisionResult refusal(String id, Status status, String error) {
    return Results.refusal(id, status, error, Algorithm.AUTO.name());
  }

  /**
   * Solves a problem on the calling thread. A wrong problem gets a result that says why. The
   * result's id is the problem's, or empty if it has none.
   */
  public DecisionResult solve(DecisionProblem problem) {
    return prepare(problem, "").solve(() -> false).result();
  }

  /**
   * Checks a problem, and returns the rest of the work.
   *
   * @param defaultId the result's id if the problem has none
   */
  public PreparedProblem prepare(DecisionProblem record, String defaultId) {
    long start = System.nanoTime();
    String id = Objects.requireNonNullElse(record.getId(), defaultId);
    SizeClass size = SizeClass.of(record);
    try {
      Problem problem = Problems.from(record);
      boolean wantsQuestions = record.getQuestions() > 0;
      return cancelled -> {
        Result result = solver.solve(problem, cancelled);
        return timed(
            Results.from(id, result, wantsQuestions),
            size,
            result.stats().criterionTimes(),
            result.stats().sensitivityTime(),
            start);
      };
    } catch (InvalidProblemException | Problems.AmbiguousAssessmentException e) {
      DecisionResult refusal =
          Results.refusal(
              id, Status.INVALID, String.valueOf(e.getMessage()), record.getAlgorithm());
      return cancelled -> timed(refusal, size, Map.of(), Duration.ZERO, start);
    }
  }

  private static TimedResult timed(
      DecisionResult result,
      SizeClass size,
      Map<Criterion, Duration> parts,
      Duration sensitivityTime,
      long start) {
    long nanos = System.nanoTime() - start;
    result.getStats().setSolveMicros((nanos + 999) / 1000);
    return new TimedResult(result, size, nanos, parts, sensitivityTime);
  }
}
