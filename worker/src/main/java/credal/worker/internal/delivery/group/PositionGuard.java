package credal.worker.internal.delivery.group;

import credal.worker.internal.delivery.PositionLog;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.LogTruncationException;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/**
 * Sees to it that a consumer's positions belong to the log that is there now. Where one does not,
 * it goes back rather than forward, and says so. The poll thread calls these methods.
 */
final class PositionGuard {
  /** Short, since a dead worker's open transaction withholds its partitions' offsets. */
  private static final Duration PATIENCE = Duration.ofMillis(250);

  private final Consumer<byte[], byte[]> consumer;
  private final OffsetTag tag;
  private final PositionLog log;
  private final Set<TopicPartition> unchecked = new HashSet<>();

  PositionGuard(Consumer<byte[], byte[]> consumer, OffsetTag tag, PositionLog log) {
    this.consumer = consumer;
    this.tag = tag;
    this.log = log;
  }

  void assigned(Collection<TopicPartition> partitions) {
    unchecked.addAll(partitions);
  }

  /** Checks the new partitions' offsets, and returns those that may not be read yet. */
  Set<TopicPartition> check() {
    if (!unchecked.isEmpty()) {
      unchecked.retainAll(consumer.assignment());
      try {
        start(consumer.committed(Set.copyOf(unchecked), PATIENCE));
        unchecked.clear();
      } catch (TimeoutException e) {
        return unchecked;
      }
    }
    return Set.of();
  }

  private void start(Map<TopicPartition, OffsetAndMetadata> offsets) {
    Set<TopicPartition> withoutOffset = new HashSet<>();
    for (TopicPartition partition : unchecked) {
      OffsetAndMetadata committed = offsets.get(partition);
      if (committed == null) {
        withoutOffset.add(partition);
        consumer.seekToBeginning(Set.of(partition));
      } else if (tag.isOwn(committed)) {
        consumer.seek(partition, tag.position(committed));
      } else if (tag.isOfAnOldTopic(committed)) {
        log.offsetOfAnOldTopic(partition, committed.offset());
        consumer.seekToBeginning(Set.of(partition));
      } else {
        log.offsetSetByAnother(partition, committed.offset());
        consumer.seek(partition, committed);
      }
    }
    starts(withoutOffset).entrySet().stream()
        .filter(start -> start.getValue() > 0)
        .forEach(start -> log.noOffset(start.getKey(), start.getValue()));
  }

  /** These are only for the log, so a partition that has no leader must not hold up the rest. */
  private Map<TopicPartition, Long> starts(Set<TopicPartition> partitions) {
    try {
      return consumer.beginningOffsets(partitions, PATIENCE.multipliedBy(8));
    } catch (TimeoutException e) {
      return Map.of();
    }
  }

  /** Moves each position that has left its log, and returns the new ones. */
  Map<TopicPartition, OffsetAndMetadata> recover(OffsetOutOfRangeException error) {
    Map<TopicPartition, OffsetAndMetadata> cuts =
        error instanceof LogTruncationException cut ? cut.divergentOffsets() : Map.of();
    Map<TopicPartition, Long> starts = consumer.beginningOffsets(error.partitions());
    Map<TopicPartition, OffsetAndMetadata> moved = new HashMap<>();
    error
        .offsetOutOfRangePartitions()
        .forEach(
            (partition, position) -> {
              long start = starts.getOrDefault(partition, 0L);
              OffsetAndMetadata cut = cuts.get(partition);
              long next = cut == null ? start : Math.max(start, cut.offset());
              if (position < start) {
                log.recordsDeleted(partition, start - position, start);
              } else {
                log.truncated(partition, position, next);
              }
              consumer.seek(partition, next);
              moved.put(partition, new OffsetAndMetadata(next));
            });
    return moved;
  }
}
