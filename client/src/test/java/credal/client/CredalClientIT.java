package credal.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import credal.broker.LocalBroker;
import credal.common.kafka.Cluster;
import credal.common.kafka.TopicReader;
import credal.schemas.Belief;
import credal.schemas.Codec;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Doubles;
import credal.schemas.Option;
import credal.schemas.Stats;
import credal.schemas.Status;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test plays the worker, so that it decides what is answered and when. */
class CredalClientIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @AutoClose private static LocalBroker broker;

  private final String prefix = UUID.randomUUID().toString();
  private final Topics topics = new Topics(prefix + ".in", prefix + ".out", prefix + ".dead");

  @AutoClose
  private final Cluster cluster =
      new Cluster(
          Map.of("bootstrap.servers", broker.bootstrapServers()), PATIENCE, ClientException::new);

  @AutoClose
  private final CredalClient client =
      CredalClient.builder(broker.bootstrapServers())
          .topics(topics)
          .partitions(1)
          .brokerTimeout(PATIENCE)
          .connect();

  @BeforeAll
  static void startBroker(@TempDir Path data) {
    broker = LocalBroker.start(data);
  }

  @Test
  void eachSubmissionOfOneIdGetsItsOwnResult() throws Exception {
    client.publish(problem(1)).get(1, MINUTES);
    CompletableFuture<DecisionResult> first = client.submit(problem(1));
    CompletableFuture<DecisionResult> second = client.submit(problem(1));
    List<ConsumerRecord<byte[], byte[]>> published = published(3);

    answer(published.get(0), "for nobody");
    answer(published.get(2), "for the second");
    answer(published.get(2), "a repeat");
    answer(published.get(1), "for the first");

    assertThat(first.get(1, MINUTES).getWarnings()).containsExactly("for the first");
    assertThat(second.get(1, MINUTES).getWarnings()).containsExactly("for the second");
    assertThat(published.get(0).key()).asString(UTF_8).isEqualTo("same");
  }

  @Test
  void aDeadLetterEndsTheWait() throws Exception {
    CompletableFuture<DecisionResult> result = client.submit(problem(1));
    ConsumerRecord<byte[], byte[]> record = published(1).get(0);
    record.headers().add("kafka_dlt-exception-message", "Upgrade.".getBytes(UTF_8));

    reply(topics.deadLetters(), record, record.value());

    assertThat(result.get(1, MINUTES).getStatus()).isEqualTo(Status.FAILED);
    assertThat(result.get().getError()).contains(topics.deadLetters(), "Upgrade.");
  }

  @Test
  void saysWhenAProblemNeedsANewerWorker() throws Exception {
    DecisionProblem problem = problem(1);
    problem.getBelief().setDoubt(2);
    CompletableFuture<DecisionResult> result = client.submit(problem);
    ConsumerRecord<byte[], byte[]> record = published(1).get(0);
    String cause = "The value's schema has an unknown fingerprint, 01 02.";
    record.headers().add("kafka_dlt-exception-message", cause.getBytes(UTF_8));

    reply(topics.deadLetters(), record, record.value());

    assertThat(result.get(1, MINUTES).getError())
        .startsWith("This problem needs a newer worker, one that reads format version 3.");
  }

  @Test
  void publishesUpToSixteenMebibytesAndRefusesMore() throws Exception {
    client.publish(problem((2 << 20) - 100)).get(1, MINUTES);

    DecisionResult result = client.submit(problem(3 << 20)).get(1, MINUTES);

    assertThat(result.getId()).isEqualTo("same");
    assertThat(result.getStatus()).isEqualTo(Status.TOO_LARGE);
    assertThat(result.getError()).contains("max.request.size");
  }

  @Test
  void closingCancelsWhatNoWorkerAnswered() {
    CompletableFuture<DecisionResult> result = client.submit(problem(1));
    assertThat(client.hasWorkers("credal-workers")).isFalse();

    client.close();

    assertThat(result).isCancelled();
    assertThat(published(1)).hasSize(1);
  }

  @Test
  void saysSoWhenNoBrokerAnswers() throws Exception {
    try (var mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String address = "127.0.0.1:" + mute.getLocalPort();
      assertThatThrownBy(
              CredalClient.builder(address).brokerTimeout(Duration.ofSeconds(1))::connect)
          .isInstanceOf(ClientException.class)
          .hasMessageContaining("No broker answered at " + address);
    }
  }

  private static DecisionProblem problem(int utilities) {
    return DecisionProblem.newBuilder()
        .setId("same")
        .setStates(List.of("only"))
        .setOptions(List.of(new Option("act", Doubles.of(new double[utilities]))))
        .setBelief(Belief.newBuilder().build())
        .build();
  }

  private List<ConsumerRecord<byte[], byte[]>> published(int count) {
    List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
    try (TopicReader reader = new TopicReader(cluster, topics.problems())) {
      await()
          .atMost(PATIENCE)
          .pollInSameThread()
          .until(() -> records.addAll(reader.poll()) && records.size() >= count);
    }
    return records;
  }

  private void answer(ConsumerRecord<byte[], byte[]> problem, String mark) throws Exception {
    DecisionResult result =
        DecisionResult.newBuilder()
            .setId("same")
            .setStatus(Status.OK)
            .setWarnings(List.of(mark))
            .setStats(Stats.newBuilder().setAlgorithm("WITNESS").build())
            .build();
    reply(topics.results(), problem, Codec.results().encode(result));
  }

  private void reply(String topic, ConsumerRecord<byte[], byte[]> problem, byte[] value)
      throws Exception {
    try (var producer = cluster.producer(1 << 20)) {
      producer.send(new ProducerRecord<>(topic, 0, problem.key(), value, problem.headers())).get();
    }
  }
}
