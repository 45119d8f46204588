package credal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import credal.broker.LocalBroker;
import credal.schemas.Codec;
import credal.worker.Delivery;
import credal.worker.Worker;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Topics that their owners delete, grow, compact or restrict. */
@Tag("long")
@Execution(ExecutionMode.CONCURRENT)
class TopicChangesIT {
  private static final int CAP = 2_097_164;

  @AutoClose private final CapturedLog log = new CapturedLog();

  @ParameterizedTest
  @EnumSource
  void aCompactedTopicTakesTheDeadLettersOfKeylessRecords(Delivery delivery) {
    try (var traffic = new Traffic(SharedBroker.address())) {
      traffic.setOnTopic(traffic.names.deadLetters(), "cleanup.policy", "compact");
      Set<String> names = new HashSet<>();
      for (int i = 0; i < 60; i++) {
        byte[] key = i % 3 == 0 ? null : ("r" + i).getBytes(UTF_8);
        byte[] value =
            i % 3 == 2 ? Codec.problems().encode(KnownProblems.quick("r" + i)) : new byte[1];
        var record = new ProducerRecord<>(traffic.names.problems(), 0, key, value);
        record.headers().add(ReplyReader.CORRELATION, ("r" + i).getBytes(UTF_8));
        traffic.send(record);
        names.add("r" + i);
      }
      try (Worker worker = traffic.names.worker(traffic.kafka(), delivery).start()) {
        names.forEach(traffic::awaitReply);
        assertThat(traffic.reader.read().values()).allMatch(replies -> replies.size() == 1);
        assertThat(traffic.awaitReply("r3").key())
            .asString(UTF_8)
            .isEqualTo(traffic.names.problems() + "-0@3");
        assertThat(worker.metrics().get("credal.restarts").counter().count()).isZero();
      }
    }
  }

  @Test
  void aCompactedProblemsTopicIsWarnedOf() {
    try (var traffic = new Traffic(SharedBroker.address())) {
      traffic.setOnTopic(traffic.names.problems(), "cleanup.policy", "compact");
      Worker worker = traffic.names.worker(traffic.kafka(), Delivery.AT_LEAST_ONCE).start();
      try (worker) {
        log.awaitText(traffic.names.problems(), "is compacted");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDeletedResultsTopicIsNamedAndMadeAgain(Delivery delivery) {
    try (var traffic = new Traffic(SharedBroker.address());
        Worker worker = traffic.names.worker(traffic.kafka(), delivery).partitions(4).start()) {
      traffic.ask(traffic.record(KnownProblems.quick("before")));
      await().atMost(WorkerProcess.PATIENCE).until(worker::isReady);
      traffic.delete(traffic.names.results());
      traffic.send(traffic.record(KnownProblems.quick("after")));

      await().atMost(Duration.ofSeconds(20)).until(() -> !worker.isReady());
      log.awaitText("The topic " + traffic.names.results() + " has been deleted");
      await().atMost(WorkerProcess.PATIENCE).until(worker::isReady);
      try (var reader = new ReplyReader(traffic.bootstrapServers, traffic.replyPartitions)) {
        await().atMost(WorkerProcess.PATIENCE).until(() -> reader.read().containsKey("after"));
      }
      assertThat(log.text()).doesNotContain("check the address");
    }
  }

  @ParameterizedTest
  @EnumSource
  void anAddedPartitionIsSoonRead(Delivery delivery) {
    try (var checker = new DeliveryChecker(SharedBroker.address(), delivery);
        Worker worker = checker.traffic.names.worker(checker.traffic.kafka(), delivery).start()) {
      Traffic traffic = checker.traffic;
      await().atMost(WorkerProcess.PATIENCE).until(worker::isReady);
      var more = Map.of(traffic.names.problems(), NewPartitions.increaseTo(Traffic.PARTITIONS + 1));
      Traffic.get(traffic.admin.createPartitions(more).all());
      checker.awaitReplies(
          Set.of(checker.publishQuick(Traffic.PARTITIONS)), Duration.ofSeconds(30));
    }
  }

  @Test
  void topicsAreCreatedWithTheRecordSizeThatPolicyAllows(@TempDir Path data) {
    var policy = Map.of("create.topic.policy.class.name", ManagedCluster.class.getName());
    try (LocalBroker broker = LocalBroker.start(data, 0, policy);
        Admin admin = Admin.create(Map.of("bootstrap.servers", broker.bootstrapServers()))) {
      var kafka = Map.of("bootstrap.servers", broker.bootstrapServers());
      TopicNames names = TopicNames.fresh();
      try (Worker worker = names.worker(kafka, Delivery.AT_LEAST_ONCE).partitions(1).start()) {
        await().atMost(WorkerProcess.PATIENCE).until(worker::isReady);
      }
      assertThat(recordSize(admin, names.results())).isEqualTo(CAP);
      assertThat(log.text()).contains(names.results(), "at most " + CAP + " bytes");

      String file = CommandRun.ROOT.resolve("examples/harvest.json").toString();
      var flags = List.of("--bootstrap-server", broker.bootstrapServers(), "--no-wait", file);
      CommandRun.credal(flags, "submit", "--problems-topic=capped").expect(0);
      assertThat(recordSize(admin, "capped")).isEqualTo(CAP);
      CommandRun.credal(flags, "submit", "--problems-topic=own", "--max-record-bytes=1MiB")
          .expect(0);
      assertThat(recordSize(admin, "own")).isEqualTo((1 << 20) + (64 << 10));

      assertThat(CommandRun.credal(flags, "submit", "--partitions=99").expect(2).err())
          .contains("at most 50 partitions", "--partitions");
      try (Worker worker =
          TopicNames.fresh().worker(kafka, Delivery.AT_LEAST_ONCE).partitions(99).start()) {
        assertThatThrownBy(worker::awaitTermination)
            .hasMessageContainingAll("at most 50 partitions", "--partitions")
            .hasMessageNotContaining("permission");
      }
    }
  }

  private static int recordSize(Admin admin, String topic) {
    var resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    var config = Traffic.get(admin.describeConfigs(List.of(resource)).all()).get(resource);
    return Integer.parseInt(config.get("max.message.bytes").value());
  }

  /** The broker loads this by its name. */
  public static final class ManagedCluster implements CreateTopicPolicy {
    @Override
    public void validate(RequestMetadata topic) {
      if (Integer.parseInt(topic.configs().getOrDefault("max.message.bytes", "0")) > CAP) {
        throw new PolicyViolationException("This plan does not allow that record size");
      }
      if (topic.numPartitions() != null && topic.numPartitions() > 50) {
        throw new PolicyViolationException("This plan allows at most 50 partitions");
      }
    }

    @Override
    public void configure(Map<String, ?> settings) {}

    @Override
    public void close() {}
  }
}
