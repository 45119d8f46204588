package credal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import credal.schemas.Codec;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import credal.worker.Delivery;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.ListShareGroupOffsetsSpec;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/**
 * Publishes problems, and checks a delivery mode's promise whatever befalls the workers and brokers
 * meanwhile: each has its right result or its dead letter, and under exactly-once just one.
 */
final class DeliveryChecker implements AutoCloseable {
  final Traffic traffic;

  private final Delivery delivery;
  private final Map<String, Consumer<ConsumerRecord<byte[], byte[]>>> expected =
      new ConcurrentHashMap<>();
  private final Queue<Future<?>> sends = new ConcurrentLinkedQueue<>();
  private final AtomicInteger count = new AtomicInteger();
  private final ScheduledExecutorService load = Executors.newSingleThreadScheduledExecutor();
  private Future<?> loading;

  /** Creates topics of its own on this broker. */
  DeliveryChecker(String bootstrapServers, Delivery delivery) {
    this(new Traffic(bootstrapServers), delivery);
  }

  DeliveryChecker(Traffic traffic, Delivery delivery) {
    this.traffic = traffic;
    this.delivery = delivery;
  }

  /** Starts a worker on these topics, in this mode, with two threads unless the flags differ. */
  WorkerProcess startWorker(String... moreFlags) {
    List<String> flags = new ArrayList<>(traffic.names.flags());
    flags.addAll(List.of("--delivery=" + delivery, "--threads=2"));
    flags.addAll(List.of(moreFlags));
    return WorkerProcess.start(traffic.bootstrapServers, Map.of(), flags);
  }

  /** Publishes a mix: mostly quick problems, with some slower, invalid, undecodable and empty. */
  void publish(int records) {
    for (int i = 0; i < records; i++) {
      switch (count.get() % 100) {
        case 3 -> publishUndecodable("not a problem".getBytes(UTF_8));
        case 5 -> publishUndecodable(null);
        case 7 -> publishInvalid();
        case 9, 59 -> publishSlow(null, Duration.ofMillis(20));
        default -> publishQuick(null);
      }
    }
  }

  /** Publishes the same kinds, but so few slow ones that a million records take minutes. */
  void publishLight(int records) {
    for (int i = 0; i < records; i++) {
      if (count.get() % 2000 < 100) {
        publish(1);
      } else {
        publishQuick(null);
      }
    }
  }

  /** Waits until there are replies to as many records as have been published. */
  void awaitAll(Duration patience) {
    await("replies to " + expected.size() + " records")
        .atMost(patience)
        .until(() -> traffic.reader.read().size() >= expected.size());
  }

  /** Keeps publishing that mix, 200 records a second, until {@link #verify}. */
  void startLoad() {
    loading = load.scheduleWithFixedDelay(() -> publish(4), 0, 20, TimeUnit.MILLISECONDS);
  }

  /** Publishes to this partition, or with null to any, and returns the problem's id. */
  String publishQuick(Integer partition) {
    String id = nextId();
    return publish(
        KnownProblems.quick(id),
        partition,
        result ->
            assertThat(result.getChoices())
                .isEqualTo(Map.of("MAXIMALITY", KnownProblems.maximal(id))));
  }

  String publishSlow(Integer partition, Duration time) {
    return publish(KnownProblems.slow(nextId(), time), partition, hasStatus(Status.TIMED_OUT));
  }

  String publish(DecisionProblem problem, Integer partition, Consumer<DecisionResult> check) {
    String id = problem.getId();
    return send(
        id,
        partition,
        Codec.problems().encode(problem),
        reply -> {
          assertThat(reply.topic()).as("the topic of %s", id).isEqualTo(traffic.names.results());
          DecisionResult result = Traffic.result(reply);
          assertThat(result.getId()).isEqualTo(id);
          check.accept(result);
        });
  }

  String publishUndecodable(byte[] value) {
    return send(
        nextId(),
        null,
        value,
        reply -> {
          assertThat(reply.topic()).isEqualTo(traffic.names.deadLetters());
          assertThat(reply.value()).isEqualTo(value);
        });
  }

  static Consumer<DecisionResult> hasStatus(Status status) {
    return result -> assertThat(result.getStatus()).as(result.getError()).isEqualTo(status);
  }

  String nextId() {
    return "p" + count.getAndIncrement();
  }

  /** Waits for replies to this many more records, which shows that work is going on. */
  void awaitProgress(int records) {
    int target = traffic.reader.read().size() + records;
    await("progress")
        .atMost(WorkerProcess.PATIENCE)
        .until(() -> traffic.reader.read().size() >= target);
  }

  /** Returns the ids of all that has been published so far. */
  Set<String> published() {
    return Set.copyOf(expected.keySet());
  }

  void awaitReplies(Set<String> ids, Duration patience) {
    await()
        .atMost(patience)
        .untilAsserted(
            () -> {
              Set<String> answered = traffic.reader.read().keySet();
              assertThat(ids.stream().filter(id -> !answered.contains(id)).limit(10))
                  .as("records with no reply")
                  .isEmpty();
            });
  }

  /** Stops the load, waits until the group has finished, and checks every reply. */
  void verify() throws InterruptedException {
    if (loading != null && loading.isDone()) {
      Traffic.get(loading);
    }
    load.shutdown();
    assertThat(load.awaitTermination(2, TimeUnit.MINUTES)).isTrue();
    sends.forEach(Traffic::get);
    awaitReplies(published(), WorkerProcess.PATIENCE);
    // Only once the group is done, and every transaction over, can no duplicate follow.
    await("the group's offsets")
        .atMost(WorkerProcess.PATIENCE)
        .ignoreExceptions()
        .until(this::isGroupDone);
    Map<TopicPartition, Long> ends = ends(traffic.replyPartitions);
    await("open transactions")
        .atMost(WorkerProcess.PATIENCE)
        .until(() -> traffic.reader.hasReached(ends));
    checkReplies();
  }

  /** Checks the replies that are there now. */
  void checkReplies() {
    Map<String, List<ConsumerRecord<byte[], byte[]>>> replies = traffic.reader.read();
    assertThat(replies.keySet()).as("records with a reply").isEqualTo(expected.keySet());
    replies.forEach(
        (id, records) -> {
          records.forEach(expected.get(id));
          if (delivery == Delivery.EXACTLY_ONCE) {
            assertThat(records.size()).as("replies to %s", id).isEqualTo(1);
          }
        });
  }

  private void publishInvalid() {
    DecisionProblem problem = KnownProblems.quick(nextId());
    problem.setOptimism(2.0);
    publish(problem, null, hasStatus(Status.INVALID));
  }

  private String send(
      String id, Integer partition, byte[] value, Consumer<ConsumerRecord<byte[], byte[]>> check) {
    expected.put(id, check);
    sends.add(traffic.send(traffic.record(id, partition, value)));
    return id;
  }

  private boolean isGroupDone() {
    String group = traffic.names.group();
    Map<TopicPartition, Long> lags = ends(Traffic.partitions(traffic.names.problems()));
    if (delivery == Delivery.QUEUE) {
      var request =
          traffic.admin.listShareGroupOffsets(Map.of(group, new ListShareGroupOffsetsSpec()));
      lags.putAll(
          values(Traffic.get(request.partitionsToOffsetInfo(group)), it -> it.lag().orElseThrow()));
    } else {
      var request = traffic.admin.listConsumerGroupOffsets(group);
      values(Traffic.get(request.partitionsToOffsetAndMetadata()), it -> it.offset())
          .forEach((partition, offset) -> lags.merge(partition, -offset, Long::sum));
    }
    return lags.values().stream().allMatch(lag -> lag == 0);
  }

  private Map<TopicPartition, Long> ends(Set<TopicPartition> partitions) {
    Map<TopicPartition, OffsetSpec> request =
        partitions.stream().collect(Collectors.toMap(it -> it, it -> OffsetSpec.latest()));
    return values(Traffic.get(traffic.admin.listOffsets(request).all()), info -> info.offset());
  }

  private static <T> Map<TopicPartition, Long> values(
      Map<TopicPartition, T> all, Function<T, Long> offset) {
    return all.entrySet().stream()
        .filter(entry -> entry.getValue() != null)
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> offset.apply(entry.getValue())));
  }

  @Override
  public void close() {
    load.shutdownNow();
    traffic.close();
  }
}
