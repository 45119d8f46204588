package credal.worker.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.common.kafka.RecordHeaders;
import credal.json.JsonValues;
import credal.json.ParsedRecord;
import credal.schemas.Codec;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Decoded;
import credal.schemas.SchemaRegistry;
import credal.schemas.Status;
import credal.schemas.TooLargeException;
import credal.schemas.UndecodableException;
import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.kafka.WorkerSettings;
import credal.worker.internal.support.Text;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decodes and checks a record: the first of a {@link Responder}'s steps. Thread safe. */
public final class RequestDecoder {
  private static final Logger LOG = LoggerFactory.getLogger(RequestDecoder.class);

  /** The parser holds a piece of text several times over before its size is known. */
  private static final int HEAP_PER_JSON_BYTE = 4;

  private final Codec<DecisionProblem> problems;
  private final Codec<DecisionResult> results;
  private final int maxRecordBytes;

  public RequestDecoder(WorkerSettings settings, @Nullable SchemaRegistry registry) {
    Codec<DecisionProblem> plain = Codec.problems().readingFrom(settings.problemsTopic());
    problems = registry == null ? plain : plain.withRegistry(registry.withoutWaiting());
    results =
        registry == null
            ? Codec.results()
            : Codec.results().withRegistry(registry.withoutWaiting());
    maxRecordBytes = settings.maxRecordBytes();
  }

  /**
   * Returns the request that a record holds.
   *
   * @throws UndecodableException if it is neither Avro nor JSON
   * @throws InvalidJsonException if it starts as JSON, and does not parse
   */
  DecodedRequest decode(ConsumerRecord<byte[], byte[]> record, SlotLimits limits)
      throws UndecodableException {
    return JsonValues.isJson(record.value())
        ? decodeJson(record, limits)
        : decodeAvro(record, limits);
  }

  /** Returns the refusal for a fault of the worker's own. */
  static DecodedRequest.Refused failed(ReplyTarget target, Throwable cause) {
    LOG.error("Failed on a problem", cause);
    return new DecodedRequest.Refused(
        target, Status.FAILED, "The worker failed: " + KafkaFailures.cause(cause));
  }

  private DecodedRequest decodeAvro(ConsumerRecord<byte[], byte[]> record, SlotLimits limits)
      throws UndecodableException {
    Decoded<DecisionProblem> decoded;
    try {
      byte[] schemaId = RecordHeaders.bytes(record.headers(), Codec.SCHEMA_ID_HEADER);
      decoded = problems.decode(record.value(), schemaId, limits.decodedBytes());
    } catch (TooLargeException e) {
      ResultFormat format = new ResultFormat.Avro(results, e.framing());
      return new DecodedRequest.OverMemoryLimit(target(record, null, format));
    }
    String fault =
        decoded.unknownFields().isEmpty()
            ? null
            : Text.shorten(String.join(", ", decoded.unknownFields()), 300)
                + ": found set, but unknown to this worker, and ignoring it could give a wrong"
                + " answer; expected it left at its default, or upgraded workers";
    ResultFormat format = new ResultFormat.Avro(results, decoded.framing());
    return check(record, decoded.value(), fault, format, limits);
  }

  private DecodedRequest decodeJson(ConsumerRecord<byte[], byte[]> record, SlotLimits limits) {
    ResultFormat format = new ResultFormat.Json();
    long length = record.value().length;
    Optional<ParsedRecord<DecisionProblem>> parsed =
        limits.isLarge() || HEAP_PER_JSON_BYTE * length <= limits.decodedBytes()
            ? JsonValues.read(record.value(), DecisionProblem.class, limits.decodedBytes())
            : Optional.empty();
    return parsed.isEmpty()
        ? new DecodedRequest.OverMemoryLimit(target(record, null, format))
        : check(record, parsed.get().record(), parsed.get().fault(), format, limits);
  }

  private DecodedRequest check(
      ConsumerRecord<byte[], byte[]> record,
      DecisionProblem problem,
      @Nullable String fault,
      ResultFormat format,
      SlotLimits limits) {
    ReplyTarget target = target(record, problem.getId(), format);
    if (record.value().length > maxRecordBytes) {
      return new DecodedRequest.Refused(
          target,
          Status.TOO_LARGE,
          "The record takes %s bytes, and the limit is %s. --max-record-bytes raises it."
              .formatted(record.value().length, maxRecordBytes));
    }
    return fault == null
        ? prepare(target, problem, limits)
        : new DecodedRequest.Refused(target, Status.INVALID, fault);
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
      ConsumerRecord<byte[], byte[]> record, @Nullable String ownId, ResultFormat format) {
    RecordOrigin origin = RecordOrigin.of(record);
    String id = ownId;
    if (id == null) {
      id = record.key() == null ? origin.toString() : new String(record.key(), UTF_8);
    }
    return new ReplyTarget(id, ReturnAddress.of(record), format, origin);
  }
}
