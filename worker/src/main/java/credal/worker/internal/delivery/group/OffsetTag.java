package credal.worker.internal.delivery.group;

import java.util.Optional;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;

/**
 * Writes into each commit's metadata which log its offset belongs to, as {@code
 * cluster/topic/epoch}. Kafka files offsets under a topic's name, so a commit that comes late would
 * otherwise apply to a new topic of that name.
 *
 * <p>The leader epoch goes there too, and not in its own field: a consumer that found an old
 * topic's epoch in that field would take all news of the new topic for stale.
 */
record OffsetTag(String cluster, String topic) {
  OffsetAndMetadata commit(long offset, Optional<Integer> leaderEpoch) {
    return new OffsetAndMetadata(offset, prefix() + leaderEpoch.map(String::valueOf).orElse(""));
  }

  /** Returns whether a worker made this commit on this very topic. */
  boolean isOwn(OffsetAndMetadata committed) {
    return committed.metadata().startsWith(prefix());
  }

  /** Another cluster's offsets have been translated by whatever mirrored them, and still hold. */
  boolean isOfAnOldTopic(OffsetAndMetadata committed) {
    return committed.metadata().startsWith(cluster + "/") && !isOwn(committed);
  }

  /** Returns the position with its epoch, by which the consumer finds out a truncated log. */
  OffsetAndMetadata position(OffsetAndMetadata own) {
    Optional<Integer> epoch =
        Optional.of(own.metadata().substring(prefix().length()))
            .filter(text -> text.matches("\\d{1,9}"))
            .map(Integer::valueOf);
    return new OffsetAndMetadata(own.offset(), epoch, "");
  }

  private String prefix() {
    return cluster + "/" + topic + "/";
  }
}
