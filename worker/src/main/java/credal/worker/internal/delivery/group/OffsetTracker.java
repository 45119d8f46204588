package credal.worker.internal.delivery.group;

import credal.worker.internal.pool.RecordJob;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * The jobs that have been taken from each partition and not yet delivered, in order of offset. A
 * partition can be committed up to its first such job. Thread safe.
 */
final class OffsetTracker {
  private final Map<TopicPartition, PartitionJobs> byPartition = new HashMap<>();

  /** Enters one poll's jobs, and the offsets at which the next poll will start. */
  synchronized void add(List<RecordJob> jobs, Map<TopicPartition, OffsetAndMetadata> nextOffsets) {
    for (RecordJob job : jobs) {
      PartitionJobs held = held(job.partition);
      held.open.add(job);
      held.next = job.offset + 1;
    }
    nextOffsets.forEach((partition, next) -> held(partition).next = next.offset());
  }

  /** Strikes out a job whose reply the broker has. */
  synchronized void settle(RecordJob job) {
    PartitionJobs held = byPartition.get(job.partition);
    if (held != null) {
      held.open.remove(job);
    }
  }

  /** Forgets these partitions, and closes their jobs. */
  synchronized void drop(Collection<TopicPartition> partitions) {
    for (TopicPartition partition : partitions) {
      PartitionJobs held = byPartition.remove(partition);
      if (held != null) {
        held.open.forEach(RecordJob::close);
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
        (partition, held) ->
            offsets.put(
                partition,
                new OffsetAndMetadata(held.open.isEmpty() ? held.next : held.first().offset)));
    return offsets;
  }

  synchronized boolean isEmpty() {
    return byPartition.values().stream().allMatch(held -> held.open.isEmpty());
  }

  synchronized boolean isFirst(RecordJob job) {
    PartitionJobs held = byPartition.get(job.partition);
    return held != null && !held.open.isEmpty() && held.first().equals(job);
  }

  synchronized boolean hasAnsweredRun() {
    return byPartition.values().stream()
        .anyMatch(p -> !p.open.isEmpty() && p.first().reply() != null);
  }

  /** Returns the answered jobs that have no unanswered one before them in their partition. */
  synchronized Run answeredRun() {
    Run run = new Run(new ArrayList<>(), new HashMap<>());
    byPartition.forEach(
        (partition, held) -> {
          int before = run.jobs.size();
          long end = held.next;
          for (RecordJob job : held.open) {
            if (job.reply() == null) {
              end = job.offset;
              break;
            }
            run.jobs.add(job);
          }
          if (run.jobs.size() > before) {
            run.offsets.put(partition, new OffsetAndMetadata(end));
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
          if (!held.open.isEmpty()
              && held.first().reply() == null
              && held.open.stream().filter(j -> j.reply() != null).mapToLong(RecordJob::bytes).sum()
                  > bytes) {
            blocked.add(partition);
          }
        });
    return blocked;
  }

  private PartitionJobs held(TopicPartition partition) {
    return byPartition.computeIfAbsent(partition, unused -> new PartitionJobs());
  }

  /** Jobs that can be published together, and the offsets to commit with them. */
  record Run(List<RecordJob> jobs, Map<TopicPartition, OffsetAndMetadata> offsets) {}

  private static final class PartitionJobs {
    final Set<RecordJob> open = new LinkedHashSet<>();
    long next;

    RecordJob first() {
      return open.iterator().next();
    }
  }
}
