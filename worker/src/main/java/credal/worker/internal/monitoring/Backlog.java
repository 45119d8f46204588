package credal.worker.internal.monitoring;

import credal.worker.Delivery;
import credal.worker.internal.kafka.KafkaFutures;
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
    Map<TopicPartition, Long> ends = offsets(admin, partitions, OffsetSpec.latest());
    Map<TopicPartition, PartitionBacklog> backlogs = new HashMap<>();
    ends.forEach(
        (partition, end) ->
            backlogs.put(partition, between(starts.getOrDefault(partition, end), end)));
    if (settings.delivery() == Delivery.QUEUE) {
      Map<TopicPartition, SharePartitionOffsetInfo> shared =
          KafkaFutures.get(
              admin
                  .listShareGroupOffsets(Map.of(group, new ListShareGroupOffsetsSpec()))
                  .partitionsToOffsetInfo(group));
      backlogs.replaceAll((partition, whole) -> within(whole, shared.get(partition)));
    } else {
      Map<TopicPartition, OffsetAndMetadata> committed =
          KafkaFutures.get(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
      backlogs.replaceAll((partition, whole) -> within(whole, committed.get(partition)));
    }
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
    return new PartitionBacklog(rest.start, progress.lag().orElse(rest.records));
  }

  private static PartitionBacklog within(
      PartitionBacklog whole, @Nullable OffsetAndMetadata committed) {
    return committed == null ? whole : whole.from(committed.offset());
  }

  private static PartitionBacklog between(long start, long end) {
    return new PartitionBacklog(start, Math.max(0, end - start));
  }

  private static Map<TopicPartition, Long> offsets(
      Admin admin, List<TopicPartition> partitions, OffsetSpec spec) {
    Map<TopicPartition, OffsetSpec> request =
        partitions.stream().collect(Collectors.toMap(Function.identity(), partition -> spec));
    return KafkaFutures.get(admin.listOffsets(request).all()).entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().offset()));
  }

  /** A partition's first unfinished offset, and how many records are unfinished from there on. */
  record PartitionBacklog(long start, long records) {
    private PartitionBacklog from(long offset) {
      return between(Math.max(start, offset), start + records);
    }
  }
}
