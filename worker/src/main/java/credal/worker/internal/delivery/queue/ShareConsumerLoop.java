package credal.worker.internal.delivery.queue;

import credal.worker.internal.delivery.ReplyPublisher;
import credal.worker.internal.delivery.WorkerContext;
import credal.worker.internal.kafka.KafkaClients;
import credal.worker.internal.kafka.PollByteLimit;
import credal.worker.internal.monitoring.WorkerHealth;
import credal.worker.internal.pool.RecordJob;
import credal.worker.internal.support.Cleanup;
import credal.worker.internal.support.Deadline;
import credal.worker.internal.support.Threads;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.AcknowledgeType;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.ShareConsumer;
import org.apache.kafka.common.errors.RecordDeserializationException;

/**
 * A share consumer on a thread of its own. It takes a batch, waits for the pool to answer it, and
 * accepts each record once the broker has its reply. Of a batch that takes long, it hands back what
 * other workers could start sooner and renews the locks on the rest.
 */
final class ShareConsumerLoop implements RecordJob.Owner {
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration PATIENCE = Duration.ofMillis(500);
  private static final Duration LONGEST_RENEWAL = Duration.ofSeconds(5);

  /** Handing a record back uses up one of its deliveries, of which there may be only five. */
  private static final int MOST_HANDBACKS = 2;

  private final WorkerContext context;
  private final ReplyPublisher publisher;
  private final PollByteLimit pollLimit = new PollByteLimit();
  private final Map<RecordPosition, RecordJob> jobs = new HashMap<>();
  private final Set<RecordJob> unfinished = new HashSet<>();
  private final AtomicInteger unanswered = new AtomicInteger();
  private final CompletableFuture<Void> end;
  private Deadline renewalsDue = Deadline.in(Duration.ZERO);
  private volatile Deadline nextTurn = WorkerHealth.nextTurn();
  private volatile boolean retired;
  private volatile boolean abandoned;

  ShareConsumerLoop(WorkerContext context, ReplyPublisher publisher, int number) {
    this.context = context;
    this.publisher = publisher;
    end = Threads.start("credal-lane-" + number, () -> run(number));
  }

  /** Takes no more, hands back what has not started, and ends when the rest is done. */
  void retire() {
    retired = true;
  }

  /** Ends now. The broker delivers whatever was not accepted again. */
  synchronized void abandon() {
    abandoned = true;
    notifyAll();
  }

  /** Returns whether the loop has ended, and throws if it failed. */
  boolean hasEnded() {
    boolean ended = end.isDone();
    Threads.check(end);
    return ended;
  }

  void awaitEnd() {
    end.exceptionally(error -> null).completeOnTimeout(null, 10, TimeUnit.SECONDS).join();
  }

  boolean isTurning() {
    return !nextTurn.hasPassed();
  }

  @Override
  public void answered(RecordJob job) {
    publisher.publish(job, this::finished);
    if (unanswered.decrementAndGet() == 0) {
      publisher.flushSoon();
    }
  }

  private synchronized void finished(RecordJob job) {
    if (unfinished.remove(job) && unfinished.isEmpty()) {
      notifyAll();
    }
  }

  private void run(int number) throws InterruptedException {
    try (Cleanup cleanup = new Cleanup()) {
      ShareConsumer<byte[], byte[]> consumer = context.clients().shareConsumer(number, pollLimit);
      cleanup.add(() -> consumer.close(KafkaClients.CLOSE_TIMEOUT));
      cleanup.add(() -> jobs.values().forEach(RecordJob::close));
      if (number < context.settings().threads()) {
        cleanup.add(context.metrics().watch(consumer));
      }
      consumer.subscribe(List.of(context.settings().problemsTopic()));
      // A fetch that is out will lock records, so once it has begun the polling must go on.
      boolean fetching = false;
      while (!abandoned && !(retired && jobs.isEmpty())) {
        nextTurn = WorkerHealth.nextTurn();
        forgetLostLocks();
        if (fetching || !jobs.isEmpty() || hasRoom(consumer)) {
          ConsumerRecords<byte[], byte[]> records = poll(consumer);
          fetching = records.isEmpty();
          if (!fetching) {
            settle(consumer, records);
          }
        }
      }
      consumer.commitSync(KafkaClients.CLOSE_TIMEOUT);
    }
  }

  /** A record whose renewal failed does not come back. Another delivery will see to it. */
  private void forgetLostLocks() {
    if (renewalsDue.hasPassed()) {
      jobs.values().removeIf(RecordJob::isClosed);
    }
  }

  private boolean hasRoom(ShareConsumer<byte[], byte[]> consumer) throws InterruptedException {
    if (context.load().hasRoom() && !context.pool().isStalled(PATIENCE)) {
      return true;
    }
    // These would otherwise have gone with the next fetch.
    consumer.commitAsync();
    if (context.load().awaitRoom(POLL) && context.pool().isStalled(PATIENCE)) {
      context.health().pause(POLL);
    }
    return false;
  }

  private ConsumerRecords<byte[], byte[]> poll(ShareConsumer<byte[], byte[]> consumer) {
    pollLimit.renew();
    try {
      // A renewed record comes back only with the poll after the one that asked.
      return consumer.poll(jobs.isEmpty() ? POLL : POLL.dividedBy(10));
    } catch (RecordDeserializationException e) {
      // The limit ended the last poll at this record, which the client has handed back.
      return ConsumerRecords.empty();
    }
  }

  private void settle(
      ShareConsumer<byte[], byte[]> consumer, ConsumerRecords<byte[], byte[]> records)
      throws InterruptedException {
    boolean isNew = take(records);
    int before = unfinishedCount();
    awaitReplies();
    int after = unfinishedCount();
    Set<RecordJob> handedBack = after == 0 ? Set.of() : handBack(records, isNew, after < before);
    // A record whose lock ran out while the client held it back can come twice in one poll.
    List<RecordPosition> done = new ArrayList<>();
    for (ConsumerRecord<byte[], byte[]> record : records) {
      RecordPosition position = RecordPosition.of(record);
      RecordJob job = Objects.requireNonNull(jobs.get(position));
      if (job.isClosed()) {
        consumer.acknowledge(
            record, handedBack.contains(job) ? AcknowledgeType.RELEASE : AcknowledgeType.ACCEPT);
        done.add(position);
      } else {
        consumer.acknowledge(record, AcknowledgeType.RENEW);
        renewalsDue = Deadline.in(LONGEST_RENEWAL);
      }
    }
    done.forEach(jobs::remove);
    if (!jobs.isEmpty()) {
      // Sent by a poll, a renewal also starts a fetch, whose records the client locks and hides.
      consumer.commitSync(LONGEST_RENEWAL);
    }
  }

  /** Starts a job for each record that is not a renewal, and returns whether there was any. */
  private boolean take(ConsumerRecords<byte[], byte[]> records) {
    List<RecordJob> fresh = new ArrayList<>();
    for (ConsumerRecord<byte[], byte[]> record : records) {
      RecordPosition position = RecordPosition.of(record);
      if (!jobs.containsKey(position)) {
        RecordJob job = new RecordJob(record, this, context.load());
        jobs.put(position, job);
        fresh.add(job);
      }
    }
    synchronized (this) {
      unfinished.addAll(fresh);
    }
    unanswered.addAndGet(fresh.size());
    context.pool().submit(fresh);
    return !fresh.isEmpty();
  }

  private synchronized int unfinishedCount() {
    return unfinished.size();
  }

  private synchronized void awaitReplies() throws InterruptedException {
    Deadline deadline = Deadline.in(PATIENCE);
    while (!unfinished.isEmpty() && !abandoned && !deadline.hasPassed()) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline.nanosLeft());
    }
  }

  /** Withdraws all that is waiting if nothing moves, or else the later half of a new batch. */
  private Set<RecordJob> handBack(
      ConsumerRecords<byte[], byte[]> records, boolean isNew, boolean moving) {
    List<RecordJob> candidates = new ArrayList<>();
    for (ConsumerRecord<byte[], byte[]> record : records) {
      RecordJob job = Objects.requireNonNull(jobs.get(RecordPosition.of(record)));
      if (job.record() != null
          && (retired || record.deliveryCount().orElse((short) 1) <= MOST_HANDBACKS)) {
        candidates.add(job);
      }
    }
    boolean stalled = !moving && context.pool().isStalled(PATIENCE);
    int kept = retired || stalled ? 0 : isNew ? (candidates.size() + 1) / 2 : candidates.size();
    Set<RecordJob> unwanted = new HashSet<>(candidates.subList(kept, candidates.size()));
    Set<RecordJob> withdrawn = new HashSet<>(context.pool().withdraw(unwanted::contains));
    unanswered.addAndGet(-withdrawn.size());
    withdrawn.forEach(RecordJob::close);
    withdrawn.forEach(this::finished);
    return withdrawn;
  }

  private record RecordPosition(int partition, long offset) {
    static RecordPosition of(ConsumerRecord<?, ?> record) {
      return new RecordPosition(record.partition(), record.offset());
    }
  }
}
