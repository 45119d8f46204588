package credal.formats.input;

import credal.formats.table.TableReading;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.util.function.Supplier;

/** Takes what a {@link ProblemFileReader} finds, in the file's order. */
public interface ProblemListener {
  /** Takes a problem, which has an id. */
  void accept(DecisionProblem problem);

  /** Takes the result of a problem that could not be read. Its error gives the place. */
  void refuse(DecisionResult result);

  /** Takes a remark for the user, about something that had to be assumed. */
  void note(String message);

  /**
   * Is offered the reading of each table, just before that table's problem or refusal. The reading
   * is made only if it is asked for.
   */
  default void offerReading(Supplier<TableReading> reading) {}
}
