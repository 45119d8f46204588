package credal.worker.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.schemas.Codec;
import credal.schemas.DecisionProblem;
import credal.schemas.Decoded;
import credal.schemas.Framing;
import credal.schemas.Status;
import credal.schemas.TooLargeException;
import credal.schemas.UndecodableException;
import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.support.Text;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decodes and checks a record: the first of a {@link Responder}'s steps. Thread safe. */
final class RequestDecoder {
  private static final Logger LOG = LoggerFactory.getLogger(RequestDecoder.class);

  private final Codec<DecisionProblem> codec;
  private final int maxRecordBytes;

  RequestDecoder(Codec<DecisionProblem> codec, int maxRecordBytes) {
    this.codec = codec;
    this.maxRecordBytes = maxRecordBytes;
  }

  DecodedRequest decode(ConsumerRecord<byte[], byte[]> record, SlotLimits limits)
      throws UndecodableException {
    try {
      byte[] schemaId = ReturnAddress.header(record, Codec.SCHEMA_ID_HEADER);
      return check(record, codec.decode(record.value(), schemaId, limits.decodedBytes()), limits);
    } catch (TooLargeException e) {
      return new DecodedRequest.OverMemoryLimit(target(record, null, e.framing()));
    }
  }

  /** Returns the refusal for a fault of the worker's own. */
  static DecodedRequest.Refused failed(ReplyTarget target, Throwable cause) {
    LOG.error("Failed on a problem", cause);
    return new DecodedRequest.Refused(
        target, Status.FAILED, "The worker failed: " + KafkaFailures.cause(cause));
  }

  private DecodedRequest check(
      ConsumerRecord<byte[], byte[]> record, Decoded<DecisionProblem> decoded, SlotLimits limits) {
    ReplyTarget target = target(record, decoded.value().getId(), decoded.framing());
    if (record.value().length > maxRecordBytes) {
      return new DecodedRequest.Refused(
          target,
          Status.TOO_LARGE,
          "The record takes %s bytes, and the limit is %s. --max-record-bytes raises it."
              .formatted(record.value().length, maxRecordBytes));
    }
    if (!decoded.unknownFields().isEmpty()) {
      return new DecodedRequest.Refused(
          target,
          Status.INVALID,
          Text.shorten(String.join(", ", decoded.unknownFields()), 300)
              + ": found set, but unknown to this worker, and ignoring it could give a wrong"
              + " answer; expected it left at its default, or upgraded workers");
    }
    return prepare(target, decoded.value(), limits);
  }

  private static DecodedRequest prepare(
      ReplyTarget target, DecisionProblem problem, SlotLimits limits) {
    try {
      return new DecodedRequest.Accepted(target, limits.service().prepare(problem, target.id()));
    } catch (OutOfMemoryError e) {
      return limits.isLarge() ? failed(target, e) : new DecodedRequest.OverMemoryLimit(target);
    } catch (RuntimeException | StackOverflowError e) {
      return failed(target, e);
    }
  }

  private static ReplyTarget target(
      ConsumerRecord<byte[], byte[]> record, @Nullable String id, Framing framing) {
    return new ReplyTarget(id == null ? defaultId(record) : id, ReturnAddress.of(record), framing);
  }

  private static String defaultId(ConsumerRecord<byte[], byte[]> record) {
    return record.key() == null
        ? record.topic() + "-" + record.partition() + "@" + record.offset()
        : new String(record.key(), UTF_8);
  }
}
