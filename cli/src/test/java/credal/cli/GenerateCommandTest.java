package credal.cli;

import static credal.cli.Run.credal;
import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.DecisionResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateCommandTest {
  @Test
  void printsProblemsWithTheAskedCounts(@TempDir Path folder) throws IOException {
    Run generated =
        credal(
            (Object[])
                "generate --states 5 --assessments 3 --options 12 --maximal 2 --interval-dominant 7 --seed 4 --count 3"
                    .split(" "));
    Path file = Files.writeString(folder.resolve("problems.jsonl"), generated.out());
    List<DecisionResult> results =
        credal("solve", "--json", "--criteria", "MAXIMALITY,INTERVAL_DOMINANCE", file).results();
    assertThat(results)
        .extracting(DecisionResult::getId)
        .containsExactly("generated-4", "generated-5", "generated-6");
    for (DecisionResult result : results) {
      assertThat(result.getChoices().get("MAXIMALITY")).hasSize(2);
      assertThat(result.getChoices().get("INTERVAL_DOMINANCE")).hasSize(7);
    }
  }

  @Test
  void anyProblemCanBeHadAgainFromItsSeed() {
    assertThat(credal("generate", "--seed", 1, "--count", 2).out())
        .endsWith(credal("generate", "--seed", 2).out());
  }

  @Test
  void impossibleNumbersAreWrongUsage() {
    Run run = credal("generate", "--options", 8, "--maximal", 9);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("maximal", "9").hasLineCount(1);
  }
}
