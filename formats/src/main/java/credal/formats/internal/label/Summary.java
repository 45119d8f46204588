package credal.formats.internal.label;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a working row or column may hold, and the names that it goes by. */
public enum Summary {
  TOTAL(
      "(?:grand |sub ?)?totals?|sums?|summe|gesamt|totale|totaal|suma|somme",
      (values, weights) -> sum(values)),
  LEAST(
      "min|minimum|minima|lowest|smallest|worst|best|maximin|minimax|minimin|wald|pessimistic|conservative|optimistic|perfect information",
      (values, weights) -> Arrays.stream(values).min().orElseThrow()),
  GREATEST(
      "max|maximum|maxima|highest|largest|best|worst|maximax|minimax|wald|optimistic|pessimistic|conservative|perfect information",
      (values, weights) -> Arrays.stream(values).max().orElseThrow()),
  AVERAGE(
      "average|avg|mean|laplace|equally likely|equal likelihood|mittelwert|" + Names.EXPECTED,
      (values, weights) -> sum(values) / values.length),
  MEDIAN("median", (values, weights) -> median(values)),
  RANGE(
      "range|spread",
      (values, weights) ->
          Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow()),
  EXPECTATION("average|avg|mean|" + Names.EXPECTED, Summary::dot),
  /** What is never a state, and takes more than one option's payoffs or an unknown weight. */
  OTHER(
      "(?:max |maximum |minimax |expected )?(?:regret|opportunity loss)|savage.*|eol|evpi|evwpi|hurwicz.*|(?:criterion of )?realism|rank|ranking|variance|std|sd|st ?dev|std dev|standard deviation|score",
      (values, weights) -> Double.NaN);

  private static final Pattern CALCULATION = Pattern.compile(Names.CALCULATED);

  private final Pattern names;

  @SuppressWarnings("ImmutableEnumChecker") // A function holds no state.
  private final ToDoubleBiFunction<double[], double[]> formula;

  Summary(String names, ToDoubleBiFunction<double[], double[]> formula) {
    this.names =
        Pattern.compile(
            "(?:(?:row|column|col) )?(?:"
                + names
                + ")(?: (?:case|payoffs?|profit|cost|value|return|outcome|result|criterion|emv|ev))?(?: (?:in|of|per) (?:a |each )?(?:row|column))?");
    this.formula = formula;
  }

  /**
   * Returns all that a heading may name. "Worst" is the greatest of costs, and the least of gains.
   */
  public static List<Summary> namedBy(String heading) {
    String words = Labels.mainWords(heading);
    return Stream.of(values()).filter(summary -> summary.names.matcher(words).matches()).toList();
  }

  /** Returns whether a heading names a result of calculation, and never a state of the world. */
  public static boolean isCalculation(String heading) {
    String words = Labels.mainWords(heading);
    return OTHER.names.matcher(words).matches() || CALCULATION.matcher(words).matches();
  }

  /** Works it out, given the states' probabilities or NaN for each. */
  public double of(double[] values, double[] weights) {
    return formula.applyAsDouble(values, weights);
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  private static double dot(double[] values, double[] weights) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i] * weights[i]).sum();
  }

  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static final class Names {
    static final String CALCULATED =
        "emv|ev|eu|enpv|expectation|(?:expected|exp) (?:monetary value|value|payoff|profit|cost|return|utility|npv)(?: emv| ev)?|weighted (?:average|mean|sum)|erwartungswert";
    static final String EXPECTED = "e|expected|" + CALCULATED;
  }
}
