package credal.system;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A real {@code credal worker} in a JVM of its own, with a heap of 256 MB. */
final class WorkerProcess implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("credal.patience", 120));

  private static final Pattern PORT = Pattern.compile("Metrics at http://[^ ]*:(\\d+)/metrics");
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  private final Process process;
  private final Path log;

  private WorkerProcess(Process process, Path log) {
    this.process = process;
    this.log = log;
  }

  static WorkerProcess start(String bootstrapServers, String... flags) {
    return start(bootstrapServers, Map.of(), List.of(flags));
  }

  static WorkerProcess start(
      String bootstrapServers, Map<String, String> environment, List<String> flags) {
    return start(Build.CURRENT, bootstrapServers, environment, flags);
  }

  static WorkerProcess start(
      Build build, String bootstrapServers, Map<String, String> environment, List<String> flags) {
    List<String> command = build.command("-Xmx256m", "-XX:+UseSerialGC");
    command.addAll(List.of("worker", "--bootstrap-server", bootstrapServers, "--http-port", "0"));
    command.addAll(flags);
    try {
      Path log =
          Files.createTempFile(
              Files.createDirectories(Path.of("target", "logs")), "worker", ".log");
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.environment().keySet().removeIf(name -> name.startsWith("CREDAL_"));
      builder.environment().putAll(environment);
      Process process = builder.redirectOutput(log.toFile()).start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
      return new WorkerProcess(process, log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns all that the worker has printed so far. */
  String log() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int httpPort() {
    await("the HTTP port in " + log)
        .atMost(PATIENCE)
        .until(() -> PORT.matcher(log()).find() || !isAlive());
    Matcher port = PORT.matcher(log());
    if (!port.find()) {
      throw new AssertionError("The worker exited:\n" + log());
    }
    return Integer.parseInt(port.group(1));
  }

  WorkerProcess awaitReady() {
    await("readiness; see " + log).atMost(PATIENCE).until(this::isReady);
    return this;
  }

  boolean isReady() {
    return get("/health/ready").statusCode() == 200;
  }

  boolean isLive() {
    return get("/health/live").statusCode() == 200;
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Returns the page that Prometheus scrapes. */
  String metrics() {
    return get("/metrics").body();
  }

  /** Returns the sum of the series that start with this name, which may include labels. */
  double metric(String name) {
    return metrics()
        .lines()
        .filter(line -> line.matches(Pattern.quote(name) + "[{ ,}].*"))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .sum();
  }

  HttpResponse<String> get(String path) {
    URI address = URI.create("http://127.0.0.1:" + httpPort() + path);
    try {
      HttpRequest request = HttpRequest.newBuilder(address).timeout(PATIENCE).build();
      return HTTP.send(request, HttpResponse.BodyHandlers.ofString());
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("No answer from the worker:\n" + log(), e);
    }
  }

  /** Sends SIGTERM, and returns the exit code. */
  int terminate() {
    askToStop();
    return awaitExit();
  }

  void askToStop() {
    process.destroy();
  }

  /** Sends SIGKILL. */
  void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  /** Sends a signal such as {@code STOP} or {@code CONT}. */
  void signal(String name) throws IOException, InterruptedException {
    new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor();
  }

  int awaitExit() {
    await("the exit; see " + log).atMost(PATIENCE).until(() -> !isAlive());
    return process.exitValue();
  }

  @Override
  public void close() {
    kill();
  }
}
