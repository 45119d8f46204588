package credal.worker.internal.pool;

import credal.worker.internal.kafka.RecordWeights;
import credal.worker.internal.reply.Reply;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * One record on its way through the worker. It holds first the record, then the reply, and once
 * closed nothing, and keeps the {@link InFlightLoad} told of their size. Thread safe.
 */
public final class RecordJob {
  public final TopicPartition partition;
  public final long offset;
  public final Optional<Integer> leaderEpoch;
  public final long timestamp;
  final Owner owner;

  private final InFlightLoad load;
  private volatile @Nullable ConsumerRecord<byte[], byte[]> record;
  private volatile @Nullable Reply reply;
  private volatile long bytes;
  private volatile boolean closed;

  public RecordJob(ConsumerRecord<byte[], byte[]> record, Owner owner, InFlightLoad load) {
    this.partition = new TopicPartition(record.topic(), record.partition());
    this.offset = record.offset();
    this.leaderEpoch = record.leaderEpoch();
    this.timestamp = record.timestamp();
    this.owner = owner;
    this.load = load;
    this.record = record;
    this.bytes = RecordWeights.of(record.key(), record.value(), record.headers());
    load.addProblem(bytes);
  }

  /** Returns the record, unless the job is answered or closed. */
  public @Nullable ConsumerRecord<byte[], byte[]> record() {
    return record;
  }

  /** Returns the reply, unless the job is unanswered or closed. */
  public @Nullable Reply reply() {
    return reply;
  }

  public long bytes() {
    return bytes;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Sets or replaces the reply, unless the job is closed. */
  public synchronized void answer(Reply answer) {
    if (closed) {
      return;
    }
    long size =
        RecordWeights.of(answer.record().key(), answer.record().value(), answer.record().headers());
    load.addReply(size);
    unload();
    record = null;
    reply = answer;
    bytes = size;
  }

  /** Ends the job, whether delivered or given up. If it is being solved, that stops. */
  public synchronized void close() {
    if (!closed) {
      closed = true;
      unload();
      record = null;
      reply = null;
    }
  }

  /** A job equals only itself. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  /** Far cheaper than an object's first identity hash. */
  @Override
  public int hashCode() {
    return 31 * Long.hashCode(offset) + partition.partition();
  }

  private void unload() {
    if (reply == null) {
      load.removeProblem(bytes);
    } else {
      load.removeReply(bytes);
    }
  }

  /** Whoever took the record from Kafka, and will publish its reply. */
  public interface Owner {
    /** Called on a solver thread once the job has its reply. */
    void answered(RecordJob job);

    /** Returns whether no reply that is waiting can leave until this job has been solved. */
    default boolean isWaitingFor(RecordJob job) {
      return false;
    }
  }
}
