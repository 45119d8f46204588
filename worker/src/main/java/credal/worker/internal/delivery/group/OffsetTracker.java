package credal.worker.internal.delivery.group;

import credal.worker.internal.pool.RecordJob;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * The jobs that have been taken from each partition and are still open, in the order taken. A job
 * closes when the broker has its reply, so a partition can be committed up to its first open job.
 * Thread safe.
 */
final class OffsetTracker {
  private final OffsetTag tag;
  private final Map<TopicPartition, PartitionJobs> byPartition = new HashMap<>();

  OffsetTracker(OffsetTag tag) {
    this.tag = tag;
  }

  /** Enters a partition's jobs from one poll. */
  synchronized void add(TopicPartition partition, List<RecordJob> jobs) {
    PartitionJobs held = held(partition);
    held.jobs.addAll(jobs);
    RecordJob last = jobs.get(jobs.size() - 1);
    held.next = new OffsetAndMetadata(last.offset + 1, last.leaderEpoch, "");
  }

  /** Notes where the next poll will start. */
  synchronized void advance(Map<TopicPartition, OffsetAndMetadata> nextOffsets) {
    nextOffsets.forEach((partition, next) -> held(partition).next = next);
  }

  /** Forgets these partitions, and closes their jobs. */
  synchronized void drop(Collection<TopicPartition> partitions) {
    for (TopicPartition partition : partitions) {
      PartitionJobs held = byPartition.remove(partition);
      if (held != null) {
        held.jobs.forEach(RecordJob::close);
      }
    }
  }

  synchronized void dropAll() {
    drop(List.copyOf(byPartition.keySet()));
  }

  /** Returns the offsets before which everything has been delivered. */
  synchronized Map<TopicPartition, OffsetAndMetadata> delivered() {
    Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
    byPartition.forEach(
        (partition, held) -> {
          // Those behind a slow problem would otherwise pile up.
          held.jobs.removeIf(RecordJob::isClosed);
          offsets.put(partition, commitBefore(held.first(), held));
        });
    return offsets;
  }

  synchronized boolean isEmpty() {
    return byPartition.values().stream().allMatch(held -> held.first() == null);
  }

  synchronized boolean isFirst(RecordJob job) {
    PartitionJobs held = byPartition.get(job.partition);
    return held != null && job.equals(held.first());
  }

  synchronized boolean hasAnsweredRun() {
    return byPartition.values().stream()
        .map(PartitionJobs::first)
        .anyMatch(job -> job != null && job.reply() != null);
  }

  /** Returns the answered jobs that have no unanswered one before them in their partition. */
  synchronized AnsweredRun answeredRun() {
    AnsweredRun run = new AnsweredRun(new ArrayList<>(), new HashMap<>());
    byPartition.forEach(
        (partition, held) -> {
          int before = run.jobs.size();
          RecordJob unanswered = null;
          for (RecordJob job : held.jobs) {
            if (job.reply() != null) {
              run.jobs.add(job);
            } else if (!job.isClosed()) {
              unanswered = job;
              break;
            }
          }
          if (run.jobs.size() > before) {
            run.offsets.put(partition, commitBefore(unanswered, held));
          }
        });
    return run;
  }

  /**
   * Returns the partitions in which more than these bytes of replies wait behind an earlier job.
   */
  synchronized Set<TopicPartition> blocked(long bytes) {
    Set<TopicPartition> blocked = new HashSet<>();
    byPartition.forEach(
        (partition, held) -> {
          RecordJob first = held.first();
          if (first != null && first.reply() == null && held.replyBytes() > bytes) {
            blocked.add(partition);
          }
        });
    return blocked;
  }

  private OffsetAndMetadata commitBefore(@Nullable RecordJob job, PartitionJobs held) {
    return job == null
        ? tag.commit(held.next.offset(), held.next.leaderEpoch())
        : tag.commit(job.offset, job.leaderEpoch);
  }

  private PartitionJobs held(TopicPartition partition) {
    return byPartition.computeIfAbsent(partition, unused -> new PartitionJobs());
  }

  /** Jobs that can be published together, and the offsets to commit with them. */
  record AnsweredRun(List<RecordJob> jobs, Map<TopicPartition, OffsetAndMetadata> offsets) {}

  private static final class PartitionJobs {
    final Deque<RecordJob> jobs = new ArrayDeque<>();
    OffsetAndMetadata next = new OffsetAndMetadata(0);

    @Nullable RecordJob first() {
      while (!jobs.isEmpty() && jobs.getFirst().isClosed()) {
        jobs.removeFirst();
      }
      return jobs.peekFirst();
    }

    long replyBytes() {
      return jobs.stream().filter(job -> job.reply() != null).mapToLong(RecordJob::bytes).sum();
    }
  }
}
