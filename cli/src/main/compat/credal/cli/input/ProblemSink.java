package credal.cli.input;

import credal.formats.input.ProblemListener;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link ProblemListener}.
 */
@Deprecated
public interface ProblemSink extends ProblemListener {
  @Override
  void accept(DecisionProblem problem);

  @Override
  void refuse(DecisionResult result);

  @Override
  void note(String message);
}
