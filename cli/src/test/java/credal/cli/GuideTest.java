package credal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import credal.schemas.Belief;
import credal.solver.Criterion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the worked examples in the docs, and compares what they print. */
class GuideTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  /** Finds each block of this language that is directly followed by a block of output. */
  private static List<MatchResult> examples(String page, String language) throws IOException {
    return Pattern.compile("```" + language + "\n([^`]*)```\\s*```text\n([^`]*)```")
        .matcher(Files.readString(Path.of("../docs", page)))
        .results()
        .toList();
  }

  @TestFactory
  Stream<DynamicTest> guide() throws IOException {
    List<MatchResult> examples = examples("guide.md", "json");
    String first = examples.get(0).group(1);
    return examples.stream()
        .map(
            example ->
                dynamicTest(
                    example.group(1).strip(),
                    () -> assertThat(solve(first, example.group(1))).isEqualTo(example.group(2))));
  }

  /** Each example gives the fields in which it differs from the first, and only the answer. */
  private String solve(String first, String changes) throws IOException {
    ObjectNode problem = (ObjectNode) JSON.readTree(first);
    problem.setAll((ObjectNode) JSON.readTree(changes));
    Path file = Files.writeString(folder.resolve("field.json"), problem.toString());
    String out = Run.credal("solve", file).out();
    return changes.equals(first) ? out : out.replaceFirst("(?s).*States: [^\n]*\n", "");
  }

  /** Finds each row of the guide's table that ends in a belief and what it keeps. */
  private static Stream<MatchResult> beliefs() throws IOException {
    return Pattern.compile("\\| `(\\{.*})` \\| (.*) \\|")
        .matcher(Files.readString(Path.of("../docs/guide.md")))
        .results();
  }

  @TestFactory
  Stream<DynamicTest> beliefsKeepWhatTheGuideSays() throws IOException {
    String first = examples("guide.md", "json").get(0).group(1);
    return beliefs()
        .map(
            row ->
                dynamicTest(
                    row.group(1),
                    () ->
                        assertThat(solve(first, "{\"belief\": " + row.group(1) + "}"))
                            .contains("Maximality keeps  " + row.group(2) + "\n")));
  }

  @Test
  void guideStartsWithATableAndItsAnswer() throws IOException {
    MatchResult example = examples("guide.md", "csv").get(0);
    Path file = Files.writeString(folder.resolve("crops.csv"), example.group(1));
    assertThat(Run.credal("solve", file).out()).isEqualTo(example.group(2));
    assertThat(Run.credal("solve", file, "--doubt", 1.9).out()).contains("keeps  wheat, millet\n");
  }

  @Test
  void guideHasAnExampleOfEveryBeliefAndCriterion() throws IOException {
    String all =
        Stream.concat(examples("guide.md", "json").stream(), beliefs())
            .map(example -> example.group(1))
            .collect(Collectors.joining());
    Belief.getClassSchema()
        .getFields()
        .forEach(field -> assertThat(all).contains('"' + field.name() + '"'));
    Stream.of(Criterion.values()).forEach(criterion -> assertThat(all).contains(criterion.name()));
  }

  @Test
  void treePageShowsTheExampleAndItsAnswer() throws IOException {
    MatchResult example = examples("trees.md", "json").get(0);
    Path file = Path.of("../examples/lawsuit.json");
    assertThat(file).hasContent(example.group(1));
    assertThat(Run.credal("solve", file).out()).isEqualTo(example.group(2));
  }

  @Test
  void spreadsheetPageShowsWhatItsTableGives() throws IOException {
    MatchResult example = examples("spreadsheets.md", "csv").get(0);
    Path file = Files.writeString(folder.resolve("harvest.csv"), example.group(1));
    assertThat(
            "$ credal solve harvest.csv --bounds\n" + Run.credal("solve", file, "--bounds").out())
        .isEqualTo(example.group(2));
  }
}
