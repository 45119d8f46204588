package credal.bench.task;

import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.Problem;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Problems in which thousands of options tie. */
@Command(
    name = "ties",
    description = "Regret and questions among tied options, against maximality.")
public final class TiesBenchmark implements Runnable {
  private static final int STATES = 12;

  @Mixin Comparison comparison = new Comparison();

  @Override
  public void run() {
    Random random = new Random(1);
    List<Assessment> equallyLikely =
        IntStream.range(1, STATES)
            .mapToObj(
                s ->
                    Assessment.ofGamble(
                            IntStream.range(0, STATES)
                                .mapToDouble(t -> t == s ? 1 : t == s - 1 ? -1 : 0)
                                .toArray())
                        .between(0, 0))
            .toList();
    Problem tied = problem(4000, f -> shuffled(random), equallyLikely);
    compare(
        "Minimax regret on 4,000 tied options",
        tied,
        tied.toBuilder().criteria(Criterion.MINIMAX_REGRET));

    List<double[]> distinct = Stream.generate(() -> shuffled(random)).limit(6).toList();
    List<Assessment> rough =
        Comparison.names("s", STATES).stream()
            .map(state -> Assessment.ofEvent(state).between(0.04, 0.12))
            .toList();
    Problem repeated = problem(3000, f -> distinct.get(f % distinct.size()), rough);
    compare(
        "3 questions on 3,000 options of which 6 differ",
        repeated,
        repeated.toBuilder().questions(3));
  }

  private void compare(String task, Problem plain, Problem.Builder asked) {
    Problem.Builder maximality = plain.toBuilder();
    comparison.print(
        task,
        () -> Comparison.solve(asked),
        "maximality alone",
        () -> Comparison.solve(maximality));
  }

  private static Problem problem(
      int options, IntFunction<double[]> utilities, List<Assessment> assessments) {
    Problem.Builder problem = Problem.builder(Comparison.names("s", STATES));
    IntStream.range(0, options).forEach(f -> problem.option("o" + f, utilities.apply(f)));
    return problem.belief(Belief.vacuous().withAssessments(assessments)).build();
  }

  private static double[] shuffled(Random random) {
    return random.ints(0, STATES).distinct().limit(STATES).asDoubleStream().toArray();
  }
}
