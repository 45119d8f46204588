package credal.system;

import static credal.system.DeliveryChecker.hasStatus;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import credal.schemas.DecisionProblem;
import credal.schemas.Status;
import credal.worker.Delivery;
import credal.worker.Worker;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The traps of slow problems and large replies, in every mode, with the worker in this process. */
@Execution(ExecutionMode.CONCURRENT)
class PipelineIT {
  private static final Duration ENDLESS = Duration.ofSeconds(59);

  @Tag("long")
  @ParameterizedTest
  @EnumSource
  void aSlowProblemDoesNotHoldUpQuickOnes(Delivery delivery) {
    try (var checker = new DeliveryChecker(SharedBroker.address(), delivery);
        Worker worker = builder(checker, delivery, Map.of()).drainTimeout(Duration.ZERO).start()) {
      String slow = checker.publishSlow(0, ENDLESS);
      await().atMost(WorkerProcess.PATIENCE).until(() -> busySeconds(worker) > 1);
      Set<String> quick = new HashSet<>();
      int firstFree = delivery == Delivery.EXACTLY_ONCE ? 1 : 0;
      for (int i = 0; i < 200; i++) {
        quick.add(checker.publishQuick(firstFree + i % (Traffic.PARTITIONS - firstFree)));
      }
      checker.awaitReplies(quick, WorkerProcess.PATIENCE);
      assertThat(checker.traffic.hasReply(slow)).isFalse();
      await()
          .atMost(WorkerProcess.PATIENCE)
          .until(() -> gauge(worker, "credal.backlog.records") >= 1);
    }
  }

  /** The problem outlasts the poll interval, the transaction timeout and a record's lock. */
  @Tag("long")
  @ParameterizedTest
  @EnumSource
  void aLongProblemIsSolvedOnce(Delivery delivery) throws InterruptedException {
    Map<String, String> impatient =
        Map.of("max.poll.interval.ms", "3000", "transaction.timeout.ms", "4000");
    try (var checker = new DeliveryChecker(SharedBroker.address(), delivery)) {
      if (delivery == Delivery.QUEUE) {
        checker.traffic.setOnGroup("share.record.lock.duration.ms", "4000");
      }
      try (Worker worker = builder(checker, delivery, impatient).start()) {
        checker.publishQuick(0);
        String slow = checker.publishSlow(0, Duration.ofSeconds(6));
        checker.publishQuick(0);
        checker.verify();
        assertThat(checker.traffic.reader.read().get(slow)).hasSize(1);
        assertThat(gauge(worker, "credal.threads.busy")).isZero();
      }
    }
  }

  /** Under exactly-once each refusal aborts a transaction, whose other replies must survive. */
  @ParameterizedTest
  @EnumSource
  void aResultTooLargeForItsTopicBecomesTooLarge(Delivery delivery) throws InterruptedException {
    try (var checker =
        new DeliveryChecker(new Traffic(SharedBroker.address(), 2000, Map.of()), delivery)) {
      for (int i = 0; i < 3; i++) {
        checker.publish(100);
        DecisionProblem wordy = KnownProblems.quick(checker.nextId());
        wordy.getOptions().get(0).setName("x".repeat(5000));
        checker.publish(
            wordy,
            null,
            hasStatus(Status.TOO_LARGE)
                .andThen(r -> assertThat(r.getError()).contains("max.message.bytes")));
      }
      try (Worker worker = builder(checker, delivery, Map.of()).start()) {
        checker.verify();
        assertThat(worker.metrics().get("credal.restarts").counter().count()).isZero();
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aReplyShedsWhateverItsTopicCannotTake(Delivery delivery) {
    try (var traffic = new Traffic(SharedBroker.address(), 2000, Map.of());
        Worker worker = traffic.names.worker(traffic.kafka(), delivery).start()) {
      var letter = traffic.ask(traffic.record("long value", null, new byte[5000]));
      assertThat(letter.value()).isNull();
      assertThat(Traffic.header(letter, "kafka_dlt-exception-message"))
          .contains("too large to copy");

      var heavy = traffic.record("long header", null, new byte[1]);
      heavy.headers().add("heavy", new byte[5000]);
      assertThat(traffic.ask(heavy).headers().headers("heavy")).isEmpty();

      byte[] problem = traffic.record(KnownProblems.quick("i".repeat(5000))).value();
      var keyed = new ProducerRecord<>(traffic.names.problems(), new byte[5000], problem);
      keyed.headers().add(ReplyReader.CORRELATION, "long key".getBytes(UTF_8));
      assertThat(Traffic.result(traffic.ask(keyed)).getStatus()).isEqualTo(Status.TOO_LARGE);
      await().atMost(WorkerProcess.PATIENCE).until(() -> gauge(worker, "credal.held.bytes") == 0);
    }
  }

  private static Worker.Builder builder(
      DeliveryChecker checker, Delivery delivery, Map<String, String> more) {
    Map<String, String> kafka = new HashMap<>(checker.traffic.kafka());
    kafka.putAll(more);
    return checker.traffic.names.worker(kafka, delivery);
  }

  private static double gauge(Worker worker, String name) {
    return worker.metrics().get(name).gauge().value();
  }

  private static double busySeconds(Worker worker) {
    return worker.metrics().get("credal.busy.seconds").functionCounter().count();
  }
}
