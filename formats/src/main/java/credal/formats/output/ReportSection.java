package credal.formats.output;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingLong;

import credal.common.text.Wording;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Explanation;
import credal.schemas.Shortlist;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the report shows of one result, in the shape that report.mustache and its scripts read.
 *
 * @param index its position in the report
 * @param id the problem's id
 * @param headline what to choose and how firmly, or ""
 * @param read what was read, if the problem is at hand
 * @param failure the status and error, or "" if it was solved
 * @param remarks warnings, and the stakes of a sure loss
 * @param costs whether less is better
 * @param criteria what each criterion keeps
 * @param rows the options, those that most criteria keep first, then by their worst case
 * @param omittedOptions how many options the rows leave out, or ""
 * @param bars the rows that have bounds, for the plot
 * @param shortlist the shortlist in sentences
 * @param curve the shortlist's regret at each length, for its plot
 * @param questions what to find out next, in sentences
 * @param tree the problem's tree, if it has one and was solved
 * @param droppedPlans why parts of the tree's strategies were dropped
 * @param sensitivity thresholds, tipping points and the worth of perfect information
 * @param onDoubt a remark on the reasons under doubt, or ""
 */
record ReportSection(
    int index,
    String id,
    String headline,
    List<String> read,
    String failure,
    List<String> remarks,
    boolean costs,
    List<Summary> criteria,
    List<Row> rows,
    String omittedOptions,
    List<Bar> bars,
    List<String> shortlist,
    List<Point> curve,
    List<String> questions,
    @Nullable TreeDrawing tree,
    List<String> droppedPlans,
    SensitivityPlots sensitivity,
    String onDoubt) {
  private static final int MAX_ROWS = 2000;
  private static final Map<String, String> MEANINGS =
      Map.of(
          "MAXIMALITY", "no one rival is better under every distribution",
          "INTERVAL_DOMINANCE", "no rival's worst case beats its best case",
          "E_ADMISSIBILITY", "best under some distribution",
          "GAMMA_MAXIMIN", "the best worst case",
          "GAMMA_MAXIMAX", "the best best case",
          "HURWICZ", "the best blend of worst and best case",
          "MINIMAX_REGRET", "risks the least expected regret");

  record Summary(String title, String meaning, String count, String names) {}

  record Row(String name, String lower, String upper, List<Mark> marks, List<String> reasons) {}

  record Mark(boolean kept) {}

  /** An option's interval, and whether all, some or none of the criteria keep it. */
  record Bar(String name, double lower, double upper, String label, String keptBy) {}

  record Point(int length, double regret, String label) {}

  /** What the scripts draw. */
  record Plots(
      List<Bar> bars,
      List<Point> curve,
      @Nullable TreeDrawing tree,
      SensitivityPlots sensitivity) {}

  static ReportSection of(int index, DecisionResult result, @Nullable DecisionProblem problem) {
    boolean costs = problem != null && problem.getCosts();
    List<KeptOptions> choices = KeptOptions.of(result);
    List<OptionOutcome> all = OptionOutcome.of(result, problem);
    Comparator<OptionOutcome> bestFirst =
        comparingLong((OptionOutcome outcome) -> -keepers(choices, outcome))
            .thenComparing(comparingDouble(outcome -> worstLoss(outcome.range(), costs)));
    List<OptionOutcome> shown = all.stream().sorted(bestFirst).limit(MAX_ROWS).toList();
    SensitivityWords sensitivity = new SensitivityWords(result, problem);
    return new ReportSection(
        index,
        Wording.printable(result.getId()),
        Wording.printable(sensitivity.headline()),
        problem == null ? List.of() : reading(problem),
        result.getError() == null ? "" : result.getStatus() + ": " + result.getError(),
        remarks(result, problem),
        costs,
        choices.stream()
            .map(
                choice ->
                    summary(choice, result.getStrategies() == null ? " of " + all.size() : ""))
            .toList(),
        shown.stream().map(outcome -> row(outcome, choices)).toList(),
        all.size() > MAX_ROWS ? Integer.toString(all.size() - MAX_ROWS) : "",
        shown.stream()
            .filter(outcome -> outcome.range() != null)
            .map(outcome -> bar(outcome, choices))
            .toList(),
        Advice.shortlist(result).stream().map(Wording::printable).toList(),
        curve(result.getShortlist()),
        Advice.questions(result, problem).stream().map(Wording::printable).toList(),
        TreeDrawing.of(problem, result),
        droppedPlans(result, problem),
        SensitivityPlots.of(sensitivity),
        result.getExplanation() == null ? "" : Reasons.onDoubt(problem));
  }

  private static List<String> reading(DecisionProblem problem) {
    return Stream.concat(
            Stream.of(ProblemSummary.of(problem)), ProblemSummary.names(problem).stream())
        .map(Wording::printable)
        .toList();
  }

  private static List<String> droppedPlans(
      DecisionResult result, @Nullable DecisionProblem problem) {
    if (result.getExplanation() == null) {
      return List.of();
    }
    List<String> all = new Reasons(result.getExplanation(), problem).droppedPlans();
    Stream<String> rest =
        all.size() > MAX_ROWS
            ? Stream.of("The printed output has " + (all.size() - MAX_ROWS) + " more.")
            : Stream.empty();
    return Stream.concat(all.stream().limit(MAX_ROWS).map(Wording::printable), rest).toList();
  }

  boolean hasTree() {
    return tree != null;
  }

  boolean isExact() {
    return rows.stream().allMatch(row -> row.lower.equals(row.upper));
  }

  boolean hasDroppedPlans() {
    return !droppedPlans.isEmpty();
  }

  Plots plots() {
    return new Plots(bars, curve, tree, sensitivity);
  }

  boolean hasShortlist() {
    return !shortlist.isEmpty();
  }

  boolean hasQuestions() {
    return !questions.isEmpty();
  }

  private static List<Point> curve(@Nullable Shortlist shortlist) {
    return shortlist == null
        ? List.of()
        : shortlist.getByLength().stream()
            .map(
                each ->
                    new Point(
                        each.getLength(),
                        each.getRegret(),
                        (each.getOptimal() ? "" : "at most ") + Wording.number(each.getRegret())))
            .toList();
  }

  boolean hasRows() {
    return !rows.isEmpty();
  }

  boolean hasPlot() {
    return bars.size() > 1 || (!bars.isEmpty() && !isExact());
  }

  private static List<String> remarks(DecisionResult result, @Nullable DecisionProblem problem) {
    Explanation explanation = result.getExplanation();
    return explanation == null || explanation.getConflict() == null
        ? result.getWarnings().stream().map(warning -> "Warning: " + warning).toList()
        : new Reasons(explanation, problem).conflict();
  }

  private static Summary summary(KeptOptions choice, String outOf) {
    return new Summary(
        choice.title(),
        MEANINGS.getOrDefault(choice.criterion(), ""),
        choice.kept().size() + outOf,
        Wording.printable(
            Wording.list(
                outOf.isEmpty()
                    ? Advice.quoted(List.copyOf(choice.kept()))
                    : List.copyOf(choice.kept()))));
  }

  private static Row row(OptionOutcome outcome, List<KeptOptions> choices) {
    ExpectationRange range = outcome.range();
    return new Row(
        Wording.printable(outcome.name()),
        range == null ? "" : range.lowerText(),
        range == null ? "" : range.upperText(),
        choices.stream().map(choice -> new Mark(choice.kept().contains(outcome.name()))).toList(),
        outcome.reasons().stream().map(Wording::printable).toList());
  }

  private static Bar bar(OptionOutcome outcome, List<KeptOptions> choices) {
    ExpectationRange range = Objects.requireNonNull(outcome.range());
    long keepers = keepers(choices, outcome);
    return new Bar(
        Wording.printable(outcome.name()),
        range.lower(),
        range.upper(),
        range.text(),
        keepers == choices.size() ? "all" : keepers > 0 ? "some" : "none");
  }

  private static long keepers(List<KeptOptions> choices, OptionOutcome outcome) {
    return choices.stream().filter(choice -> choice.kept().contains(outcome.name())).count();
  }

  private static double worstLoss(@Nullable ExpectationRange range, boolean costs) {
    return range == null ? 0 : costs ? range.upper() : -range.lower();
  }
}
