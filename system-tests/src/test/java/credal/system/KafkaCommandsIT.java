package credal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import credal.schemas.SchemaRegistry;
import credal.schemas.StandInRegistry;
import credal.worker.Delivery;
import credal.worker.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code credal submit} and {@code credal results}, through a real broker and worker. */
class KafkaCommandsIT {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path directory;
  @AutoClose private final Traffic traffic = new Traffic(SharedBroker.address());
  @AutoClose private Worker worker;
  private final List<String> flags = new ArrayList<>(traffic.names.flags());

  @BeforeEach
  void addFlags() {
    flags.addAll(List.of("--bootstrap-server", traffic.bootstrapServers, "--json"));
  }

  private Worker.Builder worker() {
    return traffic.names.worker(traffic.kafka(), Delivery.AT_LEAST_ONCE);
  }

  /** Returns a problem whose id is always the same, and whose one option is its answer. */
  static String problem(String option) {
    return """
        {"id": "same", "states": ["s"], "belief": {}, \
        "options": [{"name": "%s", "utilities": [1]}]}"""
        .formatted(option);
  }

  private String file(String... lines) throws IOException {
    return Files.write(directory.resolve("problems.jsonl"), List.of(lines)).toString();
  }

  private static List<String> field(CommandRun run, String pointer) throws IOException {
    return JSON.readerFor(JsonNode.class).<JsonNode>readValues(run.out()).readAll().stream()
        .map(line -> line.at(pointer).asText())
        .toList();
  }

  @Test
  void submitPrintsItsOwnResultsInOrderAndResultsPrintsAll() throws Exception {
    CommandRun.credal(flags, "submit", "--no-wait", file(problem("earlier"))).expect(0);
    worker = worker().start();

    String wrong = problem("x").replace("[1]", "[1, 2]");
    CommandRun run =
        CommandRun.credal(flags, "submit", file(problem("a"), wrong, "{", problem("b"))).expect(1);

    assertThat(field(run, "/status")).containsExactly("OK", "INVALID", "INVALID", "OK");
    assertThat(field(run, "/choices/MAXIMALITY/0")).containsExactly("a", "", "", "b");
    await()
        .atMost(WorkerProcess.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(
                        field(
                            CommandRun.credal(flags, "results").expect(0), "/choices/MAXIMALITY/0"))
                    .containsExactlyInAnyOrder("earlier", "a", "", "b"));
  }

  @Test
  void submitSaysWhenNoWorkerAnswers() throws Exception {
    worker =
        worker()
            .problemsTopic(traffic.names.problems() + ".other")
            .group(traffic.names.group() + "-other")
            .start();

    CommandRun run =
        CommandRun.credal(flags, "submit", "--timeout=1s", file(problem("a"))).expect(2);

    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("no answer for same", "No worker is in the group");
  }

  @Test
  void resultsPrintsDeadLetters() throws Exception {
    worker = worker().start();
    traffic.ask(traffic.record("red\u001B[31m", 2, "{".getBytes(UTF_8)));

    CommandRun json = CommandRun.credal(flags, "results", "--dead-letters").expect(0);
    flags.remove("--json");
    CommandRun text = CommandRun.credal(flags, "results", "--dead-letters").expect(0);

    assertThat(field(json, "/value")).containsExactly("ew==");
    assertThat(text.out())
        .contains(traffic.names.problems() + " partition 2 offset 0", "not valid JSON")
        .doesNotContain("\u001B");
  }

  @Test
  void bothSpeakARegistrysFraming() throws Exception {
    try (StandInRegistry registry = StandInRegistry.start()) {
      worker = worker().schemaRegistry(SchemaRegistry.of(registry.url())).start();
      String flag = "--schema-registry=" + registry.url();

      CommandRun submitted = CommandRun.credal(flags, "submit", flag, file(problem("a"))).expect(0);

      assertThat(CommandRun.credal(flags, "results", flag).expect(0).out())
          .isEqualTo(submitted.out());
      assertThat(CommandRun.credal(flags, "results").expect(1).err()).contains("--schema-registry");
      registry.setDown(true);
      assertThat(CommandRun.credal(flags, "submit", flag, file(problem("b"))).expect(2).err())
          .contains("The schema registry at " + registry.url());
    }
  }

  @Test
  void submitSaysWhenTheWorkerHasNoRegistry() throws Exception {
    worker = worker().start();
    try (StandInRegistry registry = StandInRegistry.start()) {
      CommandRun run =
          CommandRun.credal(
              flags, "submit", "--schema-registry", registry.url(), file(problem("a")));
      assertThat(run.expect(1).out()).contains("FAILED", "no registry is set");
    }
  }
}
