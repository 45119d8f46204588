package credal.worker.internal.reply;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.errors.InvalidTimestampException;
import org.apache.kafka.common.errors.InvalidTopicException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.jspecify.annotations.Nullable;

/**
 * A result or a dead letter, with what to send in its place if Kafka will never take it.
 *
 * @param record what to publish
 * @param outcome what the metrics count once it is delivered: a status, or a dead letter's reason
 * @param smaller makes a shorter reply, if there is one
 * @param elsewhere makes the reply for the results topic, if this one is for a reply topic
 * @param ifInvalid makes the reply for when a broker's checks reject this one
 */
public record Reply(
    ProducerRecord<byte[], byte[]> record,
    Enum<?> outcome,
    @Nullable Supplier<Reply> smaller,
    @Nullable Supplier<Reply> elsewhere,
    @Nullable Function<Exception, Reply> ifInvalid)
    implements Disposition {

  /** Returns the reply to send instead, or nothing if the error is not about this reply. */
  public Optional<Reply> after(Exception error) {
    if (error instanceof RecordTooLargeException || error instanceof RecordBatchTooLargeException) {
      return Optional.ofNullable(smaller == null ? elsewhere : smaller).map(Supplier::get);
    }
    if (error instanceof InvalidRecordException && elsewhere == null) {
      return Optional.ofNullable(ifInvalid).map(standIn -> standIn.apply(error));
    }
    boolean refused =
        error instanceof TopicAuthorizationException
            || error instanceof InvalidTopicException
            || error instanceof InvalidTimestampException
            || error instanceof InvalidRecordException;
    return refused ? Optional.ofNullable(elsewhere).map(Supplier::get) : Optional.empty();
  }
}
