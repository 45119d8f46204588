package credal.worker.internal.reply;

import credal.service.DecisionService;
import credal.solver.Solver;

/**
 * What one try at a record may use.
 *
 * @param isLarge whether these are the worker's full limits, so that no further try can help
 */
record SlotLimits(DecisionService service, long decodedBytes, int resultBytes, boolean isLarge) {
  static SlotLimits large(Solver solver, int maxRecordBytes) {
    return new SlotLimits(new DecisionService(solver), solver.maxMemory(), maxRecordBytes, true);
  }

  static SlotLimits small(Solver solver, int maxRecordBytes, long share) {
    int resultBytes = (int) Math.min(share / 2, maxRecordBytes);
    return new SlotLimits(
        new DecisionService(solver.withMaxMemory(share)), share, resultBytes, false);
  }
}
