package credal.bench.task;

import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.Problem;
import credal.solver.Sensitivity;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Both run in the default memory. The first includes perfect information, as a user gets it. */
@Command(
    name = "doubt",
    description = "Thresholds of doubt, against one solve and against bisection.")
public final class DoubtBenchmark implements Runnable {
  /** Enough halvings for six digits. */
  private static final int HALVINGS = 22;

  @Mixin Comparison comparison = new Comparison();

  @Override
  public void run() {
    draws();
    stock();
  }

  private void draws() {
    int count = 50_000;
    Random random = new Random(1);
    double[] common =
        DoubleStream.generate(() -> random.nextGaussian(0, 200)).limit(count).toArray();
    Problem.Builder table = Problem.builder(Comparison.names("s", count));
    for (String option : Comparison.names("o", 20)) {
      double mean = random.nextDouble(900, 1000);
      table.option(
          option,
          Arrays.stream(common).map(shared -> shared + random.nextGaussian(mean, 80)).toArray());
    }
    Belief even =
        Belief.vacuous()
            .withDistributions(
                List.of(DoubleStream.generate(() -> 1.0 / count).limit(count).toArray()));
    Problem.Builder doubted = table.belief(even.withDoubt(2)).build().toBuilder();
    table.belief(even).sensitivity(true);
    comparison.print(
        "Thresholds of 20 options on 50,000 draws",
        () -> Comparison.solve(table),
        "one solve with a doubt of 2",
        () -> Comparison.solve(doubted));
  }

  private void stock() {
    double[] demand = IntStream.range(0, 1000).asDoubleStream().toArray();
    double[] bell =
        Arrays.stream(demand)
            .map(d -> Math.exp(-Math.pow((d - 480) / 120, 2) / 2) + 1e-4)
            .toArray();
    double total = Arrays.stream(bell).sum();
    double mean = Arrays.stream(demand).map(d -> d * bell[(int) d] / total).sum();
    Belief belief =
        Belief.of(Assessment.ofGamble(demand).between(mean - 5, mean + 5))
            .withIntervals(
                Arrays.stream(bell).map(height -> 0.7 * height / total).toArray(),
                Arrays.stream(bell).map(height -> 1.3 * height / total).toArray());
    Problem.Builder orders = Problem.builder(Comparison.names("s", demand.length)).belief(belief);
    IntStream.range(0, 200)
        .forEach(
            f ->
                orders.option(
                    "o" + f,
                    Arrays.stream(demand).map(d -> 7 * Math.min(5 * f, d) - 4 * 5 * f).toArray()));
    Problem problem = orders.build();
    orders.sensitivity(true);
    List<Sensitivity.Threshold> thresholds =
        Comparison.solve(orders).sensitivity().orElseThrow().thresholds();
    comparison.print(
        "Thresholds of 200 options under intervals and a mean",
        () -> Comparison.solve(orders),
        "bisection on each option",
        () -> bisectEach(problem, thresholds));
  }

  /** Solves once at each end for all options, and checks the thresholds that it finds. */
  private static void bisectEach(Problem problem, List<Sensitivity.Threshold> expected) {
    Problem.Builder builder = problem.toBuilder();
    DoubleFunction<List<String>> maximal =
        doubt ->
            Comparison.solve(builder.belief(problem.belief().withDoubt(doubt)))
                .choice(Criterion.MAXIMALITY);
    List<String> always = maximal.apply(1);
    List<String> ever = maximal.apply(1000);
    for (Sensitivity.Threshold each : expected) {
      double low = 1;
      double high =
          always.contains(each.name())
              ? 1
              : ever.contains(each.name()) ? 1000 : Double.POSITIVE_INFINITY;
      for (int step = 0; step < HALVINGS && high > 1 && high <= 1000; step++) {
        double middle = Math.sqrt(low * high);
        boolean kept = maximal.apply(middle).contains(each.name());
        low = kept ? low : middle;
        high = kept ? middle : high;
      }
      if (Math.abs(Math.min(high, 2000) / each.doubt().orElse(2000) - 1) > 1e-5) {
        throw new IllegalStateException("Bisection finds " + high + " in place of " + each);
      }
    }
  }
}
