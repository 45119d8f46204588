package credal.cli.internal.kafka;

import static java.util.Comparator.comparingLong;

import credal.cli.CommandFailure;
import credal.cli.ExitCodes;
import credal.cli.output.Format;
import credal.cli.output.Progress;
import credal.client.CredalClient;
import credal.formats.input.UnreadableInputException;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Stats;
import credal.schemas.Status;
import credal.server.CredalServer;
import credal.solver.Algorithm;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code credal demo}: the whole service, end to end, on this machine. */
@Command(
    name = "demo",
    header = "Send the examples through a local Kafka broker and two workers.",
    description = "Prints the results and each algorithm's latency, then stops everything.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DemoCommand implements Callable<Integer> {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final Duration TIME_PER_ALGORITHM = Duration.ofMillis(400);
  private static final int LEAST_RUNS = 3;
  private static final String LATENCY_ROW = "  %-16s  %9s  %15s  %10s";

  @Spec private CommandSpec command;

  @Option(
      names = "--keep",
      description = "Leave the broker and workers running until Ctrl-C, and serve the page.")
  private boolean keep;

  @Option(names = "--port", paramLabel = "N", description = "The broker's. Default: a free one.")
  private int port;

  @Override
  public Integer call() throws IOException, UnreadableInputException, InterruptedException {
    PrintWriter out = command.commandLine().getOut();
    try (DemoFleet fleet = new DemoFleet()) {
      out.println("Starting a Kafka broker and two workers...");
      String broker = fleet.start(port);
      try (CredalClient client = CredalClient.connect(broker)) {
        out.printf("Publishing the examples to %s.%n%n", broker);
        Format table = Format.table(out);
        for (String name : Examples.SMALL) {
          DecisionProblem problem = Examples.read(name);
          table.print(solve(client, problem), problem);
        }
        compareAlgorithms(client, table, out);
      }
      if (keep) {
        serveUntilStopped(broker, fleet.metricsUrls(), out);
      }
      out.printf("%nNext, try: credal solve examples/harvest.json --explain%n");
    }
    return ExitCodes.OK;
  }

  private static void serveUntilStopped(String broker, List<String> metricsUrls, PrintWriter out)
      throws IOException, InterruptedException {
    try (CredalServer server =
        CredalServer.builder()
            .address(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
            .kafka(Map.of("bootstrap.servers", broker), client -> {})
            .start()) {
      out.printf("%nThe page is at %s%n", server.uri());
      out.printf("Still running; Ctrl-C stops it. From another terminal, try:%n");
      out.printf("  credal submit --bootstrap-server %s examples/harvest.json%n", broker);
      metricsUrls.forEach(url -> out.println("  curl " + url));
      server.awaitTermination();
    }
  }

  private void compareAlgorithms(CredalClient client, Format table, PrintWriter out)
      throws IOException, UnreadableInputException, InterruptedException {
    DecisionProblem problem = Examples.read(Examples.LARGE);
    table.print(solve(client, problem), problem);
    List<String> latencies = new ArrayList<>();
    latencies.add(LATENCY_ROW.formatted("Algorithm", "median ms", "linear programs", "iterations"));
    try (Progress progress = Progress.on(command.commandLine().getErr())) {
      for (Algorithm algorithm : Algorithm.values()) {
        if (algorithm != Algorithm.AUTO) {
          progress.show("Timing " + algorithm);
          problem.setAlgorithm(algorithm.name());
          Stats median = medianRun(client, problem);
          latencies.add(
              LATENCY_ROW.formatted(
                  median.getAlgorithm(),
                  String.format(Locale.ROOT, "%.2f", median.getSolveMicros() / 1000.0),
                  median.getLinearPrograms(),
                  median.getIterations()));
        }
      }
    }
    out.printf(
        "%nEach algorithm's latency on %s (%d options, %d states), in a JVM still warming up:%n",
        problem.getId(), problem.getOptions().size(), problem.getStates().size());
    latencies.forEach(out::println);
  }

  private static Stats medianRun(CredalClient client, DecisionProblem problem)
      throws InterruptedException {
    List<Stats> runs = new ArrayList<>();
    long start = System.nanoTime();
    while (runs.size() < LEAST_RUNS || System.nanoTime() - start < TIME_PER_ALGORITHM.toNanos()) {
      runs.add(solve(client, problem).getStats());
    }
    runs.sort(comparingLong(Stats::getSolveMicros));
    return runs.get(runs.size() / 2);
  }

  private static DecisionResult solve(CredalClient client, DecisionProblem problem)
      throws InterruptedException {
    try {
      DecisionResult result = client.submit(problem).get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      if (result.getStatus() != Status.OK) {
        throw new CommandFailure(result.getId() + " was not solved: " + result.getError());
      }
      return result;
    } catch (ExecutionException | TimeoutException e) {
      throw new CommandFailure("no result came for " + problem.getId() + ": " + e, e);
    }
  }
}
