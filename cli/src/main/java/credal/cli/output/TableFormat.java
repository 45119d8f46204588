package credal.cli.output;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** Results for people: a short block each. */
final class TableFormat implements Format {
  private final PrintWriter out;

  TableFormat(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void print(DecisionResult result, @Nullable DecisionProblem problem) {
    out.println(Words.printable(result.getId() + ": " + result.getStatus()));
    if (result.getError() != null) {
      out.println("  " + Words.printable(result.getError()));
    }
    result.getChoices().forEach((k, v) -> out.println(Words.printable("  " + k + "  " + v)));
  }
}
