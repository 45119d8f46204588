package credal.formats.internal.meaning;

import credal.formats.internal.label.ProbabilityLabel;
import credal.formats.internal.label.Summary;
import credal.formats.internal.number.Numeral;
import credal.formats.internal.shape.Line;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.InvalidTableException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Works out what a line named like a summary would hold, to see if it does. */
final class SummaryCheck {
  /** Each is checked against the whole table, again whenever another turns out to be real. */
  static final int MOST_LINES = 40;

  /** How well a line's numbers fit its name. */
  enum Fit {
    EXACT,
    NEAR,
    NONE
  }

  private static final double NEAR = 0.01;

  private final Roles roles;
  private final List<Line> parts;
  private final List<Line> crossing;

  /** Each distribution over the parts, as stated and rescaled. */
  private final List<double[]> weights = new ArrayList<>();

  /**
   * Takes the lines that would be summed up, and those across them.
   *
   * @param overStates whether the parts are states, which may have probabilities
   */
  SummaryCheck(Roles roles, List<Line> parts, List<Line> crossing, boolean overStates)
      throws InvalidTableException {
    this.roles = roles;
    this.parts = parts;
    this.crossing = crossing;
    weights.add(DoubleStream.generate(() -> Double.NaN).limit(parts.size()).toArray());
    for (Line row : overStates ? roles.probabilities : List.<Line>of()) {
      if (isWhole(row, parts)) {
        double[] stated = ProbabilityRow.read(roles, row, parts).lower();
        double total = Arrays.stream(stated).sum();
        weights.add(stated);
        weights.add(Arrays.stream(stated).map(weight -> weight / total).toArray());
      }
    }
  }

  /** Returns whether a row of probabilities adds up to about 1 over these states alone. */
  static boolean isWhole(Line row, List<Line> states) {
    return miss(row, states) <= Line.ROUNDED_TOTAL;
  }

  private static double miss(Line row, List<Line> states) {
    ProbabilityLabel label = row.probabilities().orElseThrow();
    double total = states.stream().mapToDouble(state -> row.at(state).estimate()).sum();
    return label.side() == ProbabilityLabel.Side.NEITHER
        ? Math.abs(total / (label.percent() && total > 2 ? 100 : 1) - 1)
        : Double.NaN;
  }

  /** Returns whether the parts are sure to hold, so that a further state would change nothing. */
  boolean leavesNoProbability(Line column) {
    return !roles.probabilities.isEmpty()
        && roles.probabilities.stream()
            .allMatch(row -> row.at(column).isEmpty() && isWhole(row, parts));
  }

  /** Returns whether a further state would get what may be only the rounding of the others. */
  boolean leavesOnlyRounding(Line column) {
    return leavesNoProbability(column)
        && roles.probabilities.stream().anyMatch(row -> miss(row, parts) > 1e-9);
  }

  Fit fit(Line line) throws InvalidTableException {
    List<Line> filled = crossing.stream().filter(across -> !line.at(across).isEmpty()).toList();
    List<Summary> summaries = line.summaries();
    if (parts.size() < (summaries.contains(Summary.TOTAL) ? 1 : 2)) {
      return Fit.NONE;
    }
    if (filled.isEmpty()) {
      return line.filled().findAny().isPresent() ? Fit.EXACT : Fit.NONE;
    }
    List<double[]> values = new ArrayList<>();
    for (Line across : filled) {
      values.add(roles.numbers.read(across, parts));
    }
    double[] found = roles.numbers.read(line, filled);
    double[] room = filled.stream().mapToDouble(across -> rounding(line.at(across))).toArray();
    Fit best = Fit.NONE;
    for (Summary summary : summaries) {
      for (double[] weight : weights) {
        Fit fit = fit(summary, weight, values, found, room);
        best = fit.compareTo(best) < 0 ? fit : best;
      }
    }
    return best;
  }

  /**
   * Near means a little off throughout, or right but for a slip. An extreme is right or it is not.
   */
  private static Fit fit(
      Summary summary, double[] weights, List<double[]> values, double[] found, double[] room) {
    boolean extreme = summary == Summary.LEAST || summary == Summary.GREATEST;
    int exact = 0;
    int near = 0;
    int telling = 0;
    for (int i = 0; i < found.length; i++) {
      double expected = summary.of(values.get(i), weights);
      double size = Arrays.stream(values.get(i)).map(Math::abs).max().orElse(0);
      double miss = Math.abs(found[i] - expected);
      boolean right =
          miss
              <= 1e-9 * size
                  + (extreme || summary == Summary.TOTAL || summary == Summary.RANGE
                      ? 0
                      : Math.min(room[i], 0.1 * size));
      exact += right ? 1 : 0;
      near += right || miss <= NEAR * Math.abs(expected) ? 1 : 0;
      telling += right && Arrays.stream(values.get(i)).distinct().count() > 1 ? 1 : 0;
    }
    if (exact == found.length) {
      return Fit.EXACT;
    }
    return !extreme && (near == found.length || (telling > 1 && 2 * telling > found.length))
        ? Fit.NEAR
        : Fit.NONE;
  }

  /**
   * Returns half a unit of the last digit shown, or a whole one of decimals, which may be cut off.
   */
  private static double rounding(Cell cell) {
    double scale =
        cell.kind() == Cell.Kind.TEXT ? Numeral.of(cell.text()).map(Numeral::scale).orElse(1.0) : 1;
    int decimals =
        new BigDecimal(cell.estimate() / scale, new MathContext(14)).stripTrailingZeros().scale();
    return scale * (decimals > 0 ? Math.pow(10, -decimals) : 0.5);
  }
}
