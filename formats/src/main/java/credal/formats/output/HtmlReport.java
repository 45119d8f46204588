package credal.formats.output;

import credal.common.text.StandalonePage;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers results, and shows them as one web page that needs no network. */
public final class HtmlReport {
  /** Past this a browser struggles, and a long stream would fill the heap. */
  private static final int MAX_PROBLEMS = 500;

  private final List<ReportSection> sections = new ArrayList<>();
  private long omitted;

  /** Starts with no result. */
  public HtmlReport() {}

  /** Adds a result. With its problem, the output can name every option and state. */
  public void add(DecisionResult result, @Nullable DecisionProblem problem) {
    if (sections.size() < MAX_PROBLEMS) {
      sections.add(ReportSection.of(sections.size(), result, problem));
    } else {
      omitted++;
    }
  }

  /** Returns whether no result has been added. */
  public boolean isEmpty() {
    return sections.isEmpty();
  }

  /** Returns the whole page. */
  public String render() {
    String title = sections.size() == 1 ? sections.get(0).id() : sections.size() + " decisions";
    Map<String, Object> model =
        Map.of(
            "sections",
            sections,
            "several",
            sections.size() > 1,
            "omittedProblems",
            omitted == 0 ? "" : Long.toString(omitted));
    return StandalonePage.of(
        "Credal: " + title,
        StandalonePage.render(HtmlReport.class, "report.mustache", model),
        Stream.of("charts.js", "expectations.js", "sensitivity.js", "tree.js")
            .map(script -> StandalonePage.resource(HtmlReport.class, script))
            .collect(Collectors.joining("\n")),
        sections.stream().map(ReportSection::plots).toList());
  }
}
