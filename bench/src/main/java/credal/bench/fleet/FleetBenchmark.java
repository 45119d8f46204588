package credal.bench.fleet;

import static credal.bench.fleet.FleetMeasurements.rate;

import credal.broker.LocalBroker;
import credal.schemas.Assessment;
import credal.schemas.Belief;
import credal.schemas.Codec;
import credal.schemas.DecisionProblem;
import credal.schemas.Doubles;
import credal.schemas.Option;
import credal.solver.Algorithm;
import credal.solver.Generator;
import credal.solver.Problem;
import credal.worker.Delivery;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.kafka.common.utils.Utils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code bench/run fleet}: three ratios in each delivery mode, on a broker in this process. */
@Command(
    name = "fleet",
    description = "A worker's rate and latency against a bare echo, and two workers against one.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class FleetBenchmark implements Callable<Integer> {
  private static final int VARIETY = 48;

  @Spec private CommandSpec command;

  @CommandLine.Option(
      names = "--rounds",
      description = "Rounds, of which the one with the median ratio counts. Default: 5.")
  private int rounds = 5;

  @CommandLine.Option(
      names = "--warmups",
      description = "Rounds before those, in which the JIT does most of its work. Default: 4.")
  private int warmups = 4;

  @CommandLine.Option(
      names = "--scale",
      description = "Multiplies every count of records. Default: 1.")
  private double scale = 1;

  @CommandLine.Option(
      names = "--delivery",
      split = ",",
      description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  private List<Delivery> modes = List.of(Delivery.values());

  @CommandLine.Option(
      names = "--measure",
      split = ",",
      description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  private List<Measure> measures = List.of(Measure.values());

  /** For picocli. */
  public FleetBenchmark() {}

  @Override
  public Integer call() throws IOException {
    Path data = Files.createTempDirectory("credal-fleet");
    try (LocalBroker broker = LocalBroker.start(data)) {
      FleetMeasurements on = new FleetMeasurements(broker.bootstrapServers());
      PrintWriter out = command.commandLine().getOut();
      out.println("| Measure | Delivery | Measured | Baseline | Ratio | All rounds |");
      out.println("|---|---|---|---|---|---|");
      for (Measure measure : measures) {
        for (Delivery mode : modes) {
          out.println(row(measure, mode, on));
          out.flush();
        }
      }
    } finally {
      Utils.delete(data.toFile());
    }
    return 0;
  }

  private String row(Measure measure, Delivery mode, FleetMeasurements on) {
    int cores = Runtime.getRuntime().availableProcessors();
    int count = (int) Math.max(24, measure.records * scale);
    List<byte[]> problems =
        measure == Measure.SCALING
            ? problems(Generator.of(16, 16, 64, 64, 64), Algorithm.SORTED)
            : smallProblems();
    List<Round> sorted =
        switch (measure) {
          case RATE -> {
            try (TrialTopics backlog = on.backlog(problems, count)) {
              yield alternate(
                  () -> rate(topics -> new WorkerService(topics, mode, cores), backlog, count),
                  () -> rate(topics -> new Echo(topics, mode, true), backlog, count));
            }
          }
          case SCALING ->
              alternate(
                  () -> on.fleetRate(mode, 2, problems, count),
                  () -> on.fleetRate(mode, 1, problems, count));
          case LATENCY ->
              alternate(
                  () ->
                      on.latency(topics -> new WorkerService(topics, mode, cores), problems, count),
                  () -> on.latency(topics -> new Echo(topics, mode, false), problems, count));
        };
    Round median = sorted.get(rounds / 2);
    return String.format(
        Locale.ROOT,
        "| %s | %s | %,.1f | %,.1f | %.2f | %.2f to %.2f |",
        measure.title,
        mode,
        median.measured,
        median.baseline,
        median.ratio(),
        sorted.get(0).ratio(),
        sorted.get(rounds - 1).ratio());
  }

  /**
   * Returns the rounds in order of their ratios. Each measures both sides, one right after the
   * other, so that a drift in the machine's speed falls on both.
   */
  private List<Round> alternate(DoubleSupplier measured, DoubleSupplier baseline) {
    List<Round> all = new ArrayList<>();
    while (all.size() < warmups + rounds) {
      all.add(new Round(measured.getAsDouble(), baseline.getAsDouble()));
    }
    return all.stream().skip(warmups).sorted(Comparator.comparingDouble(Round::ratio)).toList();
  }

  private static List<byte[]> smallProblems() {
    return problems(Generator.of(4, 4, 16, 5, 11), Algorithm.AUTO);
  }

  private static List<byte[]> problems(Generator generator, Algorithm algorithm) {
    Codec<DecisionProblem> codec = Codec.problems();
    return IntStream.range(0, VARIETY)
        .mapToObj(seed -> codec.encode(toRecord(generator.generate(seed), algorithm)))
        .toList();
  }

  private static DecisionProblem toRecord(Problem problem, Algorithm algorithm) {
    List<Option> options =
        IntStream.range(0, problem.options().size())
            .mapToObj(i -> new Option(problem.options().get(i), Doubles.of(problem.utilities(i))))
            .toList();
    List<Assessment> assessments =
        problem.belief().assessments().stream()
            .map(
                it ->
                    new Assessment(
                        Doubles.of(it.gamble().orElseThrow()),
                        null,
                        it.lower().orElseThrow(),
                        null,
                        null))
            .toList();
    return DecisionProblem.newBuilder()
        .setStates(problem.states())
        .setOptions(options)
        .setBelief(Belief.newBuilder().setAssessments(assessments).build())
        .setAlgorithm(algorithm.name())
        .build();
  }

  private record Round(double measured, double baseline) {
    double ratio() {
      return measured / baseline;
    }
  }

  private enum Measure {
    RATE("Small problems a second, worker against echo", 1_000_000),
    SCALING("Solver-bound problems a second, two workers against one", 1440),
    LATENCY("Median milliseconds when idle, worker against echo", 150);

    final String title;
    final int records;

    Measure(String title, int records) {
      this.title = title;
      this.records = records;
    }
  }
}
