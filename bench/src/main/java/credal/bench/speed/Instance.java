package credal.bench.speed;

import credal.cli.bench.Shape;
import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Problem;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A problem's numbers, in a form that can be cached on disk and handed to JMH's forks. */
final class Instance implements Serializable {
  private static final long serialVersionUID = 2;
  private static final Path CACHE = Path.of("bench", "target", "instances");

  private final double[][] options;

  /** Each assessment's gamble, and its lower bound with an upper one if it has one. */
  private final double[][] gambles;

  private final double[][] bounds;
  private final Kind kind;

  /** The numbers of the rest of the belief: lower and upper bounds, or possibilities. */
  private final double[][] part;

  /** What a belief has besides its assessments. */
  enum Kind {
    NOTHING,
    INTERVALS,
    CUMULATIVE,
    POSSIBILITY
  }

  private Instance(
      double[][] options, double[][] gambles, double[][] bounds, Kind kind, double[]... part) {
    this.options = options;
    this.gambles = gambles;
    this.bounds = bounds;
    this.kind = kind;
    this.part = part;
  }

  /** Generating takes far longer than solving, so each problem is generated once. */
  static Instance generated(Shape shape, long seed) {
    Path file = CACHE.resolve((shape + "-" + seed).replaceAll("\\W+", "-"));
    if (!Files.exists(file)) {
      System.err.println("Generating " + shape);
      Stored.write(file, of(shape.generate(seed)));
    }
    return Stored.read(file, Instance.class);
  }

  /** Uniform utilities plus an offset from 0 to 1, and each probability known to within a fifth. */
  static Instance withIntervals(int states, int options, long seed) {
    Random random = new Random(seed);
    double[] centre = normalised(random.doubles(states).toArray());
    double[][] utilities = new double[options][];
    Arrays.setAll(
        utilities, f -> random.doubles(states).map(u -> u + (double) f / options).toArray());
    double[][] none = {};
    return new Instance(
        utilities, none, none, Kind.INTERVALS, scaled(centre, 0.8, 0), scaled(centre, 1.2, 0));
  }

  /** Uniform utilities, and narrow bounds on either side of one distribution's expectations. */
  static Instance narrow(int states, int assessments, int options, long seed) {
    Random random = new Random(seed);
    double[] centre = normalised(random.doubles(states, 0.5, 1.5).toArray());
    double[][] gambles = uniform(random, assessments, states);
    double[][] bounds =
        Arrays.stream(gambles)
            .mapToDouble(gamble -> expectation(centre, gamble))
            .mapToObj(mean -> new double[] {mean - 0.005, mean + 0.005})
            .toArray(double[][]::new);
    return new Instance(uniform(random, options, states), gambles, bounds, Kind.NOTHING);
  }

  /** Which of 200 amounts to order, for a bell-shaped demand whose mean is roughly known. */
  static Instance stock(Kind kind, int states, long seed) {
    double peak = new Random(seed).nextDouble(0.4, 0.6);
    double[] demand = IntStream.range(0, states).mapToDouble(s -> (double) s / states).toArray();
    double[] bell =
        Arrays.stream(demand)
            .map(d -> Math.exp(-Math.pow((d - peak) / 0.12, 2) / 2) + 1e-4)
            .toArray();
    double[] p = normalised(bell);
    double[] cumulative = p.clone();
    Arrays.parallelPrefix(cumulative, Double::sum);
    double top = Arrays.stream(bell).max().orElseThrow();
    double[][] part =
        switch (kind) {
          case NOTHING -> new double[0][];
          case INTERVALS -> new double[][] {scaled(p, 0.7, 0), scaled(p, 1.3, 0)};
          case CUMULATIVE ->
              new double[][] {scaled(cumulative, 1, -0.05), scaled(cumulative, 1, 0.05)};
          case POSSIBILITY ->
              new double[][] {Arrays.stream(bell).map(height -> height / top).toArray()};
        };
    double[][] orders = new double[200][];
    Arrays.setAll(
        orders,
        i -> Arrays.stream(demand).map(d -> 7 * Math.min(i / 200.0, d) - 4 * i / 200.0).toArray());
    double mean = expectation(p, demand);
    return new Instance(
        orders, new double[][] {demand}, new double[][] {{mean - 0.005, mean + 0.005}}, kind, part);
  }

  private static double[] scaled(double[] probabilities, double factor, double shift) {
    return Arrays.stream(probabilities)
        .map(p -> Math.max(0, Math.min(1, factor * p + shift)))
        .toArray();
  }

  private static double[][] uniform(Random random, int rows, int columns) {
    double[][] table = new double[rows][];
    Arrays.setAll(table, i -> random.doubles(columns).toArray());
    return table;
  }

  private static double[] normalised(double[] parts) {
    return scaled(parts, 1 / Arrays.stream(parts).sum(), 0);
  }

  private static double expectation(double[] distribution, double[] gamble) {
    return IntStream.range(0, gamble.length).mapToDouble(s -> distribution[s] * gamble[s]).sum();
  }

  Problem toProblem() {
    Problem.Builder problem =
        Problem.builder(IntStream.range(0, options[0].length).mapToObj(s -> "s" + s).toList());
    for (int f = 0; f < options.length; f++) {
      problem.option("o" + f, options[f]);
    }
    Belief belief =
        Belief.vacuous()
            .withAssessments(
                IntStream.range(0, gambles.length).mapToObj(this::assessment).toList());
    return problem
        .belief(
            switch (kind) {
              case NOTHING -> belief;
              case INTERVALS -> belief.withIntervals(part[0], part[1]);
              case CUMULATIVE -> belief.withCumulative(part[0], part[1]);
              case POSSIBILITY -> belief.withPossibility(part[0]);
            })
        .build();
  }

  private Assessment assessment(int i) {
    Assessment made = Assessment.ofGamble(gambles[i]).atLeast(bounds[i][0]);
    return bounds[i].length == 1 ? made : made.atMost(bounds[i][1]);
  }

  private static Instance of(Problem problem) {
    List<Assessment> assessments = problem.belief().assessments();
    return new Instance(
        IntStream.range(0, problem.options().size())
            .mapToObj(problem::utilities)
            .toArray(double[][]::new),
        assessments.stream().map(made -> made.gamble().orElseThrow()).toArray(double[][]::new),
        assessments.stream()
            .map(made -> new double[] {made.lower().orElseThrow()})
            .toArray(double[][]::new),
        Kind.NOTHING);
  }
}
