package credal.system;

import static credal.system.DeliveryChecker.hasStatus;
import static credal.worker.Delivery.AT_LEAST_ONCE;
import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.Assessment;
import credal.schemas.Codec;
import credal.schemas.DecisionProblem;
import credal.schemas.Doubles;
import credal.schemas.Option;
import credal.schemas.Status;
import credal.worker.Delivery;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Inputs that are out to fill a worker's 256 MB heap. */
@Tag("long")
@Isolated
class MemoryIT {
  private static final int MIB = 1 << 20;

  @ParameterizedTest
  @EnumSource
  void theWorstInputsOnEveryThreadFitTheHeap(Delivery delivery) throws InterruptedException {
    try (var checker = new DeliveryChecker(SharedBroker.address(), delivery)) {
      for (int partition = 0; partition < Traffic.PARTITIONS; partition++) {
        checker.publish(dense(checker.nextId()), partition, hasStatus(Status.OK));
        checker.publish(hugeTableau(checker.nextId()), partition, hasStatus(Status.TOO_LARGE));
        checker.publish(hugeDecoded(checker.nextId()), partition, hasStatus(Status.TOO_LARGE));
        checker.publish(hugeResult(checker.nextId()), partition, hasStatus(Status.TOO_LARGE));
        checker.publishUndecodable(billionStates());
        checker.publishUndecodable(new byte[15 * MIB]);
        checker.publish(10);
      }
      verifyOnEightThreads(checker);
    }
  }

  /** Each problem is a few kilobytes, and its result two megabytes, behind a slow problem. */
  @ParameterizedTest
  @EnumSource
  void largeResultsDoNotPileUp(Delivery delivery) throws InterruptedException {
    try (var checker = new DeliveryChecker(SharedBroker.address(), delivery)) {
      checker.publishSlow(0, Duration.ofSeconds(4));
      for (int i = 0; i < 150; i++) {
        checker.publish(repeatingAName(checker.nextId(), 10_000, 200), 0, hasStatus(Status.OK));
      }
      verifyOnEightThreads(checker);
    }
  }

  /** Slow problems first keep both threads busy, so that only back-pressure stops the polling. */
  @ParameterizedTest
  @EnumSource
  void aBacklogOfThreeHeapsIsWorkedOff(Delivery delivery) throws InterruptedException {
    try (var checker = new DeliveryChecker(SharedBroker.address(), delivery)) {
      for (int partition = 0; partition < Traffic.PARTITIONS; partition++) {
        checker.publishSlow(partition, Duration.ofSeconds(2));
      }
      for (int i = 0; i < 3 * 256 * 4; i++) {
        publishPadded(checker, MIB / 4);
      }
      try (var worker = checker.startWorker()) {
        checker.verify();
        assertUnharmed(worker);
      }
    }
  }

  @Test
  void wellCompressedRecordsAreUnpackedAFewAtATime() throws InterruptedException {
    compressed(AT_LEAST_ONCE);
  }

  @Test
  void wellCompressedRecordsAreUnpackedAFewAtATimeInQueueMode() throws InterruptedException {
    compressed(Delivery.QUEUE);
  }

  /** Kafka's limits count compressed bytes, so one fetch of these holds more than the heap. */
  private static void compressed(Delivery delivery) throws InterruptedException {
    Map<String, Object> zipping = Map.of("compression.type", "zstd");
    try (var checker =
        new DeliveryChecker(
            new Traffic(SharedBroker.address(), Traffic.ROOMY, zipping), delivery)) {
      for (int i = 0; i < 150; i++) {
        publishPadded(checker, 2 * MIB);
      }
      try (var worker = checker.startWorker()) {
        checker.verify();
        assertUnharmed(worker);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRecordThatUnpacksToMoreThanTheHeapIsADeadLetter(Delivery delivery) {
    Map<String, Object> zipping =
        Map.of(
            "compression.type", "zstd", "max.request.size", 400 * MIB, "buffer.memory", 400L * MIB);
    try (var traffic = new Traffic(SharedBroker.address(), Traffic.ROOMY, zipping);
        var checker = new DeliveryChecker(traffic, delivery)) {
      checker.publishQuick(0);
      long offset =
          Traffic.get(traffic.send(traffic.record("bomb", 0, new byte[300 * MIB]))).offset();
      checker.publishQuick(0);
      checker.publish(100);
      try (var worker = checker.startWorker()) {
        checker.awaitReplies(checker.published(), WorkerProcess.PATIENCE);
        var letter = traffic.awaitReply(traffic.names.deadLetters());
        if (delivery == Delivery.QUEUE) {
          // Here the broker writes the dead letter, once the record has used up its deliveries.
          assertThat(Traffic.header(letter, "__dlq.errors.offset"))
              .isEqualTo(Long.toString(offset));
        } else {
          assertThat(letter.headers().lastHeader("kafka_dlt-original-offset").value())
              .isEqualTo(ByteBuffer.allocate(8).putLong(offset).array());
        }
        assertThat(worker.isLive()).isTrue();
      }
    }
  }

  /** Kafka's client makes three objects of each header's two bytes. */
  @Test
  void aRecordWithMillionsOfHeadersIsADeadLetter() {
    try (var checker = new DeliveryChecker(SharedBroker.address(), AT_LEAST_ONCE)) {
      Traffic traffic = checker.traffic;
      List<Header> headers = Collections.nCopies(3_000_000, new RecordHeader("", new byte[0]));
      Traffic.get(
          traffic.send(
              new ProducerRecord<>(
                  traffic.names.problems(), 0, (byte[]) null, new byte[1], headers)));
      checker.publishQuick(0);
      try (var worker = checker.startWorker()) {
        checker.awaitReplies(checker.published(), WorkerProcess.PATIENCE);
        var letter = traffic.awaitReply(traffic.names.deadLetters());
        assertThat(Traffic.header(letter, "kafka_dlt-exception-message")).contains("heap");
        assertThat(worker.isAlive()).isTrue();
      }
    }
  }

  private static void verifyOnEightThreads(DeliveryChecker checker) throws InterruptedException {
    try (var worker = checker.startWorker("--threads=8")) {
      checker.verify();
      assertUnharmed(worker);
    }
  }

  private static void assertUnharmed(WorkerProcess worker) {
    assertThat(worker.log()).doesNotContain("OutOfMemory", "ERROR");
    assertThat(worker.metric("credal_dead_letters_total{reason=\"unreadable\"")).isZero();
    assertThat(worker.isLive()).isTrue();
  }

  /** The padding is the name of the option that loses, so the result stays small. */
  private static void publishPadded(DeliveryChecker checker, int bytes) {
    DecisionProblem problem = KnownProblems.quick(checker.nextId());
    problem.getOptions().get(1).setName("x".repeat(bytes));
    checker.publish(problem, null, hasStatus(Status.OK));
  }

  /** Nearly the largest record, all of it numbers. The first option beats the rest. */
  private static DecisionProblem dense(String id) {
    int states = 1000;
    DecisionProblem problem =
        KnownProblems.problem(id, list(2000, i -> new Option("o" + i, constant(states, -i))));
    return withStates(problem, states);
  }

  /** A record of 200 KB whose linear program has a hundred million entries. */
  private static DecisionProblem hugeTableau(String id) {
    int states = 10_000;
    DecisionProblem problem =
        withStates(
            KnownProblems.problem(id, list(2, i -> new Option("o" + i, constant(states, i)))),
            states);
    problem
        .getBelief()
        .setAssessments(
            list(
                states,
                i ->
                    new Assessment(
                        null, List.of("s" + i, "s" + (i + 7) % states), null, 0.5, null)));
    problem.setAlgorithm("SORTED");
    return problem;
  }

  /** Two bytes on the wire for each of millions of objects. */
  private static DecisionProblem hugeDecoded(String id) {
    return KnownProblems.problem(id, Collections.nCopies(4_000_000, new Option("", List.of())));
  }

  private static DecisionProblem hugeResult(String id) {
    return repeatingAName(id, MIB, 5000);
  }

  /** One option with a long name beats all the others, and each verdict names it. */
  private static DecisionProblem repeatingAName(String id, int length, int times) {
    List<Option> options = new ArrayList<>(list(times, i -> new Option("o" + i, constant(2, 0))));
    options.add(new Option("x".repeat(length), constant(2, 1)));
    DecisionProblem problem = KnownProblems.problem(id, options);
    problem.setExplain(true);
    return problem;
  }

  /** A valid header, no id, and an array that claims a billion items. */
  private static byte[] billionStates() {
    byte[] header = Arrays.copyOf(Codec.problems().encode(KnownProblems.quick("")), 10);
    byte[] claim = {0, (byte) 0x80, (byte) 0xA8, (byte) 0xD6, (byte) 0xB9, 0x07};
    return ByteBuffer.allocate(16).put(header).put(claim).array();
  }

  private static DecisionProblem withStates(DecisionProblem problem, int states) {
    problem.setStates(list(states, i -> "s" + i));
    problem.getBelief().setAssessments(List.of());
    return problem;
  }

  private static List<Double> constant(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return Doubles.of(values);
  }

  private static <T> List<T> list(int size, IntFunction<T> item) {
    return IntStream.range(0, size).mapToObj(item).toList();
  }
}
