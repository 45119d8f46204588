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
  private static final long serialVersionUID = 1;
  private static final Path CACHE = Path.of("bench", "target", "problems");

  private final double[][] options;
  private final double[][] gambles;
  private final double[] lowerBounds;
  private final double[][] intervals;

  private Instance(
      double[][] options, double[][] gambles, double[] lowerBounds, double[][] intervals) {
    this.options = options;
    this.gambles = gambles;
    this.lowerBounds = lowerBounds;
    this.intervals = intervals;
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
    double[] centre = random.doubles(states).toArray();
    double total = Arrays.stream(centre).sum();
    double[][] intervals = {
      Arrays.stream(centre).map(part -> 0.8 * part / total).toArray(),
      Arrays.stream(centre).map(part -> 1.2 * part / total).toArray()
    };
    double[][] utilities = new double[options][];
    Arrays.setAll(
        utilities, f -> random.doubles(states).map(u -> u + (double) f / options).toArray());
    return new Instance(utilities, new double[0][], new double[0], intervals);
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
                IntStream.range(0, gambles.length)
                    .mapToObj(i -> Assessment.ofGamble(gambles[i]).atLeast(lowerBounds[i]))
                    .toList());
    return problem
        .belief(intervals.length == 0 ? belief : belief.withIntervals(intervals[0], intervals[1]))
        .build();
  }

  private static Instance of(Problem problem) {
    List<Assessment> assessments = problem.belief().assessments();
    return new Instance(
        IntStream.range(0, problem.options().size())
            .mapToObj(problem::utilities)
            .toArray(double[][]::new),
        assessments.stream().map(made -> made.gamble().orElseThrow()).toArray(double[][]::new),
        assessments.stream().mapToDouble(made -> made.lower().orElseThrow()).toArray(),
        new double[0][]);
  }
}
