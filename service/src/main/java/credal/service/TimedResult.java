package credal.service;

import credal.schemas.DecisionResult;
import credal.schemas.Status;
import credal.solver.Criterion;
import java.time.Duration;
import java.util.Map;

/** A result, with the measurements that {@link SolveMetrics} records. */
public final class TimedResult {
  final SizeClass size;
  final long nanos;
  final Map<Criterion, Duration> criterionTimes;
  final Duration sensitivityTime;
  private final DecisionResult result;

  TimedResult(
      DecisionResult result,
      SizeClass size,
      long nanos,
      Map<Criterion, Duration> criterionTimes,
      Duration sensitivityTime) {
    this.result = result;
    this.size = size;
    this.nanos = nanos;
    this.criterionTimes = criterionTimes;
    this.sensitivityTime = sensitivityTime;
  }

  public DecisionResult result() {
    return result;
  }

  /**
   * Tells whether a limit refused the problem or cut its sensitivity short, so that more memory
   * might help.
   */
  public boolean metLimit() {
    return result.getStatus() == Status.TOO_LARGE
        || result.getWarnings().stream()
            .anyMatch(warning -> warning.startsWith("sensitivity: no threshold"));
  }
}
