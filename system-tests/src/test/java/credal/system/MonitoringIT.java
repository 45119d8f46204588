package credal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import credal.schemas.DecisionProblem;
import credal.schemas.Status;
import credal.worker.Delivery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The dashboards and alerts, against a real Prometheus that scrapes real workers under load. */
class MonitoringIT {
  private static final String ALERTS = "deploy/prometheus/alerts.yaml";
  private static final Pattern METRIC = Pattern.compile("credal_[a-z_]+");
  private static final Pattern LABEL_VALUES = Pattern.compile("label_values\\((.*), (\\w+)\\)");
  private static final Set<String> ZERO_WHEN_ALL_IS_WELL =
      Set.of("Share of exact fallbacks", "Rebalances and faults");
  private static final Map<String, Double> LARGEST_BY_UNIT =
      Map.of("percentunit", 1.0, "s", 3600.0);

  @Test
  void theAlertsPassTheirTestsAndAreEachDocumented() throws Exception {
    Tools.require("promtool");
    CommandRun.program("deploy/prometheus", "promtool", "test", "rules", "alerts.test.yaml")
        .expect(0);
    CommandRun.program("deploy/prometheus", "promtool", "check", "config", "prometheus.yaml")
        .expect(0);

    List<String> alerts =
        new YAMLMapper()
            .readTree(CommandRun.ROOT.resolve(ALERTS).toFile())
            .findValuesAsText("alert");
    assertThat(CommandRun.ROOT.resolve("deploy/prometheus/alerts.test.yaml"))
        .content()
        .contains(alerts);
    assertThat(CommandRun.ROOT.resolve("docs/monitoring.md")).content().contains(alerts);
  }

  @Tag("long")
  @Test
  void everyPanelShowsSensibleData(@TempDir Path directory) throws Exception {
    Tools.require("prometheus");
    try (var group = new DeliveryChecker(SharedBroker.address(), Delivery.AT_LEAST_ONCE);
        var queue = new DeliveryChecker(SharedBroker.address(), Delivery.QUEUE);
        var first = group.startWorker();
        var second = queue.startWorker();
        var server = new ServerProcess(List.of());
        var prometheus =
            new Prometheus(
                directory,
                Map.of(
                    "group",
                    first.httpPort(),
                    "queue",
                    second.httpPort(),
                    "server",
                    server.uri.getPort()))) {
      first.awaitReady();
      second.awaitReady();
      eventually(() -> assertThat(prometheus.plot("credal_ready == 1")).hasSize(2));
      Map<String, DeliveryChecker> jobs = Map.of("group", group, "queue", queue);

      for (String job : jobs.keySet()) {
        eventually(
            () -> {
              addLoad(jobs.get(job));
              server.solve(KnownProblems.slow("slow", Duration.ofMillis(700))).join();
              checkDashboard(prometheus, "algorithms", job);
              checkDashboard(prometheus, "fleet", job);
            });
      }
      for (String metric : metricsIn(ALERTS)) {
        assertThat(prometheus.plot(metric)).as(metric).isNotEmpty();
      }
      assertThat(CommandRun.ROOT.resolve("docs/monitoring.md"))
          .content()
          .contains(exportedBy(first));
    }
  }

  private static void eventually(ThrowingRunnable check) {
    await().atMost(WorkerProcess.PATIENCE).pollInterval(Duration.ofSeconds(1)).untilAsserted(check);
  }

  /** Publishes more than the worker finishes in a second, so that a backlog shows. */
  private static void addLoad(DeliveryChecker checker) {
    checker.publish(100);
    for (int i = 0; i < 3; i++) {
      checker.publishSlow(null, Duration.ofMillis(900));
    }
    for (String algorithm : List.of("SORTED", "SINGLE_LP", "WITNESS")) {
      DecisionProblem problem = KnownProblems.quick(checker.nextId());
      problem.setAlgorithm(algorithm);
      problem.setSensitivity(true);
      checker.publish(problem, null, DeliveryChecker.hasStatus(Status.OK));
    }
  }

  private static void checkDashboard(Prometheus prometheus, String name, String job)
      throws Exception {
    JsonNode dashboard =
        new ObjectMapper().readTree(CommandRun.ROOT.resolve("grafana/" + name + ".json").toFile());
    assertThat(dashboard.get("uid").asText()).isEqualTo("credal-" + name);
    for (JsonNode variable : dashboard.at("/templating/list")) {
      var lookUp = LABEL_VALUES.matcher(variable.get("query").asText());
      if (lookUp.matches()) {
        String query = "count by (%s) (%s)".formatted(lookUp.group(2), lookUp.group(1));
        assertThat(prometheus.plot(filled(query, ".+")))
            .as(query)
            .hasSizeGreaterThan(variable.get("name").asText().equals("job") ? 2 : 1);
      }
    }
    assertThat(dashboard.get("panels")).isNotEmpty();
    for (JsonNode panel : dashboard.get("panels")) {
      assertThat(panel.at("/datasource/uid").asText()).isEqualTo("${datasource}");
      for (JsonNode target : panel.get("targets")) {
        String query = target.get("expr").asText();
        boolean ofServers = query.contains("credal_http_");
        checkPlot(panel, prometheus.plot(filled(query, ofServers ? "server" : job)));
        assertThat(prometheus.plot(filled(query, "another"))).as(query).isEmpty();
      }
    }
  }

  private static void checkPlot(JsonNode panel, List<List<Double>> lines) {
    String title = panel.get("title").asText();
    List<Double> points = lines.stream().flatMap(List::stream).toList();
    assertThat(points).as(title).isNotEmpty().allMatch(x -> Double.isFinite(x) && x >= 0);
    if (!ZERO_WHEN_ALL_IS_WELL.contains(title)) {
      assertThat(points).as(title).anyMatch(x -> x > 0);
    }
    // A late scrape can push a rate past its ceiling for a moment, so not every point must obey.
    double largest =
        LARGEST_BY_UNIT.getOrDefault(panel.at("/fieldConfig/defaults/unit").asText(), 1e6);
    assertThat(lines).as(title).allMatch(line -> line.stream().anyMatch(x -> x <= largest));
  }

  /** Does as Grafana would, with one job chosen and all of everything else. */
  private static String filled(String query, String job) {
    return query
        .replace("$__rate_interval", "15s")
        .replace("$job", job)
        .replaceAll("\\$(algorithm|size)", ".+");
  }

  private static List<String> metricsIn(String file) throws IOException {
    String text = Files.readString(CommandRun.ROOT.resolve(file));
    return METRIC.matcher(text).results().map(MatchResult::group).distinct().toList();
  }

  private static List<String> exportedBy(WorkerProcess worker) {
    return worker
        .metrics()
        .lines()
        .filter(line -> line.startsWith("# TYPE credal_"))
        .map(line -> line.split(" ")[2].replaceFirst("_max$", ""))
        .toList();
  }
}
