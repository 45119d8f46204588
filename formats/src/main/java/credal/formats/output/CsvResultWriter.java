package credal.formats.output;

import credal.common.text.Wording;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Threshold;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Results for a spreadsheet: a row an option, or one row for a problem that was not solved. */
public final class CsvResultWriter {
  /** What a spreadsheet would run: at the start, or where another separator would start a cell. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\h\"]*+[-=+@＝＋－＠])");

  private final PrintWriter out;
  private boolean headed;

  /** Takes where to write, which the caller closes. */
  public CsvResultWriter(PrintWriter out) {
    this.out = out;
  }

  /** Adds a result. With its problem, the output can name every option and state. */
  public void write(DecisionResult result, @Nullable DecisionProblem problem) {
    if (!headed) {
      List<String> header = new ArrayList<>(List.of("id", "status", "option", "lower", "upper"));
      header.addAll(KeptOptions.CRITERIA);
      header.addAll(List.of("notes", "threshold", "rival"));
      printRow(header);
      headed = true;
    }
    Map<String, Set<String>> kept = new HashMap<>();
    KeptOptions.of(result).forEach(choice -> kept.put(choice.criterion(), choice.kept()));
    List<OptionOutcome> outcomes = OptionOutcome.of(result, problem);
    if (outcomes.isEmpty()) {
      String error = Objects.requireNonNullElse(result.getError(), "");
      outcomes = List.of(new OptionOutcome("", null, List.of(error)));
    }
    Map<String, Threshold> thresholds = new LinkedHashMap<>();
    new SensitivityWords(result, problem)
        .thresholds()
        .forEach(threshold -> thresholds.put(threshold.getName(), threshold));
    for (OptionOutcome outcome : outcomes) {
      printRow(row(result, outcome, kept, thresholds.remove(outcome.name())));
    }
    // A tree's first choices are no strategies, so no criterion has a verdict on them.
    thresholds.forEach(
        (name, threshold) ->
            printRow(row(result, new OptionOutcome(name, null, List.of()), Map.of(), threshold)));
  }

  private static List<String> row(
      DecisionResult result,
      OptionOutcome outcome,
      Map<String, Set<String>> kept,
      @Nullable Threshold threshold) {
    List<String> row =
        new ArrayList<>(
            List.of(text(result.getId()), result.getStatus().name(), text(outcome.name())));
    ExpectationRange range = outcome.range();
    row.add(range == null ? "" : Double.toString(range.lower()));
    row.add(range == null ? "" : Double.toString(range.upper()));
    for (String criterion : KeptOptions.CRITERIA) {
      Set<String> options = kept.get(criterion);
      row.add(options == null ? "" : options.contains(outcome.name()) ? "kept" : "dropped");
    }
    Stream<String> warnings = result.getWarnings().stream().map(warning -> "Warning: " + warning);
    Stream<String> notes =
        Stream.concat(outcome.reasons().stream(), Advice.about(outcome.name(), result).stream());
    row.add(text(String.join(" ", Stream.concat(notes, warnings).toList())));
    Double doubt = threshold == null ? null : threshold.getDoubt();
    row.add(threshold == null ? "" : doubt == null ? ">1000" : doubt.toString());
    row.add(threshold == null ? "" : text(Objects.requireNonNullElse(threshold.getRival(), "")));
    return row;
  }

  private void printRow(List<String> cells) {
    out.println(CSVFormat.RFC4180.format(cells.toArray()));
  }

  /** An apostrophe makes a spreadsheet show what follows as text. */
  private static String text(String fromUser) {
    return FORMULA.matcher(Wording.printable(fromUser)).replaceAll("$1'");
  }
}
