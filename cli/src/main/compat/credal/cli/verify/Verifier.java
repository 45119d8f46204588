package credal.cli.verify;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.verifier.ResultVerifier;
import java.util.Optional;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link ResultVerifier}.
 */
@Deprecated
public final class Verifier {
  private Verifier() {}

  public static Optional<String> fault(DecisionProblem problem, DecisionResult result) {
    return ResultVerifier.fault(problem, result);
  }
}
