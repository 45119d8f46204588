package credal.worker.internal.delivery.group;

import credal.worker.internal.delivery.WorkerContext;
import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.pool.InFlightLoad;
import credal.worker.internal.pool.RecordJob;
import credal.worker.internal.reply.Reply;
import credal.worker.internal.support.Deadline;
import credal.worker.internal.support.Threads;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/**
 * Publishes replies together with their offsets, in transactions on a thread of its own. A
 * transaction holds only finished replies, so it never stays open during a solve.
 *
 * <p>A job stays in the tracker until its transaction commits, so an aborted one is simply made
 * again. When the outcome is in doubt the session ends, and the next reads the committed offsets.
 */
final class ExactlyOnceCommitter implements Committer {
  private static final Duration LONGEST_GATHERING = Duration.ofMillis(100);
  private static final Duration PAUSE = Duration.ofMillis(25);

  private static final Duration HANDOVER = Duration.ofSeconds(3);

  private final WorkerContext context;
  private final Consumer<byte[], byte[]> consumer;
  private final Producer<byte[], byte[]> producer;
  private final OffsetTracker tracker;
  private final Semaphore answers = new Semaphore(0);
  private final CompletableFuture<Void> thread;
  private volatile ConsumerGroupMetadata membership;
  private volatile boolean idle = true;
  private volatile boolean closed;

  ExactlyOnceCommitter(
      WorkerContext context,
      Consumer<byte[], byte[]> consumer,
      Producer<byte[], byte[]> producer,
      OffsetTracker tracker) {
    this.context = context;
    this.consumer = consumer;
    this.producer = producer;
    this.tracker = tracker;
    producer.initTransactions();
    membership = consumer.groupMetadata();
    thread = Threads.start("credal-transactions", this::commitUntilClosed);
  }

  @Override
  public void answered(RecordJob job) {
    if (idle) {
      answers.release();
    }
  }

  @Override
  public boolean isWaitingFor(RecordJob job) {
    return idle && tracker.isFirst(job);
  }

  @Override
  public void advance() {
    Threads.check(thread);
    membership = consumer.groupMetadata();
  }

  @Override
  public boolean isSettled() {
    return !tracker.hasAnsweredRun();
  }

  /** Only saves work: the broker refuses offsets from a worker that has lost their partition. */
  @Override
  public void commitNow() {
    membership = consumer.groupMetadata();
    List<RecordJob> finished = tracker.answeredRun().jobs();
    Deadline.in(HANDOVER)
        .await(() -> finished.stream().allMatch(RecordJob::isClosed) || thread.isDone());
  }

  /** Each thread's slow problem may keep its part of half the budget waiting. */
  @Override
  public Set<TopicPartition> blocked() {
    return tracker.blocked(context.load().maxBytes() / 2 / context.settings().threads());
  }

  @Override
  public void close() {
    closed = true;
    answers.release();
  }

  private void commitUntilClosed() throws InterruptedException {
    while (!closed) {
      idle = true;
      answers.drainPermits();
      if (!tracker.hasAnsweredRun()) {
        // The timeout covers a close that came just before the permits were drained.
        answers.tryAcquire(1, TimeUnit.SECONDS);
        continue;
      }
      idle = false;
      gather();
      // In this order: a newer membership must never vouch for jobs of a partition since lost.
      ConsumerGroupMetadata member = membership;
      commit(tracker.answeredRun(), member);
    }
  }

  /** Waits while more replies are coming and there is room: a commit costs the same for many. */
  private void gather() {
    InFlightLoad load = context.load();
    Deadline deadline = Deadline.in(LONGEST_GATHERING);
    while (context.pool().hasQueue()
        && load.replyBytes() < load.maxBytes() / 4
        && !deadline.hasPassed()) {
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  private void commit(OffsetTracker.AnsweredRun run, ConsumerGroupMetadata member) {
    List<Reply> replies = new ArrayList<>();
    for (RecordJob job : run.jobs()) {
      Reply reply = job.reply();
      if (reply == null) {
        // Its partition has just been revoked, so its offset must not be committed either.
        return;
      }
      replies.add(reply);
    }
    Queue<Failure> errors = new ConcurrentLinkedQueue<>();
    try {
      transact(run, replies, member, errors);
    } catch (KafkaException | IllegalStateException e) {
      abort(e);
      if (!replaceRefused(errors, run)) {
        if (KafkaFailures.find(e, CommitFailedException.class).isEmpty()) {
          throw e;
        }
        // The group has rebalanced. The poll thread will soon bring the new membership.
        LockSupport.parkNanos(PAUSE.toNanos());
      }
      return;
    }
    for (int i = 0; i < replies.size(); i++) {
      RecordJob job = run.jobs().get(i);
      context.metrics().delivered(replies.get(i).outcome(), job.timestamp);
      job.close();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failed send fails the commit.
  private void transact(
      OffsetTracker.AnsweredRun run,
      List<Reply> replies,
      ConsumerGroupMetadata member,
      Queue<Failure> errors) {
    producer.beginTransaction();
    for (int i = 0; i < replies.size(); i++) {
      RecordJob job = run.jobs().get(i);
      producer.send(
          replies.get(i).record(),
          (metadata, error) -> {
            if (error != null) {
              errors.add(new Failure(job, error));
            }
          });
    }
    producer.sendOffsetsToTransaction(run.offsets(), member);
    producer.commitTransaction();
  }

  private void abort(RuntimeException cause) {
    try {
      producer.abortTransaction();
      // Lets every send's callback run.
      producer.flush();
    } catch (KafkaException | IllegalStateException e) {
      throw cause;
    }
  }

  /** Replaces only the first: the producer fails the sends after it with the very same error. */
  private static boolean replaceRefused(Queue<Failure> errors, OffsetTracker.AnsweredRun run) {
    for (Failure failure : errors) {
      Optional<Reply> standIn =
          Optional.ofNullable(failure.job.reply()).flatMap(reply -> reply.after(failure.error));
      if (standIn.isPresent()) {
        failure.job.answer(standIn.get());
        if (failure.error instanceof InvalidRecordException) {
          run.jobs().forEach(job -> addKey(job, failure.error));
        }
        return true;
      }
    }
    return false;
  }

  /** A topic that wants keys would otherwise abort a transaction for each dead letter without. */
  private static void addKey(RecordJob job, Exception error) {
    Optional.ofNullable(job.reply())
        .filter(reply -> reply.record().key() == null)
        .flatMap(reply -> reply.after(error))
        .ifPresent(job::answer);
  }

  private record Failure(RecordJob job, Exception error) {}
}
