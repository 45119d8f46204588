package credal.bench.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.cli.Main;
import credal.server.CredalServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code bench/run http}: the route's rate beside an empty route's, and under overload. */
@Command(name = "http", description = "The HTTP route against an empty one, and under overload.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class HttpBenchmark implements Callable<Integer> {
  /** The problems of the fleet benchmark. */
  private static final String GENERATE =
      "generate --states=4 --assessments=4 --options=16 --maximal=5 --interval-dominant=11"
          + " --seed=0 --count=48";

  private static final int CONNECTIONS = 64;
  private static final int QUEUE = 256;
  private static final int OVERLOAD = 10;
  private static final List<byte[]> EMPTY =
      List.of("GET /health/live HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));

  @Spec private CommandSpec command;

  @Option(names = "--millis", description = "Each run's length. Default: ${DEFAULT-VALUE}.")
  private int millis = 3000;

  @Option(names = "--rounds", description = "Default: ${DEFAULT-VALUE}.")
  private int rounds = 5;

  @Option(names = "--warmups", description = "Default: ${DEFAULT-VALUE}.")
  private int warmups = 6;

  @Override
  public Integer call() throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (CredalServer server =
        CredalServer.builder()
            .address(new InetSocketAddress(loopback, 0))
            .maxQueue(QUEUE)
            .start()) {
      InetSocketAddress address = new InetSocketAddress(loopback, server.uri().getPort());
      List<byte[]> problems = problems();
      double usual = compareRoutes(address, problems);
      Map<Integer, Double> overloaded = load(address, problems, OVERLOAD * QUEUE);
      print("%nOn %,d connections, %d times what the queue holds:", OVERLOAD * QUEUE, OVERLOAD);
      overloaded.forEach(
          (code, rate) -> print("  %,.0f replies a second with code %d", rate, code));
      print("Straight afterwards: %.2f of the usual rate", okRate(address, problems) / usual);
      return Set.of(200, 503).containsAll(overloaded.keySet()) ? 0 : 1;
    }
  }

  /** Takes the routes in turn, and returns the median rate of solving. */
  private double compareRoutes(InetSocketAddress address, List<byte[]> problems)
      throws IOException {
    double[] solved = new double[rounds];
    double[] empty = new double[rounds];
    double[] ratios = new double[rounds];
    for (int round = -warmups; round < rounds; round++) {
      int place = Math.max(0, round);
      solved[place] = okRate(address, problems);
      empty[place] = okRate(address, EMPTY);
      ratios[place] = solved[place] / empty[place];
    }
    List.of(solved, empty, ratios).forEach(Arrays::sort);
    int median = rounds / 2;
    print(
        "| /v1/solve, a second | /health/live, a second | Ratio | Its range |%n|---|---|---|---|");
    print(
        "| %,.0f | %,.0f | %.2f | %.2f to %.2f |",
        solved[median], empty[median], ratios[median], ratios[0], ratios[rounds - 1]);
    return solved[median];
  }

  private double okRate(InetSocketAddress address, List<byte[]> requests) throws IOException {
    Map<Integer, Double> rates = load(address, requests, CONNECTIONS);
    if (!rates.keySet().equals(Set.of(200))) {
      throw new IOException("Expected only code 200, but got " + rates.keySet());
    }
    return rates.getOrDefault(200, 0.0);
  }

  private Map<Integer, Double> load(
      InetSocketAddress address, List<byte[]> requests, int connections) throws IOException {
    return LoadGenerator.run(address, requests, connections, Duration.ofMillis(millis));
  }

  private static List<byte[]> problems() {
    StringWriter lines = new StringWriter();
    Main.run(new PrintWriter(lines), new PrintWriter(System.err, true, UTF_8), GENERATE.split(" "));
    String head =
        "POST /v1/solve HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n";
    return lines
        .toString()
        .lines()
        .map(
            json -> (head + "Content-Length: " + json.length() + "\r\n\r\n" + json).getBytes(UTF_8))
        .toList();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void print(String format, Object... values) {
    command.commandLine().getOut().println(String.format(Locale.ROOT, format, values));
  }
}
