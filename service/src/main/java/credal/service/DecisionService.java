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
  /** A tree is copied before the solver's limits apply, and a huge one could fill the heap. */
  private static final long BYTES_A_NODE = 200;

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
    int nodes = record.getTree() == null ? 0 : Trees.nodes(record.getTree());
    SizeClass size = SizeClass.of(record, nodes);
    boolean overStates = !record.getStates().isEmpty() || record.getVariables() != null;
    if (!overStates && nodes * BYTES_A_NODE > solver.maxMemory()) {
      String error =
          "The chance tree has %s nodes, and the limit on memory leaves room for %s. Raise it with"
                  .formatted(nodes, solver.maxMemory() / BYTES_A_NODE)
              + " --max-memory, and the limit on nodes with --max-states.";
      return refused(record, id, Status.TOO_LARGE, error, size, start);
    }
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
      return refused(record, id, Status.INVALID, String.valueOf(e.getMessage()), size, start);
    }
  }

  private static PreparedProblem refused(
      DecisionProblem record, String id, Status status, String error, SizeClass size, long start) {
    DecisionResult refusal = Results.refusal(id, status, error, record.getAlgorithm());
    return cancelled -> timed(refusal, size, Map.of(), Duration.ZERO, start);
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
