package credal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A real Prometheus on loopback, which scrapes workers twice a second. */
final class Prometheus implements AutoCloseable {
  private static final Pattern LISTENING =
      Pattern.compile("Listening on.*127\\.0\\.0\\.1:([1-9]\\d*)");
  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpClient http = HttpClient.newHttpClient();
  private final long started = Instant.now().getEpochSecond();
  private final Path log;
  private final Process process;

  /** Takes each job's name, and the port of its worker. */
  Prometheus(Path directory, Map<String, Integer> jobs) throws IOException {
    var config = JSON.createObjectNode();
    config.putObject("global").put("scrape_interval", "500ms");
    var scrapes = config.putArray("scrape_configs");
    jobs.forEach(
        (job, port) ->
            scrapes
                .addObject()
                .put("job_name", job)
                .putArray("static_configs")
                .addObject()
                .putArray("targets")
                .add("127.0.0.1:" + port));
    log = directory.resolve("prometheus.log");
    process =
        new ProcessBuilder(
                "prometheus",
                "--config.file=" + Files.writeString(directory.resolve("p.yml"), config.toString()),
                "--storage.tsdb.path=" + directory.resolve("series"),
                "--web.listen-address=127.0.0.1:0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  /** Returns the values of each series since the start, as a panel would draw them. */
  List<List<Double>> plot(String query) throws IOException, InterruptedException {
    String address =
        "http://127.0.0.1:%s/api/v1/query_range?step=1&start=%s&end=%s&query=%s"
            .formatted(
                port(), started, Instant.now().getEpochSecond(), URLEncoder.encode(query, UTF_8));
    HttpResponse<String> response =
        http.send(
            HttpRequest.newBuilder(URI.create(address)).build(),
            HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as("%s: %s", query, response.body()).isEqualTo(200);
    List<List<Double>> lines = new ArrayList<>();
    for (JsonNode series : JSON.readTree(response.body()).at("/data/result")) {
      lines.add(series.get("values").valueStream().map(Prometheus::value).toList());
    }
    return lines;
  }

  private static double value(JsonNode point) {
    return Double.parseDouble(point.get(1).asText().replace("Inf", "Infinity"));
  }

  private String port() {
    return await("Prometheus; see " + log)
        .atMost(WorkerProcess.PATIENCE)
        .pollDelay(Duration.ZERO)
        .until(
            () -> LISTENING.matcher(Files.readString(log)).results().findFirst(),
            Optional::isPresent)
        .map(match -> match.group(1))
        .orElseThrow();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
