package credal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import credal.schemas.Codec;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.header.Header;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What one worker process does with each kind of record, and what it shows of itself. */
class WorkerIT {
  private static Traffic traffic;
  private static WorkerProcess worker;

  @BeforeAll
  static void start() {
    traffic = new Traffic(SharedBroker.address());
    List<String> flags = new ArrayList<>(traffic.names.flags());
    flags.addAll(List.of("--reply-topics", "replies\\..*", "--max-record-bytes", "100KiB"));
    Map<String, String> environment = Map.of("CREDAL_LOG_FORMAT", "json", "CREDAL_THREADS", "3");
    worker = WorkerProcess.start(SharedBroker.address(), environment, flags).awaitReady();
  }

  @AfterAll
  static void stop() {
    worker.close();
    traffic.close();
  }

  @Test
  void solvesAProblem() {
    var reply = traffic.ask(traffic.record(KnownProblems.quick("coin")));
    DecisionResult result = Traffic.result(reply);
    assertThat(reply.key()).asString(UTF_8).isEqualTo("coin");
    assertThat(result.getStatus()).isEqualTo(Status.OK);
    assertThat(result.getChoices()).isEqualTo(Map.of("MAXIMALITY", KnownProblems.maximal("coin")));
    assertThat(result.getStats().getSolveMicros()).isPositive();
  }

  @Test
  void saysWhyAProblemIsInvalid() {
    DecisionProblem problem = KnownProblems.quick("short");
    problem.getOptions().get(1).setUtilities(List.of(1.0));
    DecisionResult result = Traffic.result(traffic.ask(traffic.record(problem)));
    assertThat(result.getStatus()).isEqualTo(Status.INVALID);
    assertThat(result.getError()).contains("options[1]");
  }

  @Test
  void takesTheIdFromTheKeyAndTheKeyFromTheId() {
    DecisionProblem nameless = KnownProblems.quick("x");
    nameless.setId(null);
    var byKey = traffic.ask(traffic.record("by key", null, Codec.problems().encode(nameless)));
    assertThat(Traffic.result(byKey).getId()).isEqualTo("by key");

    byte[] value = Codec.problems().encode(KnownProblems.quick("by id"));
    Traffic.get(traffic.send(new ProducerRecord<>(traffic.names.problems(), value)));
    assertThat(traffic.awaitReply("by id").key()).asString(UTF_8).isEqualTo("by id");
  }

  @Test
  void sendsUndecodableBytesToTheDeadLettersWithTheirOrigin() {
    byte[] json = "{\"states\": [".getBytes(UTF_8);
    var record = traffic.record("json", 2, json);
    record.headers().add("mine", "kept".getBytes(UTF_8));
    RecordMetadata origin = Traffic.get(traffic.send(record));
    var letter = traffic.awaitReply("json");
    assertThat(letter.topic()).isEqualTo(traffic.names.deadLetters());
    assertThat(letter.key()).asString(UTF_8).isEqualTo("json");
    assertThat(letter.value()).isEqualTo(json);
    assertThat(Traffic.header(letter, "mine")).isEqualTo("kept");
    assertThat(Traffic.header(letter, "kafka_dlt-exception-message")).contains("JSON");
    assertThat(Traffic.header(letter, "kafka_dlt-original-topic")).isEqualTo(origin.topic());
    assertThat(number(letter, "kafka_dlt-original-partition").getInt()).isEqualTo(2);
    assertThat(number(letter, "kafka_dlt-original-offset").getLong()).isEqualTo(origin.offset());
  }

  @Test
  void sendsEmptyRecordsToTheDeadLetters() {
    assertThat(traffic.ask(traffic.record("null", null, null)).value()).isNull();
    var empty = traffic.ask(traffic.record("empty", null, new byte[0]));
    assertThat(empty.topic()).isEqualTo(traffic.names.deadLetters());
    assertThat(Traffic.header(empty, "kafka_dlt-exception-message")).contains("empty");
  }

  @Test
  void namesRegistryFramingWhenNoRegistryIsSet() {
    var letter = traffic.ask(traffic.record("framed", null, new byte[] {0, 0, 0, 0, 7, 1, 2}));
    assertThat(Traffic.header(letter, "kafka_dlt-exception-message")).contains("--schema-registry");
  }

  @Test
  void refusesARecordPastTheLimit() {
    DecisionProblem problem = KnownProblems.quick("wordy");
    problem.getOptions().get(1).setName("x".repeat(200_000));
    DecisionResult result = Traffic.result(traffic.ask(traffic.record(problem)));
    assertThat(result.getStatus()).isEqualTo(Status.TOO_LARGE);
    assertThat(result.getError()).contains("102400", "--max-record-bytes");
  }

  @Test
  void echoesOnlyTheCorrelationIdAndTheTrace() {
    var record = traffic.record(KnownProblems.quick("traced"));
    String trace = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01";
    record.headers().add("traceparent", trace.getBytes(UTF_8)).add("other", null);
    record.headers().add(Codec.SCHEMA_ID_HEADER, new byte[17]);
    var reply = traffic.ask(record);
    assertThat(reply.headers())
        .extracting(Header::key)
        .containsExactly("kafka_correlationId", "traceparent");
    assertThat(Traffic.header(reply, "traceparent")).isEqualTo(trace);
  }

  @Test
  void repliesToAnAllowedTopicAndPartition() {
    String topic = "replies." + traffic.names.group();
    try (var reader = new ReplyReader(SharedBroker.address(), traffic.create(topic, 1 << 20))) {
      var record = replyingTo("spring", topic);
      record.headers().add("kafka_replyPartition", ByteBuffer.allocate(4).putInt(3).array());
      Traffic.get(traffic.send(record));
      await().atMost(WorkerProcess.PATIENCE).until(() -> reader.read().containsKey("spring"));
      assertThat(reader.read().get("spring").get(0).partition()).isEqualTo(3);
    }
  }

  @Test
  void answersOnTheResultsTopicWhenTheReplyTopicWillNotDo() {
    assertThat(warnings(replyingTo("barred", traffic.names.problems()))).contains("--reply-topics");
    assertThat(warnings(replyingTo("missing", "replies.missing"))).contains("does not exist");
    assertThat(warnings(replyingTo("illegal", "replies.!"))).contains("does not exist");
    assertThat(worker.log()).contains("replies.missing", "--reply-topics");
    assertThat(worker.metric("credal_redirected_results_total")).isGreaterThanOrEqualTo(3);
  }

  @Test
  void answersOnTheResultsTopicWhenTheReplyTopicRefuses() {
    String topic = "replies.narrow-" + traffic.names.group();
    traffic.create(topic, 100);
    DecisionResult result = Traffic.result(traffic.ask(replyingTo("refused", topic)));
    assertThat(result.getStatus()).isEqualTo(Status.TOO_LARGE);
    assertThat(result.getWarnings()).singleElement().asString().contains(topic, "refused");
  }

  @Test
  void countsItsWork() {
    double before = worker.metric("credal_results_total{status=\"OK\"");
    DecisionProblem problem = KnownProblems.quick("counted");
    problem.setAlgorithm("sorted");
    traffic.ask(traffic.record(problem));
    await()
        .atMost(WorkerProcess.PATIENCE)
        .untilAsserted(
            () -> {
              assertThat(worker.metric("credal_results_total{status=\"OK\"")).isGreaterThan(before);
              assertThat(worker.metric("credal_backlog_records")).isZero();
              assertThat(worker.metric("credal_held_bytes")).isZero();
            });
    assertThat(worker.metric("credal_solve_duration_seconds_count{algorithm=\"SORTED\"")).isOne();
    assertThat(worker.metric("credal_linear_programs_total{algorithm=\"SORTED\"")).isPositive();
    assertThat(worker.metric("credal_threads")).isEqualTo(3);
    assertThat(worker.metrics())
        .contains("le=\"1.0E-5\"", "le=\"60.0\"", "jvm_memory_used_bytes")
        .contains("kafka_consumer_", "kafka_producer_")
        .doesNotContain("topic=\"replies");
  }

  @Test
  void satisfiesPromtool() throws IOException, InterruptedException {
    Tools.require("promtool");
    String own =
        worker
            .metrics()
            .lines()
            .filter(line -> line.matches("(# \\w+ )?credal_.*"))
            .collect(Collectors.joining("\n", "", "\n"));
    assertThat(own).contains("# TYPE credal_solve_duration_seconds histogram");
    Process promtool =
        new ProcessBuilder("promtool", "check", "metrics").redirectErrorStream(true).start();
    try (OutputStream input = promtool.getOutputStream()) {
      input.write(own.getBytes(UTF_8));
    }
    assertThat(promtool.getInputStream()).hasContent("");
    assertThat(promtool.waitFor()).isZero();
  }

  @Test
  void servesOnlyItsRoutes() {
    assertThat(worker.isLive()).isTrue();
    assertThat(worker.get("/metrics/more").statusCode()).isEqualTo(404);
  }

  @Test
  void unfinishedRequestsDoNotBlockTheProbes() throws IOException {
    List<Socket> stalled = new ArrayList<>();
    try {
      for (int i = 0; i < 100; i++) {
        stalled.add(new Socket(InetAddress.getLoopbackAddress(), worker.httpPort()));
        String start = i % 2 == 0 ? "GET /met" : "POST / HTTP/1.1\r\nContent-Length: 9\r\n\r\n";
        stalled.get(i).getOutputStream().write(start.getBytes(UTF_8));
      }
      assertThat(worker.isLive()).isTrue();
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  @Test
  void answersAVersionOneSenderInVersionOne() throws IOException {
    Path released = CommandRun.ROOT.resolve("schemas/src/test/resources/v1");
    byte[] problem = Files.readAllBytes(released.resolve("DecisionProblem.bin"));
    var schema = new Schema.Parser().parse(released.resolve("DecisionResult.avsc").toFile());
    var decoder = new BinaryMessageDecoder<GenericRecord>(GenericData.get(), schema);
    GenericRecord result = decoder.decode(traffic.ask(traffic.record("v1", null, problem)).value());
    assertThat(result.get("stats")).isNotNull();
  }

  @Test
  void logsAFewLinesOfJson() throws IOException {
    List<String> lines = worker.log().lines().toList();
    assertThat(lines).filteredOn(line -> !line.contains("kafka_replyTopic")).hasSizeBetween(2, 5);
    for (String line : lines) {
      JsonNode event = new ObjectMapper().readTree(line);
      assertThat(event.path("logger").asText()).startsWith("credal.");
      assertThat(event.path("message").asText()).isNotEmpty();
    }
  }

  private static ProducerRecord<byte[], byte[]> replyingTo(String id, String topic) {
    var record = traffic.record(KnownProblems.quick(id));
    record.headers().add("kafka_replyTopic", topic.getBytes(UTF_8));
    return record;
  }

  private static String warnings(ProducerRecord<byte[], byte[]> record) {
    DecisionResult result = Traffic.result(traffic.ask(record));
    assertThat(result.getStatus()).isEqualTo(Status.OK);
    return String.join(" ", result.getWarnings());
  }

  private static ByteBuffer number(ConsumerRecord<byte[], byte[]> letter, String header) {
    return ByteBuffer.wrap(letter.headers().lastHeader(header).value());
  }
}
