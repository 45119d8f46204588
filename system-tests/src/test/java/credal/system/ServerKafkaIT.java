package credal.system;

import static credal.system.ServerProcess.JSON;
import static credal.system.ServerProcess.outcome;
import static credal.system.ServerProcess.result;
import static credal.system.WorkerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import credal.broker.LocalBroker;
import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.solver.Solver;
import credal.worker.Delivery;
import credal.worker.Worker;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** {@code credal serve} as a gateway to workers. */
@SuppressWarnings("try") // Workers only have to be running.
@Execution(ExecutionMode.CONCURRENT)
class ServerKafkaIT {
  private static final String IN_HAND = "credal_http_queue_requests";
  private static final String QUICK = JsonRecords.writeCompact(KnownProblems.quick("quick"));

  private final TopicNames topics = TopicNames.fresh();

  @Test
  void givesEachStatusItsCode() throws IOException {
    try (Worker worker = worker(SharedBroker.address());
        ServerProcess server =
            gateway(SharedBroker.address(), "--max-record-bytes=1MiB").awaitReady()) {
      assertThat(solve(server, QUICK)).isEqualTo("200 OK");
      assertThat(solve(server, QUICK.replace("9.0,", ""))).isEqualTo("422 INVALID");
      assertThat(solve(server, QUICK.replace("[\"heads\"]", "[\"heads\",\"tails\"]")))
          .isEqualTo("422 SURE_LOSS");
      assertThat(solve(server, "{")).isEqualTo("400 INVALID");
      assertThat(outcome(server.post("/v1/solve", "text/csv", "o,a,b,c\nx,5,6,7").join()))
          .isEqualTo("413 TOO_LARGE");
      assertThat(outcome(server.solve(KnownProblems.slow("s", Duration.ofMillis(100))).join()))
          .isEqualTo("504 TIMED_OUT");
      assertThat(solve(server, QUICK, "Content-Type", "text/plain")).isEqualTo("415 INVALID");
      assertThat(solve(server, QUICK, "Authorization", "Bearer no")).isEqualTo("401 INVALID");
      assertThat(solve(server, QUICK, "Origin", "https://site.example")).isEqualTo("403 INVALID");
      assertThat(result(server.post("/v1/solve", "text/csv", "o,a,b\nx,5,6").join()).getId())
          .isEqualTo("request");
      assertThat(server.post("/v1/report", JSON, QUICK).join().body()).contains("heads quick");
      assertThat(
              server
                  .post("/v1/solve", JSON, QUICK.replace("neither", "n".repeat(1_200_000)))
                  .join())
          .returns("413 TOO_LARGE", ServerProcess::outcome)
          .matches(reply -> reply.body().contains("--max-record-bytes"));
      assertThat(server.gauge("credal_http_ready")).isOne();
      assertThat(server.terminate()).isZero();
    }
  }

  @Test
  @Tag("long")
  void severalServersEachGetTheirOwnResults() throws IOException {
    try (Worker worker = worker(SharedBroker.address());
        ServerProcess first = gateway(SharedBroker.address()).awaitReady();
        ServerProcess second = gateway(SharedBroker.address()).awaitReady()) {
      List<CompletableFuture<HttpResponse<String>>> replies = new ArrayList<>();
      for (int i = 0; i < 40; i++) {
        DecisionProblem problem = KnownProblems.quick("p" + i);
        problem.setId("the same");
        replies.add((i % 2 == 0 ? first : second).solve(problem));
      }
      for (int i = 0; i < replies.size(); i++) {
        assertThat(result(replies.get(i).join()).getChoices())
            .containsEntry("MAXIMALITY", KnownProblems.maximal("p" + i));
      }
    }
  }

  @Test
  @Tag("long")
  void withNoWorkerTheQueueFillsAndRequestsTimeOut() throws IOException {
    try (ServerProcess server =
        gateway(SharedBroker.address(), "--timeout=4s", "--max-queue=1").awaitReady()) {
      var waiting = server.post("/v1/solve", JSON, QUICK);
      await().atMost(PATIENCE).until(() -> server.gauge(IN_HAND) == 1);
      assertUnavailable(server.post("/v1/solve", JSON, QUICK).join(), "queue is full");
      assertThat(outcome(waiting.join())).isEqualTo("504 TIMED_OUT");
      assertThat(result(waiting.join()).getError()).contains("No worker answered");
      assertThat(server.gauge(IN_HAND)).isZero();
    }
  }

  @Test
  @Tag("long")
  void aDeadLetterIs500() throws IOException {
    Map<String, Object> kafka =
        Map.of("bootstrap.servers", SharedBroker.address(), "auto.offset.reset", "earliest");
    var in = new ByteArrayDeserializer();
    var out = new ByteArraySerializer();
    try (ServerProcess server = gateway(SharedBroker.address(), "--partitions=1").awaitReady();
        var consumer = new KafkaConsumer<>(kafka, in, in);
        var producer = new KafkaProducer<>(kafka, out, out)) {
      var reply = server.post("/v1/solve", JSON, QUICK);
      consumer.assign(List.of(new TopicPartition(topics.problems(), 0)));
      ConsumerRecord<byte[], byte[]> sent = consumer.poll(PATIENCE).iterator().next();
      producer.send(
          new ProducerRecord<>(topics.deadLetters(), 0, sent.key(), sent.value(), sent.headers()));
      assertThat(outcome(reply.join())).isEqualTo("500 FAILED");
    }
  }

  @Test
  @Tag("long")
  void answers503WhileTheBrokerIsDownAndRecovers(@TempDir Path data) throws IOException {
    try (LocalBroker broker = LocalBroker.start(data)) {
      broker.stop();
      try (ServerProcess server = gateway(broker.bootstrapServers(), "--partitions=1")) {
        assertUnavailable(server.post("/v1/solve", JSON, QUICK).join(), "Kafka cannot be reached");
        assertThat(server.isReady()).isFalse();
        assertThat(server.gauge("credal_http_ready")).isZero();
        assertThat(server.get("/health/live").statusCode()).isEqualTo(200);

        broker.restart();
        var waiting = server.awaitReady().post("/v1/solve", JSON, QUICK);
        await().atMost(PATIENCE).until(() -> server.gauge(IN_HAND) == 1);
        broker.stop();
        assertUnavailable(waiting.join(), "");
        await().atMost(PATIENCE).until(() -> !server.isReady());
        assertUnavailable(server.post("/v1/solve", JSON, QUICK).join(), "Kafka cannot be reached");

        broker.restart();
        try (Worker worker = worker(broker.bootstrapServers())) {
          assertThat(solve(server.awaitReady(), QUICK)).isEqualTo("200 OK");
        }
      }
    }
  }

  private static void assertUnavailable(HttpResponse<String> reply, String cause) {
    assertThat(outcome(reply)).isEqualTo("503 FAILED");
    assertThat(result(reply).getError()).contains(cause);
    assertThat(reply.headers().firstValue("Retry-After")).isPresent();
  }

  private static String solve(ServerProcess server, String problem, String... headers) {
    return outcome(server.post("/v1/solve", JSON, problem, headers).join());
  }

  private Worker worker(String broker) {
    return topics
        .worker(Map.of("bootstrap.servers", broker), Delivery.AT_LEAST_ONCE)
        .solver(Solver.builder().maxStates(2).build())
        .start();
  }

  private ServerProcess gateway(String broker, String... more) throws IOException {
    List<String> flags = new ArrayList<>(topics.flags());
    flags.add("--bootstrap-server=" + broker);
    flags.addAll(List.of(more));
    return new ServerProcess(flags);
  }
}
