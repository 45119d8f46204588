package credal.formats.output;

import credal.formats.internal.text.TextTable;
import credal.formats.internal.text.Wording;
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
    if (problem != null) {
      lines.add("  " + ProblemSummary.of(problem));
    }
    if (result.getError() != null) {
      lines.add("  " + result.getError());
    }
    List<Choice> choices = Choice.of(result);
    int width = choices.stream().mapToInt(choice -> choice.title().length()).max().orElse(0);
    for (Choice choice : choices) {
      String gap = " ".repeat(width - choice.title().length());
      String heading = "  " + choice.title() + " keeps  " + gap;
      if (result.getStrategies() == null) {
        addNames(lines, heading, choice.kept());
      } else {
        addPlans(lines, heading, choice.kept());
      }
    }
    result.getWarnings().forEach(warning -> lines.add("  Warning: " + warning));
    if (result.getStrategies() == null) {
      addBounds(lines, result.getBounds());
    } else {
      addSection(
          lines,
          "Expectation of",
          result.getBounds().stream().map(TextResultWriter::inWords).toList());
    }
    addSection(lines, "Shortlist", Advice.shortlist(result));
    addSection(lines, "What to find out next", Advice.questions(result));
    Explanation explanation = result.getExplanation();
    if (explanation != null) {
      Reasons reasons = new Reasons(explanation, problem);
      addReasons(lines, choices, reasons);
      addSection(
          lines,
          "Dropped on the way",
          reasons.droppedPlans(problem == null ? null : problem.getTree()));
      boolean conditioned = problem != null && problem.getGiven() != null;
      addSection(
          lines,
          "Distributions within the belief"
              + (conditioned ? ", before the given states are learnt" : ""),
          reasons.citedDistributions());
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

  /** A strategy's name is too long for a table. */
  private static String inWords(OptionBounds bounds) {
    ExpectationRange range = new ExpectationRange(bounds.getLower(), bounds.getUpper());
    return bounds.getName() + ": from " + range.lowerText() + " to " + range.upperText();
  }

  private static void addBounds(List<String> lines, List<OptionBounds> bounds) {
    if (bounds.isEmpty()) {
      return;
    }
    TextTable table = new TextTable("Expectation of", "lower", "upper");
    for (OptionBounds option : bounds) {
      ExpectationRange range = new ExpectationRange(option.getLower(), option.getUpper());
      table.add(option.getName(), range.lowerText(), range.upperText());
    }
    lines.add("");
    table.lines().forEach(line -> lines.add("  " + line));
  }

  private static void addReasons(List<String> lines, List<Choice> choices, Reasons reasons) {
    for (Choice choice : choices) {
      addSection(lines, choice.title(), reasons.verdicts(choice.criterion()));
    }
    addSection(lines, "Expectations", reasons.expectations());
    addSection(lines, "Impossible states", reasons.impossibleStates());
    addSection(lines, "Conflict", reasons.conflict());
  }

  private static void addSection(List<String> lines, String title, List<String> sentences) {
    if (!sentences.isEmpty()) {
      lines.add("");
      lines.add("  " + title);
      sentences.forEach(sentence -> lines.add("    " + sentence));
    }
  }
}
