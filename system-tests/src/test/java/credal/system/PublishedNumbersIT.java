package credal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import credal.worker.Delivery;
import credal.worker.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and rounded beliefs with known answers, in this process and through a real worker. */
class PublishedNumbersIT {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path TABLES = Path.of("src/test/resources/tables");
  private static final Path ROUNDED =
      CommandRun.ROOT.resolve("solver/src/test/resources/cases/rounded.jsonl");

  @TempDir Path directory;
  @AutoClose private final Traffic traffic = new Traffic(SharedBroker.address());
  @AutoClose private Worker worker;

  @ParameterizedTest
  @ValueSource(strings = {"solve", "submit"})
  void everyAnswerIsRight(String command) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("--json", "--bounds"));
    List<JsonNode> expected = new ArrayList<>();
    for (var table : JSON.readTree(TABLES.resolve("answers.json").toFile()).properties()) {
      arguments.add(TABLES.resolve(table.getKey()).toString());
      expected.add(table.getValue());
    }
    List<JsonNode> cases = lines(Files.readString(ROUNDED));
    cases.forEach(each -> expected.add(each.get("expected")));
    arguments.add(
        Files.write(
                directory.resolve("rounded.jsonl"),
                cases.stream().map(each -> each.get("problem").toString()).toList())
            .toString());
    if (command.equals("submit")) {
      worker = traffic.names.worker(traffic.kafka(), Delivery.AT_LEAST_ONCE).start();
      arguments.addAll(traffic.names.flags());
      arguments.addAll(List.of("--bootstrap-server", traffic.bootstrapServers));
    }

    List<JsonNode> results = lines(CommandRun.credal(arguments, command).expect(1).out());

    assertThat(results).hasSameSizeAs(expected).hasSizeGreaterThan(cases.size());
    for (int i = 0; i < results.size(); i++) {
      assertAgrees(results.get(i), expected.get(i));
    }
  }

  private static void assertAgrees(JsonNode result, JsonNode expected) {
    assertThat(result.get("status")).as("%s", result).isEqualTo(expected.get("status"));
    for (var choice : expected.path("choices").properties()) {
      assertThat(result.get("choices").get(choice.getKey()))
          .as("%s", result)
          .isEqualTo(choice.getValue());
    }
    for (int option = 0; option < expected.path("bounds").size(); option++) {
      for (String side : List.of("lower", "upper")) {
        String place = "/bounds/" + option + "/" + side;
        assertThat(result.at(place).asDouble(Double.NaN))
            .as("%s in %s", place, result)
            .isCloseTo(expected.at(place).asDouble(), within(1e-6));
      }
    }
  }

  private static List<JsonNode> lines(String text) throws IOException {
    return JSON.readerFor(JsonNode.class).<JsonNode>readValues(text).readAll();
  }
}
