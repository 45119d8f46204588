package credal.formats.output;

import credal.common.text.Wording;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Explanation;
import credal.schemas.OptionBounds;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Results for people: a short block each, with any explanation in sentences. */
public final class TextResultWriter {
  private static final int WIDTH = 100;

  private final PrintWriter out;
  private boolean first = true;

  /** Takes where to write, which the caller closes. */
  public TextResultWriter(PrintWriter out) {
    this.out = out;
  }

  /** Adds a result. With its problem, the output can name every option and state. */
  public void write(DecisionResult result, @Nullable DecisionProblem problem) {
    List<String> lines = new ArrayList<>();
    if (!first) {
      lines.add("");
    }
    first = false;
    lines.add(result.getId() + ": " + result.getStatus());
    SensitivityWords sensitivity = new SensitivityWords(result, problem);
    String headline = sensitivity.headline();
    if (!headline.isEmpty()) {
      lines.add("  " + headline);
    }
    if (problem != null) {
      lines.add("  " + ProblemSummary.of(problem));
      ProblemSummary.names(problem).forEach(names -> lines.add("    " + names));
    }
    if (result.getError() != null) {
      lines.add("  " + result.getError());
    }
    List<KeptOptions> choices = KeptOptions.of(result);
    int width = choices.stream().mapToInt(choice -> choice.title().length()).max().orElse(0);
    for (KeptOptions choice : choices) {
      String gap = " ".repeat(width - choice.title().length());
      String heading = "  " + choice.title() + " keeps  " + gap;
      if (result.getStrategies() == null) {
        addNames(lines, heading, choice.kept());
      } else {
        addPlans(lines, heading, choice.kept());
      }
    }
    result.getWarnings().forEach(warning -> lines.add("  Warning: " + warning));
    addExpectations(lines, result, problem, sensitivity);
    addSection(
        lines,
        "Tipping points, as one stated probability moves",
        sensitivity.tippingPoints().stream().map(sensitivity::inWords).toList());
    addParagraph(lines, sensitivity.perfectInformation());
    addSection(lines, "Shortlist", Advice.shortlist(result));
    addSection(lines, "What to find out next", Advice.questions(result, problem));
    if (result.getExplanation() != null) {
      addReasons(lines, choices, result.getExplanation(), problem);
    }
    out.println(
        String.join(System.lineSeparator(), lines.stream().map(Wording::printable).toList()));
  }

  /** Breaks a long list between names, and quotes any name that a comma would seem to split. */
  private static void addNames(List<String> lines, String heading, Set<String> names) {
    String line = heading;
    String separator = "";
    for (String name : names) {
      String shown = name.contains(",") ? '"' + name + '"' : name;
      if (!separator.isEmpty() && line.length() + shown.length() >= WIDTH - separator.length()) {
        lines.add(line + ",");
        line = " ".repeat(heading.length()) + shown;
      } else {
        line += separator + shown;
      }
      separator = ", ";
    }
    lines.add(line);
  }

  private static void addPlans(List<String> lines, String heading, Set<String> plans) {
    String start = heading;
    for (String plan : plans) {
      lines.add(start + plan);
      start = " ".repeat(heading.length());
    }
  }

  private static void addExpectations(
      List<String> lines,
      DecisionResult result,
      @Nullable DecisionProblem problem,
      SensitivityWords sensitivity) {
    if (result.getStrategies() == null) {
      addTable(lines, OptionTable.lines("Option", result.getBounds(), sensitivity.thresholds()));
      return;
    }
    TreeDrawing tree = result.getDecisions() == null ? null : TreeDrawing.of(problem, result);
    if (tree != null) {
      addSection(lines, "The tree, with [x] at each choice that is kept", tree.outline());
    }
    addSection(
        lines,
        "Expectation of",
        result.getBounds().stream().map(TextResultWriter::inWords).toList());
    addTable(lines, OptionTable.lines("First choice", List.of(), sensitivity.thresholds()));
  }

  /** A strategy's name is too long for a table. */
  private static String inWords(OptionBounds bounds) {
    ExpectationRange range = ExpectationRange.of(bounds);
    return bounds.getName() + (range.isExact() ? ": " : ": from ") + range.text();
  }

  private static void addReasons(
      List<String> lines,
      List<KeptOptions> choices,
      Explanation explanation,
      @Nullable DecisionProblem problem) {
    Reasons reasons = new Reasons(explanation, problem);
    addParagraph(lines, Reasons.onDoubt(problem));
    for (KeptOptions choice : choices) {
      addSection(lines, choice.title(), reasons.verdicts(choice.criterion()));
    }
    addSection(lines, "Expectations", reasons.expectations());
    addSection(lines, "Impossible states", reasons.impossibleStates());
    addSection(lines, "Conflict", reasons.conflict());
    addSection(lines, "Dropped on the way", reasons.droppedPlans());
    boolean conditioned = problem != null && problem.getGiven() != null;
    addSection(
        lines,
        "Distributions within the belief"
            + (conditioned ? ", before the given states are learnt" : ""),
        reasons.citedDistributions());
  }

  private static void addParagraph(List<String> lines, String sentence) {
    addTable(lines, sentence.isEmpty() ? List.of() : List.of(sentence));
  }

  private static void addTable(List<String> lines, List<String> rows) {
    if (!rows.isEmpty()) {
      lines.add("");
      rows.forEach(row -> lines.add("  " + row));
    }
  }

  private static void addSection(List<String> lines, String title, List<String> sentences) {
    if (!sentences.isEmpty()) {
      lines.add("");
      lines.add("  " + title);
      sentences.forEach(sentence -> lines.add("    " + sentence));
    }
  }
}
