package credal.system;

import static credal.system.WorkerProcess.PATIENCE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** A real {@code credal serve} in a JVM of its own, which ends if it exhausts its 256 MB. */
final class ServerProcess implements AutoCloseable {
  static final String JSON = "application/json";
  static final String TOKEN = "a-token-for-tests";

  private static final String ANNOUNCEMENT = "Credal is at ";
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final URI uri;
  private final Process process;
  private final Path log;

  ServerProcess(List<String> flags) throws IOException {
    this(Map.of("CREDAL_TOKEN", TOKEN), flags);
  }

  ServerProcess(Map<String, String> environment, List<String> flags) throws IOException {
    this(Build.CURRENT, environment, flags);
  }

  ServerProcess(Build build, Map<String, String> environment, List<String> flags)
      throws IOException {
    List<String> command = build.command("-Xmx256m", "-XX:+ExitOnOutOfMemoryError");
    command.addAll(List.of("serve", "--port=0"));
    command.addAll(flags);
    log = Files.createTempFile(Files.createDirectories(Path.of("target", "logs")), "serve", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("CREDAL_"));
    builder.environment().putAll(environment);
    process = builder.redirectOutput(log.toFile()).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    await("the address in " + log)
        .atMost(PATIENCE)
        .failFast(() -> !process.isAlive())
        .until(() -> log().matches("(?s).*" + ANNOUNCEMENT + "\\S+\n.*"));
    uri = URI.create(log().split(ANNOUNCEMENT)[1].split("\n")[0]);
  }

  String log() throws IOException {
    return Files.readString(log);
  }

  /** Returns a reply's code and status, as in "200 OK". */
  static String outcome(HttpResponse<String> reply) {
    return reply.statusCode() + " " + result(reply).getStatus();
  }

  static DecisionResult result(HttpResponse<String> reply) {
    return JsonRecords.read(reply.body(), DecisionResult.class);
  }

  CompletableFuture<HttpResponse<String>> solve(DecisionProblem problem) {
    return post("/v1/solve", JSON, JsonRecords.write(problem));
  }

  /** Shows the token, unless the further headers replace it. */
  CompletableFuture<HttpResponse<String>> post(
      String path, String type, String body, String... headers) {
    HttpRequest.Builder request =
        request(path).header("Content-Type", type).header("Authorization", "Bearer " + TOKEN);
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    return send(request.POST(HttpRequest.BodyPublishers.ofByteArray(body.getBytes(UTF_8))));
  }

  HttpResponse<String> get(String path) {
    return send(request(path)).join();
  }

  ServerProcess awaitReady() {
    await("readiness; see " + log).atMost(PATIENCE).until(this::isReady);
    return this;
  }

  boolean isReady() {
    return get("/health/ready").statusCode() == 200;
  }

  /** Returns the value of a series that has no labels. */
  double gauge(String name) {
    return Double.parseDouble(get("/metrics").body().split("\n" + name + " ")[1].split("\n")[0]);
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(uri.resolve(path)).timeout(PATIENCE);
  }

  private static CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
    return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  /** Sends SIGTERM, and returns the exit code. */
  int terminate() {
    process.destroy();
    return process.onExit().join().exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
