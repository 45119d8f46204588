package credal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import credal.example.SpringSender;
import credal.json.JsonRecords;
import credal.schemas.Codec;
import credal.schemas.Framing;
import credal.schemas.SchemaRegistry;
import credal.worker.Delivery;
import credal.worker.Worker;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.avro.Schema;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A real schema registry, with Confluent's serializer and Spring Kafka as the senders. */
@Tag("long")
class ApicurioIT {
  @AutoClose private static RealParts.Server registry;

  @AutoClose private final Traffic traffic = new Traffic(SharedBroker.address());
  @AutoClose private Worker worker;

  @BeforeAll
  static void startRegistry() throws Exception {
    registry = RealParts.registry();
  }

  @BeforeEach
  void startWorker() {
    worker =
        traffic
            .names
            .worker(traffic.kafka(), Delivery.AT_LEAST_ONCE)
            .schemaRegistry(SchemaRegistry.of(registry.address()))
            .start();
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/main/avro", "src/test/resources/v1"})
  void confluentsSerializerGetsAResultInItsOwnVersion(String schemas, @TempDir Path directory)
      throws Exception {
    Path version = CommandRun.ROOT.resolve("schemas").resolve(schemas);
    Path json =
        Files.writeString(
            directory.resolve("in.json"), JsonRecords.writeCompact(KnownProblems.quick("js")));
    Path value = directory.resolve("value");
    String schema = version.resolve("DecisionProblem.avsc").toString();
    RealParts.confluentSerde(
        "write",
        registry.address(),
        traffic.names.problems(),
        schema,
        json.toString(),
        value.toString());

    Files.write(value, traffic.ask(traffic.record("js", null, Files.readAllBytes(value))).value());

    JsonNode result =
        new ObjectMapper()
            .readTree(
                RealParts.confluentSerde(
                    "read", registry.address(), traffic.names.results(), value.toString()));
    assertThat(result.get("choices")).hasToString("{\"MAXIMALITY\":[\"heads js\",\"tails js\"]}");
    Schema expected = new Schema.Parser().parse(version.resolve("DecisionResult.avsc").toFile());
    assertThat(result.size()).isEqualTo(expected.getFields().size());
  }

  @Test
  void springKafkaGetsItsResultThroughOurSerializers() throws Exception {
    String[] command =
        RealParts.java(
            "-cp",
            System.getProperty("java.class.path"),
            SpringSender.class.getName(),
            traffic.bootstrapServers,
            traffic.names.problems(),
            traffic.names.results(),
            registry.address());
    assertThat(CommandRun.program(".", command).expect(0).out())
        .contains("{MAXIMALITY=[umbrella]}");
    await().atMost(WorkerProcess.PATIENCE).until(() -> !traffic.reader.read().isEmpty());
    assertThat(traffic.reader.read().values())
        .singleElement()
        .satisfies(it -> assertThat(it.get(0).value()[0]).isZero());
  }

  @Test
  void idsThatItDoesNotKnowAreDeadLetters() {
    List<Integer> ids = List.of(777_777, 0, -1, Integer.MIN_VALUE, Integer.MAX_VALUE);
    for (int id : ids) {
      traffic.send(traffic.record("id " + id, null, ByteBuffer.allocate(9).putInt(1, id).array()));
    }
    for (int id : ids) {
      assertThat(Traffic.header(traffic.awaitReply("id " + id), "kafka_dlt-exception-message"))
          .contains("does not know schema id " + id);
    }
  }

  @Test
  void aSubjectThatRefusesOurResultsMakesDeadLetters() throws Exception {
    String subject = traffic.names.results() + "-value";
    send(
        "POST",
        "/subjects/" + subject + "/versions",
        "{\"schema\": \"{\\\"type\\\": \\\"int\\\"}\"}");
    send("PUT", "/config/" + subject, "{\"compatibility\": \"BACKWARD\"}");
    byte[] value =
        Codec.problems()
            .withRegistry(SchemaRegistry.of(registry.address()))
            .encode(
                KnownProblems.quick("barred"), Framing.REGISTRY_PREFIX, traffic.names.problems())
            .value();

    var letter = traffic.ask(traffic.record("barred", null, value));

    assertThat(letter.value()).isEqualTo(value);
    assertThat(Traffic.header(letter, "kafka_dlt-exception-message"))
        .contains("refused to register", subject, "409");
  }

  private static void send(String method, String path, String json) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(registry.address() + path))
            .header("Content-Type", "application/json")
            .method(method, HttpRequest.BodyPublishers.ofString(json))
            .build();
    var response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
  }
}
