package credal.formats.internal.meaning;

import credal.formats.internal.label.ProbabilityLabel;
import credal.formats.internal.label.ProbabilityLabel.Side;
import credal.formats.internal.number.RangeText.Bounds;
import credal.formats.internal.shape.Line;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.internal.text.Wording;
import credal.json.JsonRecords;
import credal.schemas.Belief;
import credal.schemas.Doubles;
import credal.schemas.ProbabilityBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Gathers the rows of probabilities into a belief: distributions, intervals or both. */
final class ProbabilityRows {
  private static final int MOST_REMARKS = 5;

  private ProbabilityRows() {}

  static void claim(Roles roles) throws InvalidTableException {
    roles.probabilities.addAll(roles.takeOptions(row -> row.probabilities().isPresent()));
    for (Line row : roles.probabilities) {
      boolean replacesOthers =
          row.probabilities().orElseThrow().isUpdate() && roles.probabilities.size() > 1;
      if (row.isOpen()
          && (ProbabilityLabel.isDerived(row.name())
              || replacesOthers
              || isOfOneState(roles, row))) {
        throw roles.fault(
            row,
            ", which may be something other than each state's own probability",
            "--probabilities with this heading if it is just that, or else --leave-out");
      }
    }
  }

  /** A column of costs or of workings under a name that we do not know looks just like this. */
  static void remarkOnGaps(Roles roles) {
    List<Line> gaps =
        roles.states.stream()
            .filter(state -> roles.probabilities.stream().allMatch(row -> row.at(state).isEmpty()))
            .toList();
    if (!roles.probabilities.isEmpty() && 2 * gaps.size() < roles.states.size()) {
      gaps.stream()
          .filter(Line::isOpen)
          .limit(MOST_REMARKS)
          .forEach(
              state ->
                  roles.remark(
                      state, "has no probability, but was read as a state; --leave-out drops it"));
    }
  }

  /** In "P(Low)", "Low" may be a state or a bound. */
  private static boolean isOfOneState(Roles roles, Line row) {
    return row.filled().count() < roles.states.size()
        && roles.states.stream()
            .anyMatch(
                state ->
                    row.name()
                        .toLowerCase(Locale.ROOT)
                        .endsWith("(" + state.name().toLowerCase(Locale.ROOT) + ")"))
        && row.name().matches("(?is)pr?\\b.*");
  }

  static Belief belief(Roles roles) throws InvalidTableException {
    List<ProbabilityRow> precise = new ArrayList<>();
    List<ProbabilityRow> imprecise = new ArrayList<>();
    Map<List<Object>, ProbabilityRow> seen = new HashMap<>();
    for (Line line : roles.probabilities) {
      ProbabilityRow row = ProbabilityRow.read(roles, line, roles.states);
      ProbabilityRow earlier =
          seen.putIfAbsent(
              List.of(row.label().side(), row.precise(), row.precise() ? row.label().source() : ""),
              row);
      if (earlier == null) {
        (row.precise() ? precise : imprecise).add(row);
      } else if (!earlier.bounds().equals(row.bounds())) {
        throw roles.fault(
            line,
            " again",
            "it only once, or whole distributions with a name each, as in \"Probability (sales)\"");
      }
    }
    requireOneReading(roles, precise, imprecise);
    Belief belief = JsonRecords.withDefaults(Belief.class);
    ProbabilityBounds intervals =
        intersection(
            roles,
            precise.size() == 1
                ? Stream.concat(imprecise.stream(), precise.stream()).toList()
                : imprecise);
    if (!imprecise.isEmpty() && precise.size() != 1) {
      belief.setIntervals(intervals);
    }
    if (!precise.isEmpty()) {
      for (ProbabilityRow row : precise) {
        requireTotal(roles, row);
      }
      // Unlike equal bounds, a distribution may miss 1 by its rounding.
      belief.setDistributions(precise.stream().map(row -> Doubles.of(row.lower())).toList());
    }
    return belief;
  }

  /** Two people's views are mixed, while bounds all hold at once. */
  private static void requireOneReading(
      Roles roles, List<ProbabilityRow> precise, List<ProbabilityRow> imprecise)
      throws InvalidTableException {
    for (ProbabilityRow row : imprecise) {
      boolean another =
          precise.size() > 1
              ? row.label().side() == Side.NEITHER || !row.label().source().isEmpty()
              : Stream.concat(precise.stream(), imprecise.stream())
                  .anyMatch(other -> !other.label().source().equals(row.label().source()));
      if (another) {
        throw roles.fault(
            row.line(),
            ", which may be a further view or a bound on the other probabilities",
            "whole distributions only, or one set of bounds; --leave-out drops a row or column");
      }
    }
  }

  private static void requireTotal(Roles roles, ProbabilityRow row) throws InvalidTableException {
    double total = Arrays.stream(row.lower()).sum();
    if (Math.abs(total - 1) > Line.ROUNDED_TOTAL) {
      throw roles.fault(
          row.line(),
          " adding up to " + Wording.number(total),
          "a total of 1, or for bounds a heading such as \"lower probability\"");
    }
  }

  private static ProbabilityBounds intersection(Roles roles, List<ProbabilityRow> rows)
      throws InvalidTableException {
    double[] lower = new double[roles.states.size()];
    double[] upper = new double[lower.length];
    Arrays.fill(upper, 1);
    for (ProbabilityRow row : rows) {
      for (int s = 0; s < lower.length; s++) {
        Bounds bounds = row.bounds().get(s);
        if (bounds.lower() > upper[s] || bounds.upper() < lower[s]) {
          Line state = roles.states.get(s);
          Cell cell = row.line().at(state);
          throw roles.grid.fault(
              cell,
              cell.quoted() + " for " + state.heading().cell().quoted(),
              bounds.lower() > upper[s]
                  ? "at most " + upper[s] + ", the state's upper probability"
                  : "at least " + lower[s] + ", the state's lower probability");
        }
        lower[s] = Math.max(lower[s], bounds.lower());
        upper[s] = Math.min(upper[s], bounds.upper());
      }
    }
    return new ProbabilityBounds(Doubles.of(lower), Doubles.of(upper));
  }
}
