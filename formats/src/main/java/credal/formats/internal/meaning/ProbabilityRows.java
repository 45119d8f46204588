package credal.formats.internal.meaning;

import credal.common.text.Wording;
import credal.formats.internal.label.Labels;
import credal.formats.internal.label.ProbabilityLabel;
import credal.formats.internal.label.ProbabilityLabel.Side;
import credal.formats.internal.number.RangeText.Bounds;
import credal.formats.internal.shape.Line;
import credal.formats.internal.shape.Worked;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.TableReading.Role;
import credal.json.JsonRecords;
import credal.schemas.Belief;
import credal.schemas.Counts;
import credal.schemas.Doubles;
import credal.schemas.ProbabilityBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers the rows of probabilities into a belief: distributions, intervals, both, or counts. */
final class ProbabilityRows {
  private static final int MOST_REMARKS = 5;

  private ProbabilityRows() {}

  static void claim(Roles roles) throws InvalidTableException {
    roles.probabilities.addAll(roles.takeOptions(row -> row.probabilities().isPresent()));

    for (Line row : roles.probabilities) {
      boolean replacesOthers =
          row.probabilities().orElseThrow().isUpdate() && roles.probabilities.size() > 1;
      if (row.isOpen()
          && ((!row.isUnscaled() && ProbabilityLabel.isDerived(row.name()))
              || replacesOthers
              || isOfOneState(roles, row))) {
        throw roles.ask(
            row,
            ", which may be something other than each state's own probability",
            "--probabilities with this heading if it is just that, or else --leave-out",
            Cure.PROBABILITIES,
            Cure.LEAVE_OUT);
      }
      if (row.isOpen() && roles.log.isDraws()) {
        checkBesideDraws(roles, row);
      } else if (row.isOpen() && mayWeighCriteria(row)) {
        throw roles.ask(
            row,
            ", which adds up to 1 and may hold probabilities or the weights of criteria",
            "--probabilities or --payoffs or --leave-out with this heading, to say which",
            Cure.PROBABILITIES,
            Cure.PAYOFFS,
            Cure.LEAVE_OUT);
      }

      roles.log.mark(row, isCounts(row) ? Role.COUNTS : Role.PROBABILITIES, why(row));
    }
  }

  private static String why(Line row) {
    if (!row.isOpen()) {
      return "You said that it holds probabilities.";
    }
    return switch (row.probabilities().orElseThrow().measure()) {
      case PROBABILITY -> "Its label says that it holds probabilities.";
      case WEIGHT -> "Its label says that it holds weights, which are scaled to add up to 1.";
      case COUNT -> "Its label says that it counts how often each state was seen.";
    };
  }

  /** A table that scores options on several criteria has just such a row. */
  private static boolean mayWeighCriteria(Line row) {
    return Labels.words(row.name()).equals("weight")
        && !row.isColumnOfFile()
        && row.estimates().allMatch(weight -> weight < 1)
        && Math.abs(row.estimates().sum() - 1) <= Line.ROUNDED_TOTAL;
  }

  /** Among a simulation's inputs, "Weight" may be a patient's. */
  private static void checkBesideDraws(Roles roles, Line row) throws InvalidTableException {
    boolean addsUp = Math.abs(row.estimates().sum() - 1) <= Line.ROUNDED_TOTAL;
    if (!addsUp && (isCounts(row) || !row.isUnscaled())) {
      throw row.isUnscaled()
          ? roles.ask(
              row,
              ", which may weight the draws or be one of the simulation's numbers",
              "--probabilities or --leave-out with this heading, to say which",
              Cure.PROBABILITIES,
              Cure.LEAVE_OUT)
          : roles.ask(
              row,
              ", which does not add up to 1 over the draws",
              "--leave-out with this heading if it is one of the simulation's inputs",
              Cure.LEAVE_OUT);
    }
    roles.remark(row, "weights the draws, so they are not equally likely; --leave-out drops it");
  }

  private static boolean isCounts(Line row) {
    return row.probabilities().orElseThrow().measure() == ProbabilityLabel.Measure.COUNT;
  }

  /** Leaves out weights or counts from which another row's probabilities were worked out. */
  static void leaveOutSources(Roles roles) throws InvalidTableException {
    List<Line> sources = new ArrayList<>();
    for (Line row : roles.probabilities) {
      if (row.isOpen() && row.isUnscaled() && roles.probabilities.size() > 1) {
        double[] shares = ProbabilityRow.read(roles, row, roles.states).lower();
        if (roles.probabilities.stream()
            .anyMatch(
                other ->
                    (!other.isUnscaled() || (isCounts(row) && !isCounts(other)))
                        && areShares(other, shares, roles.states))) {
          sources.add(row);
        }
      }
    }
    roles.leaveOut(roles.probabilities, sources, "gives the same as the probabilities");
  }

  private static boolean areShares(Line row, double[] shares, List<Line> states) {
    double[] stated = Worked.fractions(row, states);
    return IntStream.range(0, shares.length)
        .allMatch(i -> Math.abs(stated[i] - shares[i]) <= 0.0051);
  }

  private static Counts counts(Roles roles, Line row) throws InvalidTableException {
    double[] observed = ProbabilityRow.amounts(roles, row, roles.states);
    if (Arrays.stream(observed).anyMatch(count -> count != Math.rint(count))) {
      throw roles.ask(
          row,
          " over numbers that are not whole",
          "counts, the label \"weight\", or --payoffs or --leave-out with this heading",
          Cure.PAYOFFS,
          Cure.LEAVE_OUT);
    }
    if (roles.probabilities.size() > 1) {
      throw roles.ask(
          row,
          " beside other counts or probabilities",
          "only one of them; or --payoffs or --leave-out with this heading",
          Cure.PAYOFFS,
          Cure.LEAVE_OUT);
    }
    Counts counts = JsonRecords.withDefaults(Counts.class);
    counts.setObserved(Doubles.of(observed));
    return counts;
  }

  /** A column of costs or of workings under a name that we do not know looks just like this. */
  static void remarkOnGaps(Roles roles) {
    if (roles.probabilities.isEmpty()) {
      return;
    }
    List<Line> gaps =
        roles.states.stream()
            .filter(state -> roles.probabilities.stream().allMatch(row -> row.isEmptyAt(state)))
            .toList();
    if (2 * gaps.size() < roles.states.size()) {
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
    return row.estimates().count() < roles.states.size()
        && roles.states.stream()
            .anyMatch(
                state ->
                    row.name()
                        .toLowerCase(Locale.ROOT)
                        .endsWith("(" + state.name().toLowerCase(Locale.ROOT) + ")"))
        && row.name().matches("(?is)pr?\\b.*");
  }

  static Belief belief(Roles roles) throws InvalidTableException {
    Belief belief = JsonRecords.withDefaults(Belief.class);
    Optional<Line> counts =
        roles.probabilities.stream().filter(ProbabilityRows::isCounts).findFirst();
    if (counts.isPresent()) {
      belief.setCounts(counts(roles, counts.get()));
    } else if (!roles.probabilities.isEmpty()) {
      state(roles, belief);
    } else if (roles.log.isDraws()) {
      double[] uniform = new double[roles.states.size()];
      Arrays.fill(uniform, 1.0 / uniform.length);
      belief.setDistributions(List.of(Doubles.of(uniform)));
    }
    return belief;
  }

  private static void state(Roles roles, Belief belief) throws InvalidTableException {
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
        throw roles.ask(
            line,
            " again",
            "it only once, or whole distributions with a name each, as in \"Probability (sales)\"",
            Cure.LEAVE_OUT);
      }
    }
    requireOneReading(roles, precise, imprecise);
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
        throw roles.ask(
            row.line(),
            ", which may be a further view or a bound on the other probabilities",
            "whole distributions only, or one set of bounds; --leave-out drops a row or column",
            Cure.LEAVE_OUT);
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
