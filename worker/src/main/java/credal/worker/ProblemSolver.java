package credal.worker;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import credal.solver.Criterion;
import credal.solver.InvalidProblemException;
import credal.solver.Problem;
import credal.solver.Result;
import credal.solver.Solver;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Answers a {@link DecisionProblem} with a {@link DecisionResult}. Thread safe. */
public final class ProblemSolver {
  private final Solver solver;

  /** Solves within this solver's limits. */
  public ProblemSolver(Solver solver) {
    this.solver = solver;
  }

  /**
   * Solves a problem on the calling thread. A wrong problem gets a result that says why. The
   * result's id is the problem's, or empty if it has none.
   */
  public DecisionResult solve(DecisionProblem problem) {
    return prepare(problem, "").apply(() -> false).result();
  }

  /**
   * Checks a problem, and returns the rest of the work as a function of a cancel flag. The function
   * does not hold the record, whose memory is thus free while the solver runs.
   */
  Function<BooleanSupplier, Solved> prepare(DecisionProblem record, String defaultId) {
    long start = System.nanoTime();
    String id = Objects.requireNonNullElse(record.getId(), defaultId);
    try {
      Problem problem = Problems.from(record);
      return cancelled -> {
        Result result = solver.solve(problem, cancelled);
        return timed(Results.from(id, result), result.stats().criterionTimes(), start);
      };
    } catch (InvalidProblemException | Problems.AmbiguousAssessmentException e) {
      DecisionResult refusal =
          Results.refusal(
              id, Status.INVALID, String.valueOf(e.getMessage()), record.getAlgorithm());
      return cancelled -> timed(refusal, Map.of(), start);
    }
  }

  private static Solved timed(DecisionResult result, Map<Criterion, Duration> parts, long start) {
    long nanos = System.nanoTime() - start;
    result.getStats().setSolveMicros((nanos + 999) / 1000);
    return new Solved(result, nanos, parts);
  }

  /** A result, with the timings that only the metrics need. */
  record Solved(DecisionResult result, long nanos, Map<Criterion, Duration> criterionTimes) {}
}
