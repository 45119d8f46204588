package credal.worker.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.schemas.Codec;
import credal.schemas.DecisionResult;
import credal.schemas.RegistryUnavailableException;
import credal.schemas.Status;
import credal.service.DecisionService;
import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.kafka.WorkerSettings;
import credal.worker.internal.monitoring.WorkerMetrics;
import credal.worker.internal.support.ThrottledLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Addresses and encodes results, each in the format that its problem came in. Thread safe. */
public final class ResultReplies {
  private static final Logger LOG = LoggerFactory.getLogger(ResultReplies.class);

  private final WorkerSettings settings;
  private final ReplyTopics replyTopics;
  private final DeadLetterReplies deadLetters;
  private final WorkerMetrics metrics;
  private final ThrottledLog warnings = new ThrottledLog(LOG);

  public ResultReplies(WorkerSettings settings, ReplyTopics replyTopics, WorkerMetrics metrics) {
    this.settings = settings;
    this.metrics = metrics;
    deadLetters = new DeadLetterReplies(settings);
    this.replyTopics = replyTopics;
  }

  /** Makes the look-ups that a reply needs, so that an outage shows before the solve. */
  void prepare(ReplyTarget target) {
    target.format().register(topic(usable(target).address()));
  }

  /** Returns the reply, unless its value would take more than {@code maxBytes}. */
  public Optional<Reply> of(DecisionResult result, ReplyTarget target, int maxBytes) {
    Optional<String> objection = replyTopics.objection(target.address());
    if (objection.isPresent()) {
      return redirect(result, target, objection.get(), maxBytes);
    }
    String topic = topic(target.address());
    return target
        .format()
        .encode(result, topic, maxBytes)
        .map(
            encoded -> {
              int bytes = encoded.bytes().length;
              return reply(result, encoded, target, () -> tooLarge(overflow(bytes, topic), target));
            });
  }

  /** Returns the reply that stands in for a result past the worker's own limit. */
  Reply pastLimit(ReplyTarget target) {
    String error =
        "The result would take more than the limit of "
            + settings.maxRecordBytes()
            + " bytes a record. Ask for less (explain, bounds, criteria), or raise"
            + " --max-record-bytes and the topic's max.message.bytes.";
    return tooLarge(error, usable(target));
  }

  private ReplyTarget usable(ReplyTarget target) {
    return replyTopics.objection(target.address()).isEmpty() ? target : onResultsTopic(target);
  }

  private static ReplyTarget onResultsTopic(ReplyTarget target) {
    return target.at(target.address().withoutReplyTopic());
  }

  private static String overflow(int bytes, String topic) {
    return "The result takes "
        + bytes
        + " bytes, which with its key and headers is more than the topic "
        + topic
        + " accepts. Ask for less (explain, bounds, criteria), or raise its max.message.bytes.";
  }

  /** If even this is too large, then the id, the key or a header is, and the next cuts them. */
  private Reply tooLarge(String error, ReplyTarget target) {
    Supplier<Reply> least = () -> refusal(error, target.shortened(), null);
    return target.id().length() > settings.maxRecordBytes() / 4
        ? least.get()
        : refusal(error, target, least);
  }

  private Reply refusal(String error, ReplyTarget target, @Nullable Supplier<Reply> smaller) {
    DecisionResult result = DecisionService.refusal(target.id(), Status.TOO_LARGE, error);
    ResultFormat.Value encoded =
        target.format().encode(result, topic(target.address()), Integer.MAX_VALUE).orElseThrow();
    return reply(result, encoded, target, smaller);
  }

  private Reply reply(
      DecisionResult result,
      ResultFormat.Value encoded,
      ReplyTarget target,
      @Nullable Supplier<Reply> smaller) {
    ReturnAddress address = target.address();
    List<Header> headers = new ArrayList<>(address.carried());
    if (encoded.schemaId() != null) {
      headers.add(new RecordHeader(Codec.SCHEMA_ID_HEADER, encoded.schemaId()));
    }
    byte[] key = address.key() == null ? target.id().getBytes(UTF_8) : address.key();
    Integer partition = address.replyTopic() == null ? null : address.replyPartition();
    return new Reply(
        new ProducerRecord<>(topic(address), partition, key, encoded.bytes(), headers),
        result.getStatus(),
        smaller,
        address.replyTopic() == null ? null : () -> elsewhere(encoded, target),
        error ->
            refused(
                target,
                error,
                "The topic "
                    + topic(address)
                    + " refused its result: "
                    + KafkaFailures.cause(error)));
  }

  /** Starts from the bytes, since only they are kept, and counted in the load. */
  private Reply elsewhere(ResultFormat.Value encoded, ReplyTarget target) {
    try {
      return target
          .format()
          .decode(encoded, topic(target.address()))
          .flatMap(result -> redirect(result, target, "refused it", settings.maxRecordBytes()))
          .orElseGet(() -> pastLimit(onResultsTopic(target)));
    } catch (RegistryUnavailableException e) {
      if (e.reason() != RegistryUnavailableException.Reason.REFUSED) {
        throw e;
      }
      return refused(target, e, String.valueOf(e.getMessage()));
    }
  }

  private Reply refused(ReplyTarget target, Exception error, String cause) {
    warnings.warn(cause + " The problem becomes a dead letter.");
    return deadLetters.ofRefusedResult(target, error, cause);
  }

  private Optional<Reply> redirect(
      DecisionResult result, ReplyTarget target, String why, int maxBytes) {
    metrics.redirected();
    warnings.warn(
        "A problem's kafka_replyTopic \"%s\" %s, so its result goes to %s, where its sender may not look."
            .formatted(target.address().replyTopic(), why, settings.resultsTopic()));
    String warning =
        "This result is here because its kafka_replyTopic \"%s\" %s."
            .formatted(target.address().replyTopic(), why);
    result.setWarnings(Stream.concat(result.getWarnings().stream(), Stream.of(warning)).toList());
    return of(result, onResultsTopic(target), maxBytes);
  }

  private String topic(ReturnAddress address) {
    return Objects.requireNonNullElse(address.replyTopic(), settings.resultsTopic());
  }
}
