package credal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.schemas.Codec;
import credal.schemas.DecisionResult;
import credal.schemas.Encoded;
import credal.schemas.Framing;
import credal.schemas.Status;
import credal.schemas.UndecodableException;
import credal.service.DecisionService;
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
final class ResultReplies {
  private static final int SHORT_ID = 128;

  private final Settings settings;
  private final Codec<DecisionResult> codec;
  private final ReplyTopics replyTopics;

  ResultReplies(Settings settings, Codec<DecisionResult> codec, ReplyTopics replyTopics) {
    this.settings = settings;
    this.codec = codec;
    this.replyTopics = replyTopics;
  }

  /** Returns the reply, unless its value would take more than {@code maxBytes}. */
  Optional<Reply> of(DecisionResult result, Sender asker, Framing framing, int maxBytes) {
    Optional<String> objection = replyTopics.objection(asker);
    Sender sender = objection.isEmpty() ? asker : asker.withoutReplyTopic();
    DecisionResult answer = objection.map(why -> redirected(result, asker, why)).orElse(result);
    String id = result.getId();
    return codec
        .encode(answer, framing, topic(sender), maxBytes)
        .map(
            encoded -> {
              int bytes = encoded.value().length;
              Supplier<Reply> smaller =
                  () -> tooLarge(id, overflow(bytes, topic(sender)), sender, framing);
              return reply(answer, encoded, sender, framing, smaller);
            });
  }

  /** Returns the reply that stands in for a result past the worker's own limit. */
  Reply pastLimit(String id, Sender asker, Framing framing) {
    String error =
        "The result would take more than the limit of "
            + settings.maxRecordBytes()
            + " bytes a record. Ask for less (explain, bounds, criteria), or raise"
            + " --max-record-bytes and the topic's max.message.bytes.";
    Sender sender = replyTopics.objection(asker).isEmpty() ? asker : asker.withoutReplyTopic();
    return tooLarge(id, error, sender, framing);
  }

  private static String overflow(int bytes, String topic) {
    return "The result takes "
        + bytes
        + " bytes, which with its key and headers is more than the topic "
        + topic
        + " accepts. Ask for less (explain, bounds, criteria), or raise its max.message.bytes.";
  }

  /** If even this is too large, then the id, the key or a header is, and the next cuts them. */
  private Reply tooLarge(String id, String error, Sender sender, Framing framing) {
    Supplier<Reply> least =
        () -> refusal(Text.shorten(id, SHORT_ID), error, sender.shortened(), framing, null);
    return id.length() > settings.maxRecordBytes() / 4
        ? least.get()
        : refusal(id, error, sender, framing, least);
  }

  private Reply refusal(
      String id, String error, Sender sender, Framing framing, @Nullable Supplier<Reply> smaller) {
    DecisionResult result = DecisionService.refusal(id, Status.TOO_LARGE, error);
    return reply(result, codec.encode(result, framing, topic(sender)), sender, framing, smaller);
  }

  private Reply reply(
      DecisionResult result,
      Encoded encoded,
      Sender sender,
      Framing framing,
      @Nullable Supplier<Reply> smaller) {
    List<Header> headers = new ArrayList<>(sender.carried());
    encoded
        .schemaIdHeader()
        .ifPresent(id -> headers.add(new RecordHeader(Codec.SCHEMA_ID_HEADER, id)));
    byte[] key = sender.key() == null ? result.getId().getBytes(UTF_8) : sender.key();
    Integer partition = sender.replyTopic() == null ? null : sender.replyPartition();
    return new Reply(
        new ProducerRecord<>(topic(sender), partition, key, encoded.value(), headers),
        result.getStatus(),
        smaller,
        sender.replyTopic() == null ? null : elsewhere(result.getId(), encoded, sender, framing));
  }

  /** Keeps only the bytes, which the load counts, and decodes them again if the need arises. */
  private Supplier<Reply> elsewhere(String id, Encoded encoded, Sender sender, Framing framing) {
    return () -> {
      Sender home = sender.withoutReplyTopic();
      try {
        DecisionResult result =
            codec.decode(encoded.value(), encoded.schemaIdHeader().orElse(null)).value();
        return of(
                redirected(result, sender, "refused it"), home, framing, settings.maxRecordBytes())
            .orElseGet(() -> pastLimit(id, home, framing));
      } catch (UndecodableException e) {
        return pastLimit(id, home, framing);
      }
    };
  }

  private String topic(Sender sender) {
    return Objects.requireNonNullElse(sender.replyTopic(), settings.resultsTopic());
  }

  private static DecisionResult redirected(DecisionResult result, Sender sender, String why) {
    String warning =
        "This result is here because its kafka_replyTopic \""
            + sender.replyTopic()
            + "\" "
            + why
            + ".";
    DecisionResult copy = new DecisionResult();
    result.getSchema().getFields().forEach(field -> copy.put(field.pos(), result.get(field.pos())));
    copy.setWarnings(Stream.concat(result.getWarnings().stream(), Stream.of(warning)).toList());
    return copy;
  }
}
