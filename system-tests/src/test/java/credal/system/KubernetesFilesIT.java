package credal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the manual says of the Kubernetes files, which {@code deploy/check} only validates. */
class KubernetesFilesIT {
  private static final int LONGEST_STOP_SECONDS = 30;

  @Test
  void aGatewayServesUntilItHasLeftTheServiceAndThenHasTimeToDrain() throws IOException {
    JsonNode pod = read("gateway.yaml").at("/spec/template/spec");
    assertThat(pod.at("/containers/0/lifecycle/preStop/sleep/seconds").asInt())
        .isPositive()
        .isLessThan(pod.get("terminationGracePeriodSeconds").asInt() - LONGEST_STOP_SECONDS);
  }

  @Test
  void aGatewayJoinsTheServiceOnceItHasReachedKafkaAndStaysThroughAnOutage() throws IOException {
    JsonNode gateway = read("gateway.yaml").at("/spec/template/spec/containers/0");
    assertThat(gateway.at("/startupProbe/httpGet/path").asText()).isEqualTo("/health/ready");
    assertThat(gateway.at("/readinessProbe/httpGet/path").asText()).isEqualTo("/health/live");
  }

  @Test
  void kedaSeesItsOwnGroupsBacklogAndTakesALostScrapeForAnError(@TempDir Path folder)
      throws Exception {
    Tools.require("promtool");
    JsonNode trigger = read("scaling-queue.yaml").at("/spec/triggers/0/metadata");
    assertThat(trigger.path("ignoreNullValues").asText()).isEqualTo("false");
    String test =
        """
        tests:
          - interval: 1m
            input_series:
              - {series: 'credal_backlog_records{job="credal",instance="a"}', values: 7 7 stale}
              - {series: 'credal_backlog_records{job="credal",instance="b"}', values: 6 NaN NaN}
              - {series: 'credal_backlog_records{job="other"}', values: 900 0 0}
            promql_expr_test:
              - {expr: %1$s, eval_time: 0m, exp_samples: [{value: 7}]}
              - {expr: %1$s, eval_time: 1m, exp_samples: [{value: 7}]}
              - {expr: %1$s, eval_time: 2m, exp_samples: []}
        """
            .formatted(trigger.get("query"));
    Path file = Files.writeString(folder.resolve("test.yaml"), test);
    CommandRun.program(".", "promtool", "test", "rules", file.toString()).expect(0);
  }

  private static JsonNode read(String name) throws IOException {
    return new YAMLMapper().readTree(CommandRun.ROOT.resolve("deploy/kubernetes/" + name).toFile());
  }
}
