package credal.worker.internal.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.schemas.Codec;
import credal.schemas.DecisionResult;
import credal.schemas.Encoded;
import credal.schemas.Status;
import credal.schemas.UndecodableException;
import credal.service.DecisionService;
import credal.worker.internal.kafka.WorkerSettings;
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

/** Addresses and encodes results, each in the framing that its problem came in. Thread safe. */
public final class ResultReplies {
  private final WorkerSettings settings;
  private final Codec<DecisionResult> codec;
  private final ReplyTopics replyTopics;

  public ResultReplies(
      WorkerSettings settings, Codec<DecisionResult> codec, ReplyTopics replyTopics) {
    this.settings = settings;
    this.codec = codec;
    this.replyTopics = replyTopics;
  }

  /** Makes the look-ups that a reply needs, so that an outage shows before the solve. */
  void prepare(ReplyTarget target) {
    codec.register(target.framing(), topic(usable(target).address()));
  }

  /** Returns the reply, unless its value would take more than {@code maxBytes}. */
  public Optional<Reply> of(DecisionResult result, ReplyTarget target, int maxBytes) {
    Optional<String> objection = replyTopics.objection(target.address());
    if (objection.isPresent()) {
      return redirect(result, target, objection.get(), maxBytes);
    }
    String topic = topic(target.address());
    return codec
        .encode(result, target.framing(), topic, maxBytes)
        .map(
            encoded -> {
              int bytes = encoded.value().length;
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
    Encoded encoded = codec.encode(result, target.framing(), topic(target.address()));
    return reply(result, encoded, target, smaller);
  }

  private Reply reply(
      DecisionResult result,
      Encoded encoded,
      ReplyTarget target,
      @Nullable Supplier<Reply> smaller) {
    ReturnAddress address = target.address();
    List<Header> headers = new ArrayList<>(address.carried());
    encoded
        .schemaIdHeader()
        .ifPresent(id -> headers.add(new RecordHeader(Codec.SCHEMA_ID_HEADER, id)));
    byte[] key = address.key() == null ? target.id().getBytes(UTF_8) : address.key();
    Integer partition = address.replyTopic() == null ? null : address.replyPartition();
    return new Reply(
        new ProducerRecord<>(topic(address), partition, key, encoded.value(), headers),
        result.getStatus(),
        smaller,
        address.replyTopic() == null ? null : () -> elsewhere(encoded, target));
  }

  /** Starts from the bytes, since only they are kept, and counted in the load. */
  private Reply elsewhere(Encoded encoded, ReplyTarget target) {
    try {
      DecisionResult result =
          codec.decode(encoded.value(), encoded.schemaIdHeader().orElse(null)).value();
      return redirect(result, target, "refused it", settings.maxRecordBytes())
          .orElseGet(() -> pastLimit(onResultsTopic(target)));
    } catch (UndecodableException e) {
      return pastLimit(onResultsTopic(target));
    }
  }

  private Optional<Reply> redirect(
      DecisionResult result, ReplyTarget target, String why, int maxBytes) {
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
