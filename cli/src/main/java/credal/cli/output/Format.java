package credal.cli.output;

import credal.formats.output.CsvResultWriter;
import credal.formats.output.TextResultWriter;
import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One way to show results. */
public interface Format {
  /** Shows a result, with the help of its problem if that is at hand. */
  void print(DecisionResult result, @Nullable DecisionProblem problem);

  /** Follows the last result. It throws {@link java.io.UncheckedIOException} if a file fails. */
  default void finish() {}

  /** Returns the format for people. */
  static Format table(PrintWriter out) {
    return new TextResultWriter(out)::write;
  }

  /** Returns the format of one JSON object a line. */
  static Format json(PrintWriter out) {
    return (result, problem) -> out.println(JsonRecords.write(result));
  }

  /** Returns the format for spreadsheets. */
  static Format csv(PrintWriter out) {
    return new CsvResultWriter(out)::write;
  }

  /** Returns the format that gathers results into a web page. */
  static Format report(Path file) {
    return new ReportFile(file);
  }
}
