package credal.formats.internal.meaning;

import credal.common.text.Wording;
import credal.formats.internal.label.ProbabilityLabel;
import credal.formats.internal.label.ProbabilityLabel.Side;
import credal.formats.internal.number.Numeral;
import credal.formats.internal.number.RangeText;
import credal.formats.internal.number.RangeText.Bounds;
import credal.formats.internal.number.RangeText.Form;
import credal.formats.internal.shape.Line;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.InvalidTableException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One row of probabilities, read. An empty cell is no bound.
 *
 * @param line the row
 * @param label its heading
 * @param bounds what it says of each state
 * @param precise whether it is a whole distribution
 */
record ProbabilityRow(Line line, ProbabilityLabel label, List<Bounds> bounds, boolean precise) {
  static ProbabilityRow read(Roles roles, Line line, List<Line> states)
      throws InvalidTableException {
    ProbabilityLabel label = line.probabilities().orElseThrow();
    if (line.isUnscaled()) {
      return scaled(roles, line, states);
    }
    boolean percent = label.percent() && areInPercent(roles, line, states);
    List<Bounds> stated = new ArrayList<>();
    for (Line state : states) {
      stated.add(
          line.at(state).isEmpty()
              ? new Bounds(0, 1)
              : read(roles, line, state, label.side(), percent));
    }
    boolean points =
        stated.stream().allMatch(each -> each.lower() == each.upper())
            && states.stream()
                .allMatch(
                    state ->
                        !Double.isNaN(line.estimate(state))
                            || RangeText.of(line.at(state).text())
                                .filter(range -> range.form() != Form.EXACTLY)
                                .isEmpty());
    // "Probability (low growth)" is one view of the future, and no lower bound.
    boolean view =
        !label.source().isEmpty()
            && Math.abs(stated.stream().mapToDouble(Bounds::lower).sum() - 1) < 1e-9;
    if (label.side() == Side.NEITHER || (points && view)) {
      return new ProbabilityRow(line, label, stated, points);
    }
    return new ProbabilityRow(
        line,
        label,
        stated.stream()
            .map(
                each ->
                    label.side() == Side.LOWER
                        ? new Bounds(each.lower(), 1)
                        : new Bounds(0, each.upper()))
            .toList(),
        false);
  }

  /** Reads weights or counts, which every state must have. */
  static double[] amounts(Roles roles, Line line, List<Line> states) throws InvalidTableException {
    double[] amounts = roles.numbers.read(line, states);
    for (int i = 0; i < amounts.length; i++) {
      if (Double.isNaN(amounts[i])) {
        Line state = states.get(i);
        throw roles
            .grid
            .fault(
                line.at(state),
                "a number for "
                    + state.heading().cell().quoted()
                    + ", even if it is 0; or --leave-out with that heading if it is no state")
            .offering(Cure.LEAVE_OUT, state.flagValue());
      }
    }
    return amounts;
  }

  private static ProbabilityRow scaled(Roles roles, Line line, List<Line> states)
      throws InvalidTableException {
    double[] weights = amounts(roles, line, states);
    double total = Arrays.stream(weights).sum();
    if (total == 0 || Double.isInfinite(total)) {
      throw roles.ask(
          line,
          " adding up to " + Wording.number(total),
          "weights that can be scaled to add up to 1",
          Cure.LEAVE_OUT);
    }
    // Weights that are probabilities already keep their digits.
    double scale = Math.abs(total - 1) < 1e-12 ? 1 : total;
    List<Bounds> shares =
        Arrays.stream(weights)
            .mapToObj(weight -> new Bounds(weight / scale, weight / scale))
            .toList();
    return new ProbabilityRow(line, line.probabilities().orElseThrow(), shares, true);
  }

  double[] lower() {
    return bounds.stream().mapToDouble(Bounds::lower).toArray();
  }

  /** Under "Probability (%)" a workbook holds 0.3 where it shows 30%. */
  private static boolean areInPercent(Roles roles, Line line, List<Line> states)
      throws InvalidTableException {
    List<Numeral> bare =
        roles.probabilities.stream()
            .filter(row -> row.probabilities().orElseThrow().percent())
            .flatMap(Line::filled)
            .flatMap(cell -> RangeText.of(cell.text()).stream())
            .flatMap(range -> range.numerals().stream())
            .filter(numeral -> !numeral.isPercentage())
            .toList();
    if (bare.stream().anyMatch(numeral -> numeral.estimate() > 1 + Line.ROUNDED_TOTAL)) {
      return true;
    }
    boolean complete =
        roles.probabilities.stream()
            .anyMatch(
                row ->
                    row.probabilities().orElseThrow().side() != Side.LOWER
                        && states.stream().noneMatch(state -> row.at(state).isEmpty()));
    if (!complete && bare.stream().anyMatch(numeral -> numeral.estimate() > 0)) {
      throw roles.fault(
          line,
          " over numbers that may be fractions of 1 or percentages",
          "a % sign on each, or none in the heading");
    }
    return false;
  }

  private static Bounds read(Roles roles, Line line, Line state, Side side, boolean percent)
      throws InvalidTableException {
    double plain = percent || !roles.numbers.isPlain(line, state) ? -1 : line.estimate(state);
    if (plain >= 0 && plain <= 1) {
      return new Bounds(plain, plain);
    }
    Cell cell = line.at(state);
    String found = cell.quoted() + " for " + state.heading().cell().quoted();
    if (cell.kind() != Cell.Kind.TEXT) {
      int shift = percent && !cell.text().endsWith("%") ? 2 : 0;
      double value =
          BigDecimal.valueOf(roles.numbers.read(cell)).movePointLeft(shift).doubleValue();
      return checked(roles, cell, found, new Bounds(value, value));
    }
    RangeText range =
        RangeText.of(cell.text())
            .filter(
                typed ->
                    typed.numerals().stream().allMatch(numeral -> numeral.currency().isEmpty()))
            .orElseThrow(
                () ->
                    roles.grid.fault(
                        cell,
                        found,
                        "a probability such as 0.3 or 30%, a range such as 20-40%, or an empty cell"));
    boolean fitsSide =
        range.form() == Form.EXACTLY
            || side == Side.NEITHER
            || range.form() == (side == Side.LOWER ? Form.AT_LEAST : Form.AT_MOST);
    if (!fitsSide) {
      throw roles.grid.fault(cell, found, "one number, since the heading names a bound");
    }
    double[] values = new double[range.numbers().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = roles.numbers.read(cell.withText(range.numbers().get(i)));
    }
    return checked(
        roles,
        cell,
        found,
        range
            .bounds(values, percent)
            .orElseThrow(
                () -> roles.grid.fault(cell, found, "a % sign on both numbers, or on neither")));
  }

  private static Bounds checked(Roles roles, Cell cell, String found, Bounds bounds)
      throws InvalidTableException {
    double most = Math.max(bounds.lower(), bounds.upper());
    if (bounds.lower() < 0 || bounds.upper() < 0 || most > 1) {
      boolean likePercent = most > 1 && most <= 100 && !cell.text().contains("%");
      throw roles.grid.fault(
          cell,
          found,
          "a probability from 0 to 1"
              + (likePercent
                  ? " (this looks like a percentage: add its % sign, or put \"(%)\" in the heading)"
                  : ""));
    }
    if (bounds.lower() > bounds.upper()) {
      throw roles.grid.fault(cell, found, "the smaller number first");
    }
    return bounds;
  }
}
