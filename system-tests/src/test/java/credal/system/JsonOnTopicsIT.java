package credal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.solver.Solver;
import credal.worker.Delivery;
import credal.worker.Worker;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems that are sent as JSON, with no Avro library. */
class JsonOnTopicsIT {
  private static final String PROBLEM =
      """
      {"states": ["rain", "sun"], "belief": {}, "options": [{"name": "café", "utilities": [2, 2]},\
       {"name": "walk", "utilities": [0, 1]}]}""";

  private static Traffic traffic;
  private static Worker worker;

  @BeforeAll
  static void start() {
    traffic = new Traffic(SharedBroker.address());
    worker =
        traffic
            .names
            .worker(traffic.kafka(), Delivery.EXACTLY_ONCE)
            .maxRecordBytes(100_000)
            .solver(Solver.builder().maxMemory(1 << 20).build())
            .replyTopics(Pattern.compile("narrow.*"))
            .start();
  }

  @AfterAll
  static void stop() {
    worker.close();
    traffic.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aProblemInJsonGetsItsResultInJson(String charset) throws IOException {
    byte[] value = ("\uFEFF \r\n\t" + PROBLEM + "\n").getBytes(charset);
    JsonNode result = parse(traffic.ask(traffic.record(charset, null, value)));
    assertThat(result.get("id").asText()).isEqualTo(charset);
    assertThat(result.get("choices")).hasToString("{\"MAXIMALITY\":[\"café\"]}");
  }

  @Test
  void jsonThatParsesGetsAResultWhateverItHolds() throws IOException {
    assertRefused("{}", "INVALID", "expected");
    assertRefused(PROBLEM.replace("\"belief\"", "\"beleif\""), "INVALID", "unknown key");
    assertRefused(PROBLEM.replace("[0, 1]", "[0]"), "INVALID", "options[1]");
    assertThat(ask("{\"states\": 1, \"id\": \"own\"}").get("id").asText()).isEqualTo("own");
  }

  @Test
  void jsonThatDoesNotParseIsADeadLetter() {
    assertDeadLetter(PROBLEM.substring(0, 50).getBytes(UTF_8), "not valid JSON");
    assertDeadLetter((PROBLEM + PROBLEM).getBytes(UTF_8), "one problem");
    assertDeadLetter(PROBLEM.getBytes(StandardCharsets.ISO_8859_1), "UTF-8");
    assertDeadLetter(("[" + PROBLEM + "]").getBytes(UTF_8), "one problem");
    assertDeadLetter(("{\"states\": " + "[".repeat(50_000)).getBytes(UTF_8), "nested past");
  }

  @Test
  void theLimitsAreThoseOfAvro() throws IOException {
    assertRefused(PROBLEM.replace("walk", "w".repeat(100_000)), "TOO_LARGE", "--max-record-bytes");
    String swelling = "{\"states\": [" + "\"\",".repeat(30_000) + "\"\"]}";
    assertRefused(swelling, "TOO_LARGE", "--max-memory");
    String wordy =
        PROBLEM.replace("café", "c".repeat(60_000)).replaceFirst("\\{", "{\"bounds\": true,");
    assertRefused(wordy, "TOO_LARGE", "The result would take");
  }

  @Test
  void aResultThatItsReplyTopicRefusesIsStillJson() throws IOException {
    String topic = "narrow-" + traffic.names.group();
    traffic.create(topic, 100);
    var record = traffic.record("redirected", null, PROBLEM.getBytes(UTF_8));
    record.headers().add("kafka_replyTopic", topic.getBytes(UTF_8));
    assertThat(parse(traffic.ask(record)).get("warnings").toString()).contains("refused it");
  }

  @Test
  void aTreeGetsTheSameStrategiesInBothEncodings() throws IOException {
    String json = Files.readString(CommandRun.ROOT.resolve("examples/oil-well.json"));
    var inAvro = traffic.ask(traffic.record(JsonRecords.read(json, DecisionProblem.class)));
    JsonNode expected = new ObjectMapper().readTree(JsonRecords.write(Traffic.result(inAvro)));
    assertThat(expected.get("strategies")).isNotEmpty();
    assertThat(ask(json).get("strategies")).isEqualTo(expected.get("strategies"));
  }

  @Test
  void aTreeThatIsTooDeepHarmsNothing() throws IOException {
    String node = "{\"name\": \"on\", \"decide\": [";
    String tree = node.repeat(490) + "{\"name\": \"end\"}" + "]}".repeat(490);
    assertRefused(
        "{\"states\": [\"s\"], \"belief\": {}, \"tree\": " + tree + "}", "INVALID", "deep");
  }

  @Test
  void resultsPrintsBothKinds() {
    var json = traffic.ask(traffic.record("as json", null, PROBLEM.getBytes(UTF_8)));
    traffic.ask(traffic.record(KnownProblems.quick("as avro")));
    String server = "--bootstrap-server=" + traffic.bootstrapServers;
    String out =
        CommandRun.credal(traffic.names.flags(), "results", server, "--json").expect(0).out();
    assertThat(out.lines())
        .map(line -> JsonRecords.read(line, DecisionResult.class))
        .contains(JsonRecords.read(new String(json.value(), UTF_8), DecisionResult.class));
    assertThat(out).contains("as avro");
  }

  @Test
  void kcatIsAllThatASenderNeeds() throws Exception {
    Tools.require("kcat");
    String kcat = "kcat -b " + traffic.bootstrapServers;
    String send = " -P -k by-kcat -t " + traffic.names.problems() + " examples/harvest.json";
    CommandRun.program(".", (kcat + send).split(" ")).expect(0);
    var reply = traffic.awaitReply("by-kcat");
    String read =
        " -C -c 1 -t %s -p %s -o %s".formatted(reply.topic(), reply.partition(), reply.offset());
    assertThat(CommandRun.program(".", (kcat + read).split(" ")).expect(0).out())
        .contains("{\"id\":\"harvest\",\"status\":\"OK\"");
  }

  private static void assertRefused(String json, String status, String words) throws IOException {
    JsonNode result = ask(json);
    assertThat(result.get("status").asText()).isEqualTo(status);
    assertThat(result.get("error").asText()).contains(words);
  }

  private static void assertDeadLetter(byte[] value, String words) {
    var letter = traffic.ask(traffic.record(UUID.randomUUID().toString(), null, value));
    assertThat(letter.value()).isEqualTo(value);
    assertThat(Traffic.header(letter, "kafka_dlt-exception-message")).contains(words);
  }

  private static JsonNode ask(String json) throws IOException {
    return parse(
        traffic.ask(traffic.record(UUID.randomUUID().toString(), null, json.getBytes(UTF_8))));
  }

  private static JsonNode parse(ConsumerRecord<byte[], byte[]> reply) throws IOException {
    assertThat(reply.topic()).isEqualTo(traffic.names.results());
    return new ObjectMapper().readTree(reply.value());
  }
}
