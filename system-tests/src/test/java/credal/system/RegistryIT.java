package credal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import credal.schemas.Codec;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Decoded;
import credal.schemas.Encoded;
import credal.schemas.Framing;
import credal.schemas.SchemaRegistry;
import credal.schemas.StandInRegistry;
import credal.schemas.Status;
import credal.schemas.UndecodableException;
import credal.worker.Delivery;
import credal.worker.Worker;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A worker with a schema registry, here a stand-in written from the published API. */
@Execution(ExecutionMode.CONCURRENT)
class RegistryIT {
  private StandInRegistry registry;
  private Traffic traffic;

  @BeforeEach
  void open() throws IOException {
    registry = StandInRegistry.start();
    traffic = new Traffic(SharedBroker.address());
  }

  @AfterEach
  void close() {
    traffic.close();
    registry.close();
  }

  @Test
  void answersInTheFramingThatItWasAskedIn() throws UndecodableException {
    try (Worker worker = start(Delivery.AT_LEAST_ONCE)) {
      for (Framing framing :
          List.of(Framing.SINGLE_OBJECT, Framing.REGISTRY_PREFIX, Framing.REGISTRY_HEADER)) {
        String id = framing.toString();
        Decoded<DecisionResult> reply = decode(traffic.ask(framed(id, framing)));
        assertThat(reply.framing()).isEqualTo(framing);
        assertThat(reply.value().getChoices())
            .containsEntry("MAXIMALITY", KnownProblems.maximal(id));
      }
      assertThat(failures(worker)).isZero();
    }
  }

  @Tag("long")
  @ParameterizedTest
  @EnumSource
  void anOutagePausesWorkAndLosesNothing(Delivery delivery) throws UndecodableException {
    Traffic.get(traffic.send(framed("patient", Framing.REGISTRY_PREFIX)));
    registry.setDown(true);
    try (Worker worker = start(delivery)) {
      await().atMost(WorkerProcess.PATIENCE).until(() -> failures(worker) >= 2);
      assertThat(traffic.hasReply("patient")).isFalse();
      registry.setDown(false);
      assertThat(decode(traffic.awaitReply("patient")).value().getStatus()).isEqualTo(Status.OK);
      await().atMost(WorkerProcess.PATIENCE).until(worker::isReady);
    }
  }

  @Test
  void anOutageHoldsNoThreadAndShowsInReadiness() {
    try (Worker worker = start(Delivery.AT_LEAST_ONCE)) {
      var records =
          Stream.of("a", "b", "c").map(id -> framed(id, Framing.REGISTRY_PREFIX)).toList();
      await().atMost(WorkerProcess.PATIENCE).until(worker::isReady);
      registry.setDown(true);
      records.forEach(record -> Traffic.get(traffic.send(record)));
      await().atMost(WorkerProcess.PATIENCE).until(() -> !worker.isReady());
      assertAnswersAPlainProblem();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GET /schemas/ids/.*, 403, 403, missing required ACLs",
    "POST .*results-value/versions, 422, 42205, is in read-only mode",
    "POST .*results-value.*, 403, 40301, User is denied",
    "POST .*results-value/versions, 409, 409, incompatible with an earlier schema"
  })
  void aRefusalHoldsUpNoOtherRecord(String request, int status, int code, String words) {
    List<String> ids = List.of("a", "b", "c", "d");
    ids.forEach(id -> Traffic.get(traffic.send(framed(id, Framing.REGISTRY_PREFIX))));
    registry.refuse(request, status, code, words);
    try (CapturedLog log = new CapturedLog();
        Worker worker = start(Delivery.EXACTLY_ONCE)) {
      assertAnswersAPlainProblem();
      for (String id : ids) {
        var letter = traffic.awaitReply(id);
        assertThat(letter.value()).isNotEmpty();
        assertThat(Traffic.header(letter, "kafka_dlt-exception-message")).contains(words);
      }
      await().atMost(WorkerProcess.PATIENCE).until(worker::isReady);
      assertThat(log.text()).doesNotContain("check the URL");
    }
  }

  @Test
  void findsASchemaInANamedContextOnANodeThatLags() throws IOException, UndecodableException {
    String subject = ":.team:" + traffic.names.problems() + "-value";
    int id = registry.register(subject, DecisionProblem.getClassSchema().toString(), Map.of());
    byte[] single = DecisionProblem.getEncoder().encode(KnownProblems.quick("elsewhere")).array();
    ByteBuffer value = ByteBuffer.allocate(single.length - 5).put((byte) 0).putInt(id);
    value.put(single, 10, single.length - 10);
    registry.lagFor(2);
    Worker worker = start(Delivery.AT_LEAST_ONCE);
    try (worker) {
      var reply = traffic.ask(traffic.record("elsewhere", null, value.array()));
      assertThat(reply.topic()).isEqualTo(traffic.names.results());
      assertThat(decode(reply).value().getStatus()).isEqualTo(Status.OK);
    }
  }

  private void assertAnswersAPlainProblem() {
    var reply = traffic.ask(traffic.record(KnownProblems.quick("plain")));
    assertThat(Traffic.result(reply).getStatus()).isEqualTo(Status.OK);
  }

  @Test
  void refusesWhatItDoesNotKnow() throws IOException, UndecodableException {
    try (Worker worker = start(Delivery.AT_LEAST_ONCE)) {
      var letter = traffic.ask(traffic.record("unknown id", null, new byte[] {0, 0, 0, 3, 9, 1}));
      assertThat(letter.topic()).isEqualTo(traffic.names.deadLetters());
      assertThat(Traffic.header(letter, "kafka_dlt-exception-message")).contains("777");

      DecisionResult unset = decode(traffic.ask(fromNewerWriter("unset", false))).value();
      assertThat(unset.getStatus()).isEqualTo(Status.OK);
      DecisionResult set = decode(traffic.ask(fromNewerWriter("set", true))).value();
      assertThat(set.getStatus()).isEqualTo(Status.INVALID);
      assertThat(set.getError()).contains("independent");
      assertThat(failures(worker)).isZero();
    }
  }

  /** Writes a problem whose schema ends in one more field than the worker's. */
  private ProducerRecord<byte[], byte[]> fromNewerWriter(String id, boolean independent)
      throws IOException {
    Schema known = DecisionProblem.getClassSchema();
    Schema.Field extra =
        new Schema.Field("independent", Schema.create(Schema.Type.BOOLEAN), "", false);
    List<Schema.Field> fields =
        Stream.concat(
                known.getFields().stream().map(f -> new Schema.Field(f, f.schema())),
                Stream.of(extra))
            .toList();
    Schema newer = Schema.createRecord(known.getName(), "", known.getNamespace(), false, fields);
    int schemaId = registry.register("newer-value", newer.toString(), Map.of());
    byte[] single = DecisionProblem.getEncoder().encode(KnownProblems.quick(id)).array();
    ByteBuffer value = ByteBuffer.allocate(single.length - 4).put((byte) 0).putInt(schemaId);
    value.put(single, 10, single.length - 10).put((byte) (independent ? 1 : 0));
    return traffic.record(id, null, value.array());
  }

  private Worker start(Delivery delivery) {
    return traffic.names.worker(traffic.kafka(), delivery).schemaRegistry(client()).start();
  }

  private ProducerRecord<byte[], byte[]> framed(String id, Framing framing) {
    Encoded encoded =
        Codec.problems()
            .withRegistry(client())
            .encode(KnownProblems.quick(id), framing, traffic.names.problems());
    var record = traffic.record(id, null, encoded.value());
    encoded.schemaIdHeader().ifPresent(it -> record.headers().add(Codec.SCHEMA_ID_HEADER, it));
    return record;
  }

  private Decoded<DecisionResult> decode(ConsumerRecord<byte[], byte[]> reply)
      throws UndecodableException {
    Header header = reply.headers().lastHeader(Codec.SCHEMA_ID_HEADER);
    return Codec.results()
        .withRegistry(client())
        .decode(reply.value(), header == null ? null : header.value());
  }

  private SchemaRegistry client() {
    return SchemaRegistry.of(registry.url());
  }

  private static double failures(Worker worker) {
    return worker.metrics().get("credal.registry.failures").counter().count();
  }
}
