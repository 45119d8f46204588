package credal.cli.output;

import credal.cli.html.HtmlPage;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers results, and writes them as one web page at the end. */
final class ReportFormat implements Format {
  /** Past this a browser struggles, and a long stream would fill the heap. */
  private static final int MAX_PROBLEMS = 500;

  private final Path file;
  private final List<ReportSection> sections = new ArrayList<>();
  private long omitted;

  ReportFormat(Path file) {
    this.file = file;
  }

  @Override
  public void print(DecisionResult result, @Nullable DecisionProblem problem) {
    if (sections.size() < MAX_PROBLEMS) {
      sections.add(ReportSection.of(sections.size(), result, problem));
    } else {
      omitted++;
    }
  }

  @Override
  public void finish() {
    if (sections.isEmpty()) {
      return;
    }
    String title = sections.size() == 1 ? sections.get(0).id() : sections.size() + " decisions";
    Map<String, Object> model =
        Map.of(
            "sections",
            sections,
            "several",
            sections.size() > 1,
            "omittedProblems",
            omitted == 0 ? "" : Long.toString(omitted));
    try {
      HtmlPage.write(
          file,
          "Credal: " + title,
          HtmlPage.render(ReportFormat.class, "report.mustache", model),
          HtmlPage.resource(ReportFormat.class, "report.js"),
          sections.stream().map(ReportSection::bars).toList());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the report: " + e.getMessage(), e);
    }
  }
}
