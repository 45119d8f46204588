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
        .map(example -> dynamicTest(example.group(1).strip(), () -> check(first, example)));
  }

  /** Each example gives the fields in which it differs from the first. */
  private void check(String first, MatchResult example) throws IOException {
    ObjectNode problem = (ObjectNode) JSON.readTree(first);
    problem.setAll((ObjectNode) JSON.readTree(example.group(1)));
    Path file = Files.writeString(folder.resolve("field.json"), problem.toString());
    assertThat(Run.credal("solve", file).out()).isEqualTo(example.group(2));
  }

  @Test
  void guideHasAnExampleOfEveryBeliefAndCriterion() throws IOException {
    String all =
        examples("guide.md", "json").stream().map(example -> example.group(1)).toList().toString();
    Belief.getClassSchema()
        .getFields()
        .forEach(field -> assertThat(all).contains('"' + field.name() + '"'));
    Stream.of(Criterion.values()).forEach(criterion -> assertThat(all).contains(criterion.name()));
  }

  @Test
  void treePageShowsTheExampleAndItsAnswer() throws IOException {
    MatchResult example = examples("trees.md", "json").get(0);
    Path file = Path.of("../examples/oil-well.json");
    assertThat(file).hasContent(example.group(1));
    assertThat(Run.credal("solve", file).out()).isEqualTo(example.group(2));
  }

  @Test
  void advicePageShowsWhatItsCommandPrints() throws IOException {
    MatchResult example = examples("advice.md", "sh").get(0);
    String[] words =
        example
            .group(1)
            .strip()
            .replace("./credal ", "")
            .replace("examples", "../examples")
            .split(" ");
    assertThat(Run.credal((Object[]) words).out()).isEqualTo(example.group(2));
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
