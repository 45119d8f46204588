package credal.system;

import static credal.system.WorkerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;

import credal.client.CredalClient;
import credal.client.Topics;
import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.SchemaRegistry;
import credal.schemas.StandInRegistry;
import credal.schemas.Status;
import credal.server.CredalServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today's senders against real workers of each release. */
@Tag("long")
class ReleasedWorkersIT {
  private static final String TABLE =
      """
      "states": ["dry", "wet"],
      "options": [{"name": "wheat", "utilities": [20, 60]},
                  {"name": "millet", "utilities": [40, 10]}],
      "belief": {"assessments": [{"event": ["dry"], "lower": 0.5, "upper": 0.5}]""";
  private static final String CHANCE_TREE =
      """
      {"tree": {"decide": [
        {"name": "millet", "reward": 25},
        {"name": "wheat", "chance": [{"name": "dry", "lower": 0.5, "upper": 0.5, "reward": 20},
                                     {"name": "wet", "reward": 60}]}]}}""";

  /** A worker that passed over the doubt would answer wheat alone, and be wrong. */
  private static final List<Case> CASES =
      List.of(
          new Case(1, "{" + TABLE + "}}"),
          new Case(1, "{" + TABLE + ", \"doubt\": 1}, \"sensitivity\": false}"),
          new Case(2, "{" + TABLE + "}, \"shortlist\": 1}"),
          new Case(3, "{" + TABLE + ", \"doubt\": 5}}"),
          new Case(3, "{" + TABLE + "}, \"sensitivity\": true}"),
          new Case(3, CHANCE_TREE));

  private final TopicNames names = TopicNames.fresh();
  private final Topics topics = new Topics(names.problems(), names.results(), names.deadLetters());
  private final String broker = SharedBroker.address();
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"FIRST_RELEASE, 1", "SECOND_RELEASE, 2"})
  void aProblemIsAnsweredRightlyOrSaidToNeedANewerWorker(Build release, int version)
      throws Exception {
    try (var registry = StandInRegistry.start();
        var worker =
            WorkerProcess.start(
                release, broker, Map.of(), flags("--schema-registry=" + registry.url()));
        var client = client().connect();
        var registered = client().registry(SchemaRegistry.of(registry.url())).connect();
        var gateway = gateway()) {
      worker.awaitReady();
      for (Case sample : CASES) {
        boolean known = sample.version() <= version;
        Map<String, DecisionResult> results =
            Map.of(
                "the client", ask(client, sample),
                "the client with a registry", ask(registered, sample),
                "the gateway", post(gateway, sample, known),
                "submit", submit(sample, known));
        results.forEach((sender, result) -> check(sender, sample, known, result));
      }
    }
  }

  private static void check(String sender, Case sample, boolean known, DecisionResult result) {
    String context = sender + " on " + sample + ": " + result;
    if (known) {
      assertThat(result.getStatus()).as(context).isEqualTo(Status.OK);
      assertThat(result.getChoices()).as(context).isEqualTo(Map.of("MAXIMALITY", List.of("wheat")));
    } else {
      assertThat(result.getStatus()).as(context).isIn(Status.FAILED, Status.INVALID);
      assertThat(result.getChoices()).as(context).isEmpty();
      assertThat(result.getError())
          .as(context)
          .contains("needs a newer worker", "format version " + sample.version());
    }
  }

  private static DecisionResult ask(CredalClient client, Case sample) throws Exception {
    return client
        .submit(JsonRecords.read(sample.json(), DecisionProblem.class))
        .get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  private static DecisionResult post(CredalServer gateway, Case sample, boolean known)
      throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(gateway.uri().resolve("v1/solve"))
            .header("Content-Type", ServerProcess.JSON)
            .POST(HttpRequest.BodyPublishers.ofString(sample.json()))
            .build();
    var reply = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(known ? 200 : 500);
    return ServerProcess.result(reply);
  }

  private DecisionResult submit(Case sample, boolean known) throws Exception {
    String file = Files.writeString(folder.resolve("problem.json"), sample.json()).toString();
    CommandRun run =
        CommandRun.credal(flags("--bootstrap-server=" + broker), "submit", "--json", file);
    return JsonRecords.read(run.expect(known ? 0 : 1).out(), DecisionResult.class);
  }

  private CredalClient.Builder client() {
    return CredalClient.builder(broker).topics(topics).partitions(1);
  }

  private CredalServer gateway() throws Exception {
    return CredalServer.builder()
        .address(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
        .kafka(Map.of("bootstrap.servers", broker), it -> it.topics(topics).partitions(1))
        .drainTimeout(Duration.ZERO)
        .start();
  }

  private List<String> flags(String more) {
    List<String> flags = new ArrayList<>(names.flags());
    flags.addAll(List.of("--partitions=1", more));
    return flags;
  }

  /** A problem, and the first format version that holds it. */
  private record Case(int version, String json) {}
}
