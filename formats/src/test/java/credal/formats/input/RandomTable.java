package credal.formats.input;

import credal.json.JsonRecords;
import credal.schemas.Assessment;
import credal.schemas.Belief;
import credal.schemas.DecisionProblem;
import credal.schemas.Option;
import credal.schemas.ProbabilityBounds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random problem, and a table of it in a random mixture of the layouts. */
final class RandomTable {
  final DecisionProblem problem = JsonRecords.withDefaults(DecisionProblem.class);

  /** Whether the table has something that the reader need not understand. */
  boolean obscure;

  private final Random random;
  private final Belief belief = JsonRecords.withDefaults(Belief.class);
  private final List<String> states;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> header = new ArrayList<>();
  private final int scale;
  private final boolean decimalComma;

  RandomTable(Random random) {
    this.random = random;
    scale = pick(1, 1, 1000, 1_000_000);
    decimalComma = random.nextInt(4) == 0;
    states = some(2, "Low", "Mid", "High", "Boom", "dry year", "Überschuss", "Status quo", "S 7");
    header.add(pick("Option", "Alternative", "Decision"));
    header.addAll(states);
    List<Option> options = new ArrayList<>();
    for (String name :
        some(2, "small", "large", "lease", "Do nothing", "Plan B", "buy, then sell")) {
      List<Double> payoffs =
          states.stream()
              .map(state -> scale * (double) pick(1, 1, -1) * random.nextInt(101, 900))
              .toList();
      options.add(new Option(name, payoffs));
      add(name, payoffs.stream().map(this::money));
    }
    problem.setStates(states);
    problem.setOptions(options);
    problem.setBelief(belief);
  }

  /** Returns the table's cells, row by row. */
  List<List<String>> layOut() {
    if (random.nextInt(8) == 0) {
      return onePayoffALine();
    }
    workingColumns();
    boolean oriented = probabilities();
    if (oriented && random.nextInt(4) == 0) {
      assessment();
    }
    if (random.nextInt(4) == 0) {
      addColumn(pick("Notes", "Comment"), row -> row == 0 ? "see plan 2, page 4" : "");
    }
    rows.add(0, header);
    rows.forEach(row -> row.addAll(Collections.nCopies(header.size() - row.size(), "")));
    boolean turned = random.nextInt(3) == 0;
    if (turned) {
      header.set(0, pick("Scenario", "State of nature"));
      obscure |= !oriented;
    }
    List<List<String>> table = turned ? transposed() : rows;
    if (random.nextInt(4) == 0) {
      table.add(0, List.of("", turned ? "Alternatives" : "States of nature"));
    }
    if (random.nextInt(4) == 0) {
      table.add(0, List.of("Payoff table for 2024"));
    }
    if (random.nextInt(4) == 0) {
      table.add(List.of("Source: our own estimates"));
    }
    return table;
  }

  /** Returns whether it added any. */
  private boolean probabilities() {
    int[] percent = distribution();
    switch (random.nextInt(7)) {
      case 0 -> {
        add(
            pick("Prob", "Probabilities", "P(state)", "Chance", "Likelihood"),
            Arrays.stream(percent).mapToObj(this::share));
        Collections.rotate(rows, random.nextInt(2));
      }
      case 1 -> {
        obscure = true;
        add(pick("Weight", "Gewicht", "w", ""), Arrays.stream(percent).mapToObj(this::share));
      }
      case 2 -> {
        String form = pick("%s (p=%s)", "%s (%s)", "%s, P = %s");
        IntStream.range(0, percent.length)
            .forEach(s -> header.set(s + 1, form.formatted(states.get(s), share(percent[s]))));
      }
      case 3 -> {
        int[] other = distribution();
        add("Probability (sales)", Arrays.stream(percent).mapToObj(this::share));
        add("Probability (finance)", Arrays.stream(other).mapToObj(this::share));
        belief.setDistributions(List.of(fractions(percent, 0), fractions(other, 0)));
        return true;
      }
      case 4, 5 -> {
        bounds(percent);
        return true;
      }
      default -> {
        return false;
      }
    }
    belief.setDistributions(List.of(fractions(percent, 0)));
    return true;
  }

  private void bounds(int[] percent) {
    belief.setIntervals(new ProbabilityBounds(fractions(percent, -3), fractions(percent, 3)));
    if (random.nextBoolean()) {
      add(
          pick("min probability", "Prob (low)", "P min"),
          Arrays.stream(percent).mapToObj(p -> share(p - 3)));
      add(
          pick("max probability", "Prob (high)", "P max"),
          Arrays.stream(percent).mapToObj(p -> share(p + 3)));
    } else {
      add(
          "Probability",
          Arrays.stream(percent)
              .mapToObj(
                  p ->
                      pick(
                          (p - 3) + "-" + (p + 3) + "%",
                          (p - 3) + "% to " + (p + 3) + "%",
                          "[" + decimal(p - 3) + ", " + decimal(p + 3) + "]",
                          p + "% ± 3%")));
    }
  }

  private void assessment() {
    List<Double> gamble = states.stream().map(state -> (double) random.nextInt(-3, 4)).toList();
    belief.setAssessments(List.of(new Assessment(gamble, null, -3.0, null, null)));
    add("a bet", gamble.stream().map(value -> Integer.toString(value.intValue())));
    addColumn("at least", row -> row == rows.size() - 1 ? "-3" : "");
    addColumn("at most", row -> "");
  }

  private void workingColumns() {
    for (String name : some(0, "Total", "Min", "Max", "Average")) {
      addColumn(
          name,
          row -> {
            var all =
                problem.getOptions().get(row).getUtilities().stream()
                    .mapToDouble(value -> value)
                    .summaryStatistics();
            return money(
                switch (name) {
                  case "Total" -> all.getSum();
                  case "Min" -> all.getMin();
                  case "Max" -> all.getMax();
                  default -> Math.rint(all.getAverage());
                });
          });
    }
  }

  private List<List<String>> onePayoffALine() {
    List<List<String>> lines = new ArrayList<>(List.of(List.of("option", "state", "payoff")));
    for (List<String> row : rows) {
      IntStream.range(0, states.size())
          .forEach(s -> lines.add(List.of(row.get(0), states.get(s), row.get(s + 1))));
    }
    return lines;
  }

  private List<List<String>> transposed() {
    return new ArrayList<>(
        IntStream.range(0, header.size())
            .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
            .toList());
  }

  private void add(String name, Stream<String> cells) {
    rows.add(new ArrayList<>(Stream.concat(Stream.of(name), cells).toList()));
  }

  private void addColumn(String name, IntFunction<String> cell) {
    for (int row = 0; row < rows.size(); row++) {
      rows.get(row).addAll(Collections.nCopies(header.size() - rows.get(row).size(), ""));
      rows.get(row).add(cell.apply(row));
    }
    header.add(name);
  }

  private int[] distribution() {
    int[] percent = IntStream.range(0, states.size()).map(state -> random.nextInt(4, 20)).toArray();
    percent[random.nextInt(percent.length)] += 100 - Arrays.stream(percent).sum();
    return percent;
  }

  private static List<Double> fractions(int[] percent, int shift) {
    return Arrays.stream(percent).mapToObj(p -> (p + shift) / 100.0).toList();
  }

  private String share(int percent) {
    return pick(percent + "%", decimal(percent), decimal(percent));
  }

  private String decimal(int percent) {
    return BigDecimal.valueOf(percent, 2).toString().replace('.', decimalComma ? ',' : '.');
  }

  private String money(double value) {
    long size = Math.abs((long) value);
    String digits =
        scale > 1 && size % scale == 0 && random.nextBoolean()
            ? size / scale + (scale == 1000 ? "k" : "M")
            : Long.toString(size);
    return (value < 0 ? pick("-%s", "-$%s", "(%s)") : pick("%s", "$%s")).formatted(digits);
  }

  private List<String> some(int least, String... names) {
    List<String> shuffled = new ArrayList<>(List.of(names));
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, least + random.nextInt(4));
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
