package credal.worker.internal.delivery.group;

import credal.worker.Delivery;
import credal.worker.internal.delivery.BrokerMonitor;
import credal.worker.internal.delivery.PositionLog;
import credal.worker.internal.delivery.WorkerContext;
import credal.worker.internal.kafka.KafkaClients;
import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.kafka.MetadataListener;
import credal.worker.internal.kafka.PollByteLimit;
import credal.worker.internal.kafka.SingleRecordReader;
import credal.worker.internal.kafka.TopicChangedException;
import credal.worker.internal.kafka.TopicIds;
import credal.worker.internal.pool.RecordJob;
import credal.worker.internal.support.Cleanup;
import credal.worker.internal.support.Deadline;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.NoOffsetForPartitionException;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.TopicPartition;

/**
 * One session as a member of a consumer group. Its thread polls and never solves, so no problem is
 * slow enough to cost the worker its partitions.
 */
public final class ConsumerGroupSession implements ConsumerRebalanceListener {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration BRIEF_POLL = Duration.ofMillis(5);

  private final WorkerContext context;
  private final BrokerMonitor monitor;
  private final TopicIds topics;
  private final PollByteLimit pollLimit = new PollByteLimit();
  private final MetadataListener metadata = new MetadataListener(pollLimit.keys());
  private final Consumer<byte[], byte[]> consumer;
  private final OffsetTracker tracker;
  private final PositionGuard positions;
  private final Committer committer;
  private boolean lostPartitions;

  private ConsumerGroupSession(
      WorkerContext context,
      Producer<byte[], byte[]> producer,
      BrokerMonitor monitor,
      TopicIds topics,
      Cleanup cleanup) {
    this.context = context;
    this.monitor = monitor;
    this.topics = topics;
    OffsetTag tag =
        new OffsetTag(topics.cluster(), topics.of(context.settings().problemsTopic()).toString());
    tracker = new OffsetTracker(tag);
    Consumer<byte[], byte[]> created = context.clients().groupConsumer(metadata, pollLimit);
    consumer = created;
    cleanup.add(() -> created.close(CloseOptions.timeout(KafkaClients.CLOSE_TIMEOUT)));
    cleanup.add(tracker::dropAll);
    cleanup.add(context.metrics().watch(new KafkaClientMetrics(consumer)));
    positions = new PositionGuard(consumer, tag, new PositionLog(context.metrics()));
    committer =
        context.settings().delivery() == Delivery.EXACTLY_ONCE
            ? new ExactlyOnceCommitter(context, consumer, producer, tracker)
            : new AtLeastOnceCommitter(context, consumer, producer, tracker);
    cleanup.add(committer);
  }

  /** Works until the worker is told to stop, and then drains. */
  public static void run(
      WorkerContext context,
      Producer<byte[], byte[]> producer,
      BrokerMonitor monitor,
      TopicIds topics)
      throws InterruptedException {
    try (Cleanup cleanup = new Cleanup()) {
      new ConsumerGroupSession(context, producer, monitor, topics, cleanup).work();
    }
  }

  private void work() throws InterruptedException {
    consumer.subscribe(List.of(context.settings().problemsTopic()), this);
    try {
      while (!context.health().isStopping()) {
        turn(context.load().awaitRoom(POLL));
      }
    } catch (PollOverflowException e) {
      skipUnreadable();
    }
    Deadline deadline = Deadline.in(context.settings().drainTimeout());
    while ((context.pool().busy() > 0 || !committer.isSettled()) && !deadline.hasPassed()) {
      turn(false);
    }
    committer.commitNow();
  }

  private void turn(boolean hasRoom) {
    context.health().turned();
    context.pool().check();
    monitor.check();
    Set<TopicPartition> paused = new HashSet<>(positions.check());
    paused.addAll(hasRoom ? committer.blocked() : consumer.assignment());
    pauseOnly(paused);
    ConsumerRecords<byte[], byte[]> records = poll(hasRoom ? POLL : BRIEF_POLL);
    committer.advance();
    boolean moved = !records.isEmpty() || !records.nextOffsets().isEmpty();
    if (moved && metadata.takeRefresh()) {
      requireSameTopic();
    }
    take(records);
    tracker.advance(records.nextOffsets());
  }

  private ConsumerRecords<byte[], byte[]> poll(Duration timeout) {
    pollLimit.renew();
    try {
      return consumer.poll(timeout);
    } catch (NoOffsetForPartitionException e) {
      consumer.seekToBeginning(e.partitions());
    } catch (OffsetOutOfRangeException e) {
      requireSameTopic();
      tracker.advance(positions.recover(e));
    } catch (RuntimeException | OutOfMemoryError e) {
      if (KafkaFailures.find(e, OutOfMemoryError.class).isPresent()) {
        throw new PollOverflowException(e);
      }
      throw e;
    }
    return ConsumerRecords.empty();
  }

  /** Kafka's consumer carries its position over to a new topic of the same name. */
  private void requireSameTopic() {
    Optional<TopicChangedException> change = topics.change(context.settings().problemsTopic());
    if (change.filter(TopicChangedException::isReplaced).isPresent()) {
      throw change.get();
    }
  }

  private void take(ConsumerRecords<byte[], byte[]> records) {
    for (TopicPartition partition : records.partitions()) {
      List<RecordJob> jobs = new ArrayList<>();
      for (ConsumerRecord<byte[], byte[]> record : records.records(partition)) {
        jobs.add(new RecordJob(record, committer, context.load()));
      }
      tracker.add(partition, jobs);
      context.pool().submit(jobs);
    }
  }

  /**
   * Gets past a record that Kafka's client cannot unpack within the heap. The consumer has lost its
   * place by then, so it only keeps the membership alive, and the session ends afterwards.
   */
  private void skipUnreadable() {
    lostPartitions = false;
    try (SingleRecordReader reader = new SingleRecordReader(context.clients())) {
      for (TopicPartition partition : consumer.assignment()) {
        idleWhile(() -> !tracker.isEmpty());
        OffsetAndMetadata start = tracker.delivered().get(partition);
        reader.seek(
            partition,
            start == null ? consumer.committed(Set.of(partition)).get(partition) : start);
        while (reader.hasNext() && !lostPartitions && !context.health().isStopping()) {
          take(reader.next());
          turn(false);
          idleWhile(() -> !context.load().hasRoom());
        }
      }
    }
    idleWhile(() -> !tracker.isEmpty());
  }

  private void idleWhile(BooleanSupplier condition) {
    while (condition.getAsBoolean() && !context.health().isStopping()) {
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
    positions.assigned(partitions);
    context.metrics().rebalanced();
    context.health().joined(true);
  }

  @Override
  public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
    committer.commitNow();
    giveUp(partitions);
  }

  @Override
  public void onPartitionsLost(Collection<TopicPartition> partitions) {
    giveUp(partitions);
    context.health().joined(false);
  }

  private void giveUp(Collection<TopicPartition> partitions) {
    tracker.drop(partitions);
    context.pool().withdraw(RecordJob::isClosed);
    lostPartitions = true;
  }

  private static final class PollOverflowException extends RuntimeException {
    private static final long serialVersionUID = 1;

    PollOverflowException(Throwable cause) {
      super(cause);
    }
  }
}
