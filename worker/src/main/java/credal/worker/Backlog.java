package credal.worker;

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
record Backlog(Map<TopicPartition, Place> partitions) {
  static Backlog read(Admin admin, Settings settings) {
    String topic = settings.problemsTopic();
    String group = settings.group();
    List<TopicPartition> partitions =
        Futures.get(admin.describeTopics(List.of(topic)).allTopicNames()).values().stream()
            .flatMap(description -> description.partitions().stream())
            .map(info -> new TopicPartition(topic, info.partition()))
            .toList();
    Map<TopicPartition, Long> starts = offsets(admin, partitions, OffsetSpec.earliest());
    Map<TopicPartition, Long> ends = offsets(admin, partitions, OffsetSpec.latest());
    Map<TopicPartition, Place> places = new HashMap<>();
    ends.forEach(
        (partition, end) ->
            places.put(partition, between(starts.getOrDefault(partition, end), end)));
    if (settings.delivery() == Delivery.QUEUE) {
      Map<TopicPartition, SharePartitionOffsetInfo> shared =
          Futures.get(
              admin
                  .listShareGroupOffsets(Map.of(group, new ListShareGroupOffsetsSpec()))
                  .partitionsToOffsetInfo(group));
      places.replaceAll((partition, whole) -> within(whole, shared.get(partition)));
    } else {
      Map<TopicPartition, OffsetAndMetadata> committed =
          Futures.get(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
      places.replaceAll((partition, whole) -> within(whole, committed.get(partition)));
    }
    return new Backlog(places);
  }

  long records() {
    return partitions.values().stream().mapToLong(Place::records).sum();
  }

  /** Returns whether some partition has had work waiting since then, and has not moved on. */
  boolean isStuckSince(Backlog earlier) {
    return partitions.entrySet().stream()
        .anyMatch(
            now -> {
              Place before = earlier.partitions.get(now.getKey());
              return before != null
                  && before.records > 0
                  && now.getValue().records > 0
                  && before.start == now.getValue().start;
            });
  }

  private static Place within(Place whole, @Nullable SharePartitionOffsetInfo progress) {
    if (progress == null) {
      return whole;
    }
    Place rest = whole.from(progress.startOffset());
    return new Place(rest.start, progress.lag().orElse(rest.records));
  }

  private static Place within(Place whole, @Nullable OffsetAndMetadata committed) {
    return committed == null ? whole : whole.from(committed.offset());
  }

  private static Place between(long start, long end) {
    return new Place(start, Math.max(0, end - start));
  }

  private static Map<TopicPartition, Long> offsets(
      Admin admin, List<TopicPartition> partitions, OffsetSpec spec) {
    Map<TopicPartition, OffsetSpec> request =
        partitions.stream().collect(Collectors.toMap(Function.identity(), partition -> spec));
    return Futures.get(admin.listOffsets(request).all()).entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().offset()));
  }

  /** A partition's first unfinished offset, and how many records are unfinished from there on. */
  record Place(long start, long records) {
    private Place from(long offset) {
      return between(Math.max(start, offset), start + records);
    }
  }
}
