package credal.formats.internal.meaning;

import credal.formats.internal.label.ProbabilityLabel;
import credal.formats.internal.label.Summary;
import credal.formats.internal.shape.Line;
import credal.formats.internal.shape.Worked;
import credal.formats.internal.sheet.InvalidTableException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
  private final boolean overStates;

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
    this.overStates = overStates;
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
    double total = states.stream().mapToDouble(row::estimate).sum();
    if (row.isUnscaled()) {
      return total > 0 ? 0 : Double.NaN;
    }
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
    double[] room =
        filled.stream().mapToDouble(across -> Worked.rounding(line.at(across))).toArray();
    if (summaries.contains(Summary.OTHER) && (isRegret(line) || isHurwicz(line))) {
      return Fit.EXACT;
    }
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
   * Returns whether a line holds each option's greatest or expected regret, of gains or of costs.
   */
  boolean isRegret(Line line) {
    if (!overStates || crossing.size() < 2) {
      return false;
    }
    double[][] payoffs = payoffs();
    for (int sign : new int[] {1, -1}) {
      double[] best =
          IntStream.range(0, parts.size())
              .mapToDouble(
                  state ->
                      Stream.of(payoffs).mapToDouble(row -> sign * row[state]).max().orElseThrow())
              .toArray();
      List<double[]> regrets =
          Stream.of(payoffs)
              .map(
                  row ->
                      IntStream.range(0, best.length)
                          .mapToDouble(i -> best[i] - sign * row[i])
                          .toArray())
              .toList();
      if (showsEach(line, i -> Summary.GREATEST.of(regrets.get(i), best))
          || weights.stream()
              .anyMatch(
                  weight -> showsEach(line, i -> Summary.EXPECTATION.of(regrets.get(i), weight)))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether one optimism, in whole percent, gives each option's Hurwicz value. */
  private boolean isHurwicz(Line line) {
    if (!overStates || crossing.size() < 2) {
      return false;
    }
    double[][] payoffs = payoffs();
    double[] least = Stream.of(payoffs).mapToDouble(row -> Summary.LEAST.of(row, row)).toArray();
    double[] spread = Stream.of(payoffs).mapToDouble(row -> Summary.RANGE.of(row, row)).toArray();
    return DoubleStream.concat(
            IntStream.rangeClosed(0, 100).mapToDouble(percent -> percent / 100.0),
            DoubleStream.of(1 / 3.0, 2 / 3.0))
        .anyMatch(optimism -> showsEach(line, i -> least[i] + optimism * spread[i]));
  }

  /** Returns whether a line is some summary of the parts, whatever its name. */
  boolean isExactly(Line line, Summary summary) {
    double[][] payoffs = payoffs();
    boolean rounded = summary == Summary.AVERAGE || summary == Summary.EXPECTATION;
    return weights.stream()
        .anyMatch(
            weight ->
                IntStream.range(0, payoffs.length)
                    .allMatch(
                        i -> {
                          double value = summary.of(payoffs[i], weight);
                          return rounded
                              ? Worked.shows(line, crossing.get(i), value)
                              : Math.abs(line.estimate(crossing.get(i)) - value)
                                  <= 1e-9 * Math.abs(value);
                        }));
  }

  private boolean showsEach(Line line, IntToDoubleFunction value) {
    return IntStream.range(0, crossing.size())
        .allMatch(
            i ->
                line.isEmptyAt(crossing.get(i))
                    || Worked.shows(line, crossing.get(i), value.applyAsDouble(i)));
  }

  /** Returns estimates, like those of the line that they are held against. */
  private double[][] payoffs() {
    return crossing.stream()
        .map(across -> parts.stream().mapToDouble(across::estimate).toArray())
        .toArray(double[][]::new);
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
}
