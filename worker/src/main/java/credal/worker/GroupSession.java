package credal.worker;

import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.TopicPartition;

/**
 * One spell as a member of a consumer group. Its thread polls and never solves, so no problem is
 * slow enough to cost the worker its partitions.
 */
final class GroupSession implements ConsumerRebalanceListener {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration BRIEF_POLL = Duration.ofMillis(5);

  private final Pipeline pipeline;
  private final Consumer<byte[], byte[]> consumer;
  private final PollAllowance allowance;
  private final Ledger ledger;
  private final Committer committer;
  private boolean lostPartitions;

  private GroupSession(
      Pipeline pipeline,
      Consumer<byte[], byte[]> consumer,
      PollAllowance allowance,
      Ledger ledger,
      Committer committer) {
    this.pipeline = pipeline;
    this.consumer = consumer;
    this.allowance = allowance;
    this.ledger = ledger;
    this.committer = committer;
  }

  /** Works until the worker is told to stop, and then drains. */
  static void run(Pipeline pipeline, Producer<byte[], byte[]> producer)
      throws InterruptedException {
    PollAllowance allowance = new PollAllowance();
    Ledger ledger = new Ledger();
    try (Cleanup cleanup = new Cleanup()) {
      Consumer<byte[], byte[]> consumer = pipeline.clients().groupConsumer(allowance);
      cleanup.add(() -> consumer.close(CloseOptions.timeout(Clients.CLOSE_TIMEOUT)));
      cleanup.add(ledger::dropAll);
      cleanup.add(pipeline.metrics().watch(new KafkaClientMetrics(consumer)));
      Committer committer =
          pipeline.settings().delivery() == Delivery.EXACTLY_ONCE
              ? new ExactlyOnce(pipeline, consumer, producer, ledger)
              : new AtLeastOnce(pipeline, consumer, producer, ledger);
      cleanup.add(committer);
      new GroupSession(pipeline, consumer, allowance, ledger, committer).work();
    }
  }

  private void work() throws InterruptedException {
    consumer.subscribe(List.of(pipeline.settings().problemsTopic()), this);
    try {
      while (!pipeline.health().isStopping()) {
        turn(pipeline.load().awaitRoom(POLL));
      }
    } catch (PollOverflowException e) {
      salvage();
    }
    Deadline deadline = Deadline.in(pipeline.settings().drainTimeout());
    while ((pipeline.pool().busy() > 0 || !committer.isSettled()) && !deadline.hasPassed()) {
      turn(false);
    }
    committer.commitNow();
  }

  private void turn(boolean hasRoom) {
    pipeline.health().turned();
    pipeline.pool().check();
    pauseOnly(hasRoom ? committer.blocked() : consumer.assignment());
    ConsumerRecords<byte[], byte[]> records = poll(hasRoom ? POLL : BRIEF_POLL);
    committer.advance();
    take(records, records.nextOffsets());
  }

  private ConsumerRecords<byte[], byte[]> poll(Duration timeout) {
    allowance.renew();
    try {
      return consumer.poll(timeout);
    } catch (RuntimeException | OutOfMemoryError e) {
      if (Failures.find(e, OutOfMemoryError.class).isPresent()) {
        throw new PollOverflowException(e);
      }
      throw e;
    }
  }

  private void take(
      Iterable<ConsumerRecord<byte[], byte[]>> records,
      Map<TopicPartition, OffsetAndMetadata> nextOffsets) {
    List<Job> jobs = new ArrayList<>();
    for (ConsumerRecord<byte[], byte[]> record : records) {
      jobs.add(new Job(record, committer, pipeline.load()));
    }
    ledger.add(jobs, nextOffsets);
    pipeline.pool().submit(jobs);
  }

  /**
   * Gets past a record that Kafka's client cannot unpack within the heap. The consumer has lost its
   * place by then, so it only keeps the membership alive, and the session ends afterwards.
   */
  private void salvage() {
    lostPartitions = false;
    try (Inspector inspector = new Inspector(pipeline.clients())) {
      for (TopicPartition partition : consumer.assignment()) {
        idleWhile(() -> !ledger.isEmpty());
        OffsetAndMetadata start = ledger.delivered().get(partition);
        inspector.seek(
            partition,
            start == null ? consumer.committed(Set.of(partition)).get(partition) : start);
        while (inspector.hasNext() && !lostPartitions && !pipeline.health().isStopping()) {
          take(inspector.next(), Map.of());
          turn(false);
          idleWhile(() -> !pipeline.load().hasRoom());
        }
      }
    }
    idleWhile(() -> !ledger.isEmpty());
  }

  private void idleWhile(BooleanSupplier condition) {
    while (condition.getAsBoolean() && !pipeline.health().isStopping()) {
      turn(false);
    }
  }

  private void pauseOnly(Set<TopicPartition> partitions) {
    Set<TopicPartition> paused = consumer.paused();
    if (!paused.equals(partitions)) {
      Set<TopicPartition> resumed = new HashSet<>(paused);
      resumed.removeAll(partitions);
      consumer.resume(resumed);
      consumer.pause(partitions);
    }
  }

  @Override
  public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
    // The next turn resumes them if there is room.
    consumer.pause(partitions);
    pipeline.metrics().rebalanced();
    pipeline.health().joined(true);
  }

  @Override
  public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
    committer.commitNow();
    giveUp(partitions);
  }

  @Override
  public void onPartitionsLost(Collection<TopicPartition> partitions) {
    giveUp(partitions);
    pipeline.health().joined(false);
  }

  private void giveUp(Collection<TopicPartition> partitions) {
    ledger.drop(partitions);
    pipeline.pool().withdraw(Job::isClosed);
    lostPartitions = true;
  }

  private static final class PollOverflowException extends RuntimeException {
    private static final long serialVersionUID = 1;

    PollOverflowException(Throwable cause) {
      super(cause);
    }
  }
}
