package credal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.params.provider.EnumSource.Mode.EXCLUDE;

import credal.broker.LocalBroker;
import credal.worker.Delivery;
import credal.worker.Worker;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each way in which a group's position can outlive the log that it pointed into. */
@Tag("long")
@Execution(ExecutionMode.CONCURRENT)
class LogPositionIT {
  @AutoClose private final CapturedLog log = new CapturedLog();

  @ParameterizedTest
  @EnumSource
  void aTopicThatIsMadeAgainUnderAFrozenWorkerIsReadFromItsStart(Delivery delivery)
      throws Exception {
    try (var checker = new DeliveryChecker(SharedBroker.address(), delivery);
        var worker = checker.startWorker()) {
      publish(checker, 5);
      checker.verify();
      worker.signal("STOP");
      makeProblemsTopicAgain(checker.traffic);
      publish(checker, 20);
      checker.traffic.flush();
      worker.signal("CONT");
      checker.verify();
      await()
          .atMost(WorkerProcess.PATIENCE)
          .untilAsserted(() -> assertThat(worker.log()).contains("deleted and created again"));
    }
  }

  /** The offset is the new topic's very end, so no record ever arrives to give it away. */
  @ParameterizedTest
  @EnumSource(mode = EXCLUDE, names = "QUEUE")
  void anOffsetCommittedLateForTheOldTopicIsIgnored(Delivery delivery) throws Exception {
    try (var checker = new DeliveryChecker(SharedBroker.address(), delivery)) {
      publish(checker, 5);
      work(checker, delivery);
      OffsetAndMetadata old = committed(checker.traffic);
      makeProblemsTopicAgain(checker.traffic);
      publish(checker, 5);
      checker.traffic.flush();
      commit(checker.traffic, old);
      assertThat(resets(work(checker, delivery), "topic_replaced")).isOne();
    }
  }

  @ParameterizedTest
  @EnumSource
  void problemsDeletedBeforeTheyWereReadAreLoggedAndCounted(Delivery delivery) throws Exception {
    try (var checker = new DeliveryChecker(SharedBroker.address(), delivery)) {
      Traffic traffic = checker.traffic;
      publish(checker, 5);
      work(checker, delivery);
      for (int i = 0; i < 7; i++) {
        Traffic.get(traffic.send(traffic.record("lost", 0, new byte[1])));
      }
      deleteBefore(traffic, 12);
      publish(checker, 3);
      MeterRegistry metrics = work(checker, delivery);
      assertThat(metrics.get("credal.skipped.records").counter().count()).isEqualTo(7);
      assertThat(log.text()).contains("7 records of " + first(traffic), "retention.ms");
    }
  }

  @Test
  void anOffsetPastTheEndIsLoggedAndCounted() throws Exception {
    try (var checker = new DeliveryChecker(SharedBroker.address(), Delivery.AT_LEAST_ONCE)) {
      publish(checker, 5);
      checker.traffic.flush();
      commit(checker.traffic, new OffsetAndMetadata(1000));
      assertThat(resets(work(checker, Delivery.AT_LEAST_ONCE), "log_truncated")).isOne();
      assertThat(log.text()).contains("1000");
    }
  }

  @Test
  void aGroupWithoutOffsetsSaysWhatItCannotSee() throws Exception {
    try (var checker = new DeliveryChecker(SharedBroker.address(), Delivery.AT_LEAST_ONCE)) {
      Traffic.get(checker.traffic.send(checker.traffic.record("gone", 0, new byte[1])));
      deleteBefore(checker.traffic, 1);
      publish(checker, 2);
      assertThat(resets(work(checker, Delivery.AT_LEAST_ONCE), "no_offset")).isOne();
      assertThat(log.text()).contains("has no offset");
    }
  }

  /**
   * Leaves things as an unclean election does: the group had read to 8 under the first leader,
   * whose records from 5 on were lost, and the next leader has written others in their place.
   */
  @Test
  void aLogThatWasCutAndHasGrownAgainIsReadFromTheCut(@TempDir Path data) throws Exception {
    try (LocalBroker broker = LocalBroker.start(data);
        var checker = new DeliveryChecker(broker.bootstrapServers(), Delivery.EXACTLY_ONCE)) {
      publish(checker, 5);
      work(checker, Delivery.EXACTLY_ONCE);
      OffsetAndMetadata old = committed(checker.traffic);
      broker.restart();
      publish(checker, 10);
      checker.traffic.flush();
      commit(checker.traffic, new OffsetAndMetadata(8, old.leaderEpoch(), old.metadata()));
      assertThat(resets(work(checker, Delivery.EXACTLY_ONCE), "log_truncated")).isOne();
    }
  }

  private static void publish(DeliveryChecker checker, int count) {
    for (int i = 0; i < count; i++) {
      checker.publishQuick(0);
    }
  }

  /** Runs a worker until everything is answered, and returns its metrics. */
  private static MeterRegistry work(DeliveryChecker checker, Delivery delivery)
      throws InterruptedException {
    try (Worker worker = checker.traffic.names.worker(checker.traffic.kafka(), delivery).start()) {
      checker.verify();
      return worker.metrics();
    }
  }

  private static double resets(MeterRegistry metrics, String reason) {
    return metrics.get("credal.position.resets").tag("reason", reason).counter().count();
  }

  private static void makeProblemsTopicAgain(Traffic traffic) {
    traffic.delete(traffic.names.problems());
    traffic.create(traffic.names.problems(), Traffic.ROOMY);
    traffic.renewProducer();
  }

  private static void deleteBefore(Traffic traffic, long offset) {
    var request = Map.of(first(traffic), RecordsToDelete.beforeOffset(offset));
    Traffic.get(traffic.admin.deleteRecords(request).all());
  }

  private static OffsetAndMetadata committed(Traffic traffic) {
    var request = traffic.admin.listConsumerGroupOffsets(traffic.names.group());
    return Traffic.get(request.partitionsToOffsetAndMetadata()).get(first(traffic));
  }

  private static void commit(Traffic traffic, OffsetAndMetadata offset) {
    var offsets = Map.of(first(traffic), offset);
    Traffic.get(traffic.admin.alterConsumerGroupOffsets(traffic.names.group(), offsets).all());
  }

  private static TopicPartition first(Traffic traffic) {
    return new TopicPartition(traffic.names.problems(), 0);
  }
}
