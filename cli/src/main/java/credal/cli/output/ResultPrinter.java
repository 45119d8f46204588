package credal.cli.output;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints results as they come, and remembers whether all were OK. Thread safe. */
public final class ResultPrinter implements AutoCloseable {
  private final List<Format> formats;
  private final Progress progress;
  private long count;
  private boolean allOk = true;

  /** Prints each result in every format, and shows progress if {@code err} is a terminal. */
  public ResultPrinter(List<Format> formats, PrintWriter err) {
    this.formats = List.copyOf(formats);
    progress = Progress.on(err);
    progress.show("Waiting for the first result");
  }

  /** Prints a result whose problem is not at hand. */
  public void print(DecisionResult result) {
    print(result, null);
  }

  /** Prints a result. With its problem, the output can name every option and state. */
  public synchronized void print(DecisionResult result, @Nullable DecisionProblem problem) {
    allOk &= result.getStatus() == Status.OK;
    progress.hideFor(() -> formats.forEach(format -> format.print(result, problem)));
    progress.show("Results so far: " + ++count);
  }

  /** Returns whether every result so far was OK. */
  public synchronized boolean allOk() {
    return allOk;
  }

  @Override
  public synchronized void close() {
    progress.close();
    formats.forEach(Format::finish);
  }
}
