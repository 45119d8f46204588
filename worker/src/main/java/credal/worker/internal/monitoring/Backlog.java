package credal.worker.internal.monitoring;

import credal.common.kafka.KafkaFutures;
import credal.worker.Delivery;
import credal.worker.internal.kafka.WorkerSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListShareGroupOffsetsSpec;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.SharePartitionOffsetInfo;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * How far the whole group is behind, as the broker sees it. A consumer's own lag would miss what
 * other workers hold, and a share consumer has none.
 */
public record Backlog(Map<TopicPartition, PartitionBacklog> partitions) {
  public static Backlog read(Admin admin, WorkerSettings settings) {
    String topic = settings.problemsTopic();
    String group = settings.group();
    List<TopicPartition> partitions =
        KafkaFutures.get(admin.describeTopics(List.of(topic)).allTopicNames()).values().stream()
            .flatMap(description -> description.partitions().stream())
            .map(info -> new TopicPartition(topic, info.partition()))
            .toList();
    Map<TopicPartition, Long> starts = offsets(admin, partitions, OffsetSpec.earliest());
    boolean shared = settings.delivery() == Delivery.QUEUE;
    Map<TopicPartition, SharePartitionOffsetInfo> progress =
        shared
            ? KafkaFutures.get(
                admin
                    .listShareGroupOffsets(Map.of(group, new ListShareGroupOffsetsSpec()))
                    .partitionsToOffsetInfo(group))
            : Map.of();
    Map<TopicPartition, OffsetAndMetadata> committed =
        shared
            ? Map.of()
            : KafkaFutures.get(
                admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
    Map<TopicPartition, PartitionBacklog> backlogs = new HashMap<>();
    // The ends come last, so that a record which arrives meanwhile is not taken for a deleted one.
    offsets(admin, partitions, OffsetSpec.latest())
        .forEach(
            (partition, end) -> {
              PartitionBacklog whole = between(starts.getOrDefault(partition, end), end);
              backlogs.put(
                  partition,
                  shared
                      ? within(whole, progress.get(partition))
                      : within(whole, committed.get(partition)));
            });
    return new Backlog(backlogs);
  }

  public long records() {
    return partitions.values().stream().mapToLong(PartitionBacklog::records).sum();
  }

  /** Returns whether some partition has had work waiting since then, and has not moved on. */
  public boolean isStuckSince(Backlog earlier) {
    return partitions.entrySet().stream()
        .anyMatch(
            now -> {
              PartitionBacklog before = earlier.partitions.get(now.getKey());
              return before != null
                  && before.records > 0
                  && now.getValue().records > 0
                  && before.start == now.getValue().start;
            });
  }

  private static PartitionBacklog within(
      PartitionBacklog whole, @Nullable SharePartitionOffsetInfo progress) {
    if (progress == null) {
      return whole;
    }
    PartitionBacklog rest = whole.from(progress.startOffset());
    long lag = progress.lag().orElse(rest.records);
    long deleted = progress.startOffset() < whole.start ? lag - whole.records : 0;
    return new PartitionBacklog(rest.start, Math.min(lag, rest.records), Math.max(0, deleted));
  }

  private static PartitionBacklog within(
      PartitionBacklog whole, @Nullable OffsetAndMetadata committed) {
    return committed == null ? whole : whole.from(committed.offset());
  }

  private static PartitionBacklog between(long start, long end) {
    return new PartitionBacklog(start, Math.max(0, end - start), 0);
  }

  private static Map<TopicPartition, Long> offsets(
      Admin admin, List<TopicPartition> partitions, OffsetSpec spec) {
    Map<TopicPartition, OffsetSpec> request =
        partitions.stream().collect(Collectors.toMap(Function.identity(), partition -> spec));
    return KafkaFutures.get(admin.listOffsets(request).all()).entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().offset()));
  }

  /**
   * A partition's first unfinished offset, and how many records are unfinished from there on.
   *
   * @param deleted how many records of a share group were still unfinished when they left the log
   */
  public record PartitionBacklog(long start, long records, long deleted) {
    private PartitionBacklog from(long offset) {
      return between(Math.max(start, offset), start + records);
    }
  }
}
