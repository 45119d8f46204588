package credal.cli.output;

import credal.cli.json.RecordJson;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints results as they come, and remembers whether all were OK. Thread safe. */
public final class ResultPrinter implements AutoCloseable {
  private final List<Format> formats;
  private boolean allOk = true;

  private ResultPrinter(List<Format> formats) {
    this.formats = formats;
  }

  /** Returns a printer for people. */
  public static ResultPrinter table(PrintWriter out) {
    return new ResultPrinter(List.of(new TableFormat(out)));
  }

  /** Returns a printer of one JSON object a line. */
  public static ResultPrinter json(PrintWriter out) {
    return new ResultPrinter(List.of((result, problem) -> out.println(RecordJson.write(result))));
  }

  /** Prints a result whose problem is not at hand. */
  public void print(DecisionResult result) {
    print(result, null);
  }

  /** Prints a result. With its problem, explanations can name the states. */
  public synchronized void print(DecisionResult result, @Nullable DecisionProblem problem) {
    allOk &= result.getStatus() == Status.OK;
    formats.forEach(format -> format.print(result, problem));
  }

  /** Returns whether every result so far was OK. */
  public synchronized boolean allOk() {
    return allOk;
  }

  @Override
  public synchronized void close() {
    formats.forEach(Format::finish);
  }
}
