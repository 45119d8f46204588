package credal.service;

import java.util.function.BooleanSupplier;

/** A checked problem. It does not hold its record, whose memory is thus free during the solve. */
public interface PreparedProblem {
  /**
   * Solves the problem on the calling thread.
   *
   * @throws java.util.concurrent.CancellationException soon after {@code cancelled} turns true
   */
  TimedResult solve(BooleanSupplier cancelled);
}
