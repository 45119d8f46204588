package credal.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.formats.output.HtmlReport;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Gathers results, and saves them as one web page at the end. */
final class ReportFile implements Format {
  private final Path file;
  private final HtmlReport report = new HtmlReport();

  ReportFile(Path file) {
    this.file = file;
  }

  @Override
  public void print(DecisionResult result, @Nullable DecisionProblem problem) {
    report.add(result, problem);
  }

  @Override
  public void finish() {
    try {
      if (!report.isEmpty()) {
        Files.write(file, report.render().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the report: " + e.getMessage(), e);
    }
  }
}
