package credal.cli.output;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import org.jspecify.annotations.Nullable;

/** One way to show results. */
interface Format {
  void print(DecisionResult result, @Nullable DecisionProblem problem);

  /** Follows the last result. */
  default void finish() {}
}
