package credal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import credal.client.Topics;
import credal.example.SpringSender;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.worker.Delivery;
import credal.worker.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.kafka.common.header.Header;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What another team builds its sender from: the examples and the AsyncAPI file. */
class SenderExamplesIT {
  private static final String EXAMPLE = "examples/python";
  private static final Path ASYNC_API = CommandRun.ROOT.resolve("schemas/asyncapi.yaml");

  @Test
  void thePythonExampleGetsItsResult() throws Exception {
    String python = python();
    String servers = SharedBroker.address();
    try (Worker worker = Worker.builder(Map.of("bootstrap.servers", servers)).threads(1).start()) {
      await().atMost(WorkerProcess.PATIENCE).until(worker::isReady);

      CommandRun run = CommandRun.program(EXAMPLE, python, "submit.py", servers).expect(0);

      assertThat(new ObjectMapper().readTree(run.out()).get("choices"))
          .hasToString("{\"MAXIMALITY\":[\"umbrella\",\"nothing\"]}");
    }
  }

  @Test
  void theManualsJavaExampleGetsItsResult(@TempDir Path directory) throws Exception {
    String servers = SharedBroker.address();
    List<String> examples = Manual.blocks("library.md", "java");
    String[] importsAndBody = examples.get(examples.size() - 1).split("\n\n", 2);
    String program =
        "%s class Example { public static void main(String[] args) throws Exception { %s } }"
            .formatted(importsAndBody[0], importsAndBody[1].replace("localhost:9092", servers));
    String file = Files.writeString(directory.resolve("Example.java"), program).toString();

    Worker worker = Worker.builder(Map.of("bootstrap.servers", servers)).threads(1).start();
    try (worker) {
      CommandRun run =
          CommandRun.program(
              ".", RealParts.java("-cp", System.getProperty("java.class.path"), file));
      assertThat(Manual.blocks("library.md", "text")).endsWith(run.expect(0).out());
    }
  }

  @Test
  void theSpringExampleGetsItsResultOnItsOwnTopic() throws Exception {
    try (var traffic = new Traffic(SharedBroker.address())) {
      String replies = "replies." + traffic.names.group();
      traffic.create(replies, Traffic.ROOMY);
      String[] command =
          RealParts.java(
              "-cp",
              System.getProperty("java.class.path"),
              SpringSender.class.getName(),
              traffic.bootstrapServers,
              traffic.names.problems(),
              replies);
      Worker worker =
          traffic
              .names
              .worker(traffic.kafka(), Delivery.EXACTLY_ONCE)
              .replyTopics(Pattern.compile("replies\\..*"))
              .start();
      try (worker) {
        assertThat(CommandRun.program(".", command).expect(0).out())
            .contains("{MAXIMALITY=[umbrella]}");
      }
    }
  }

  @Test
  void thePythonExampleIsTypedAndTidy() throws Exception {
    for (String checker : List.of("flake8", "mypy")) {
      Tools.require(checker);
      CommandRun.program(EXAMPLE, checker, "submit.py").expect(0);
    }
  }

  @Test
  void theAsyncApiFileNamesOurTopicsAndSchemas() throws IOException {
    JsonNode api = new YAMLMapper().readTree(ASYNC_API.toFile());
    Topics topics = Topics.DEFAULT;
    assertThat(api.get("channels").findValuesAsText("address"))
        .containsExactly(topics.problems(), topics.results(), topics.deadLetters());
    for (Schema ours : List.of(DecisionProblem.getClassSchema(), DecisionResult.getClassSchema())) {
      String file =
          api.at("/components/messages/" + ours.getName() + "/payload/schema/$ref").asText();
      Schema described = new Schema.Parser().parse(ASYNC_API.resolveSibling(file).toFile());
      assertThat(SchemaNormalization.toParsingForm(described))
          .isEqualTo(SchemaNormalization.toParsingForm(ours));
    }
  }

  @Test
  void theAsyncApiFileListsTheHeadersOfADeadLetter() throws IOException {
    JsonNode listed =
        new YAMLMapper()
            .readTree(ASYNC_API.toFile())
            .at("/components/messages/DeadLetter/headers/properties");
    try (var checker = new DeliveryChecker(SharedBroker.address(), Delivery.AT_LEAST_ONCE)) {
      Traffic traffic = checker.traffic;
      Worker worker = traffic.names.worker(traffic.kafka(), Delivery.AT_LEAST_ONCE).start();
      try (worker) {
        assertThat(traffic.awaitReply(checker.publishUndecodable(null)).headers())
            .extracting(Header::key)
            .filteredOn(name -> !name.equals(ReplyReader.CORRELATION))
            .containsExactlyInAnyOrderElementsOf(listed::fieldNames);
      }
    }
  }

  /** Debian's packages serve only its own interpreter, which may not be first on the path. */
  private static String python() throws Exception {
    for (String candidate : List.of("python3", "/usr/bin/python3")) {
      if (CommandRun.program(".", "env", candidate, "-c", "import avro, confluent_kafka").exitCode()
          == 0) {
        return candidate;
      }
    }
    String missing = "no Python has the packages avro and confluent-kafka";
    assertThat(Boolean.getBoolean("credal.requireTools")).as(missing).isFalse();
    return abort(missing);
  }
}
