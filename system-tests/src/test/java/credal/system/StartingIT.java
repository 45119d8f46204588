package credal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import credal.broker.LocalBroker;
import credal.worker.Delivery;
import credal.worker.Worker;
import credal.worker.WorkerException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.FeatureUpdate;
import org.apache.kafka.clients.admin.UpdateFeaturesOptions;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a worker sets up when it starts, and when it refuses to. */
@Timeout(180)
@Execution(ExecutionMode.CONCURRENT)
class StartingIT {
  private final Map<String, String> kafka = Map.of("bootstrap.servers", SharedBroker.address());
  private final TopicNames names = TopicNames.fresh();

  @Test
  void createsItsTopicsAndMakesAShareGroupSafe() {
    try (var log = new CapturedLog();
        Worker worker = names.worker(kafka, Delivery.QUEUE).start();
        Admin admin = Admin.create(Map.copyOf(kafka))) {
      await().atMost(WorkerProcess.PATIENCE).until(worker::isReady);
      assertThat(log.text()).doesNotContain("share.renew.acknowledge.enable");
      assertThat(worker.metrics().getMeters())
          .anyMatch(meter -> meter.getId().getName().startsWith("kafka.consumer."));
      List<String> topics = List.of(names.problems(), names.results(), names.deadLetters());
      for (var topic : Traffic.get(admin.describeTopics(topics).allTopicNames()).values()) {
        assertThat(topic.partitions()).hasSize(12);
        assertThat(setting(admin, ConfigResource.Type.TOPIC, topic.name(), "max.message.bytes"))
            .asInt()
            .isGreaterThan(Worker.DEFAULT_MAX_RECORD_BYTES);
      }
      assertThat(
              setting(
                  admin,
                  ConfigResource.Type.GROUP,
                  names.group(),
                  "errors.deadletterqueue.topic.name"))
          .isEqualTo(names.deadLetters());
    }
  }

  @Test
  void warnsOfAShareGroupWhoseLocksCannotBeRenewed() {
    String renewal = "share.renew.acknowledge.enable";
    try (var traffic = new Traffic(SharedBroker.address());
        var log = new CapturedLog()) {
      traffic.setOnGroup(renewal, "false");
      await()
          .atMost(WorkerProcess.PATIENCE)
          .until(
              () ->
                  setting(traffic.admin, ConfigResource.Type.GROUP, traffic.names.group(), renewal),
              "false"::equals);
      Worker worker = traffic.names.worker(kafka, Delivery.QUEUE).start();
      try (worker) {
        log.awaitText(renewal + "=false", "answered again");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"AT_LEAST_ONCE, QUEUE", "QUEUE, AT_LEAST_ONCE"})
  void refusesAGroupOfTheOtherKind(Delivery first, Delivery second) {
    try (Worker member = names.worker(kafka, first).start()) {
      await().atMost(WorkerProcess.PATIENCE).until(member::isReady);
      try (Worker stranger = names.worker(kafka, second).start()) {
        assertThatThrownBy(stranger::awaitTermination)
            .isInstanceOf(WorkerException.class)
            .hasMessageContaining("--group");
      }
    }
  }

  @Test
  void refusesSettingsThatKafkaDoesNotAccept() {
    Map<String, String> wrong =
        Map.of("bootstrap.servers", SharedBroker.address(), "linger.ms", "soon");
    try (Worker worker = names.worker(wrong, Delivery.AT_LEAST_ONCE).start()) {
      assertThatThrownBy(worker::awaitTermination)
          .isInstanceOf(WorkerException.class)
          .hasMessageContaining("linger.ms");
    }
  }

  @Tag("long")
  @Test
  void saysSoWhenTheBrokerHasNoShareGroups(@TempDir Path data) {
    try (LocalBroker broker = LocalBroker.start(data);
        Admin admin = Admin.create(Map.of("bootstrap.servers", broker.bootstrapServers()))) {
      var off = new FeatureUpdate((short) 0, FeatureUpdate.UpgradeType.SAFE_DOWNGRADE);
      Traffic.get(
          admin.updateFeatures(Map.of("share.version", off), new UpdateFeaturesOptions()).all());
      try (var worker = WorkerProcess.start(broker.bootstrapServers(), "--delivery", "queue")) {
        assertThat(worker.awaitExit()).isEqualTo(2);
        assertThat(worker.log())
            .contains("needs Kafka 4.2", "--delivery at-least-once")
            .doesNotContain("Exception");
      }
    }
  }

  private static String setting(Admin admin, ConfigResource.Type type, String owner, String name) {
    ConfigResource resource = new ConfigResource(type, owner);
    return Traffic.get(admin.describeConfigs(List.of(resource)).all())
        .get(resource)
        .get(name)
        .value();
  }
}
