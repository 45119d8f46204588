package credal.cli;

import static credal.cli.Run.credal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Chance trees in words. */
class TreeOutputTest {
  private static final String TRIAL =
      """
      {"tree": {"decide": [
        {"name": "settle", "reward": 40},
        {"name": "sue", "reward": -15, "chance": [
          {"name": "win", "lower": 0.5, "upper": 0.7, "reward": 100},
          {"name": "lose", "chance": [
            {"name": "costs waived", "probability": 0.5},
            {"name": "costs due", "probability": 0.5, "reward": -20}]}]}]}}
      """;

  @TempDir Path folder;

  private Run solve(String tree, Object... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), tree);
    return credal(Stream.concat(Stream.of("solve", file), Stream.of(flags)).toArray());
  }

  @Test
  void outlinesRangesAndAsksAboutABranchByName() throws IOException {
    assertThat(solve(TRIAL, "--questions", 1).out())
        .contains(
            """
                [x] settle: expect 40
                [x] sue: -15, expect 30 to 52
                    - win: 50% to 70%, +100
                    - lose: the rest
                      - costs waived: 50%
            """,
            "Find out whether the chance of \"win\" after \"sue\" is below or above 60%.")
        .doesNotContain("Choose");
  }

  @Test
  void spellsOutADistributionOnlyWhereItIsFree() throws IOException {
    assertThat(solve(TRIAL, "--explain", "--bounds").out())
        .contains(
            "After sue: win 0.5, lose 0.5. Elsewhere as stated.",
            "After sue: win 0.7, lose 0.3. Elsewhere as stated.");
  }

  @Test
  void givesEachFirstChoiceARowOfCsv() {
    assertThat(credal("solve", "../examples/lawsuit.json", "--csv", "--sensitivity").out())
        .contains("lawsuit,OK,go to court,,,,,,,,,,,1.0,\n")
        .containsPattern("lawsuit,OK,settle,{11}1\\.\\d+,go to court\n");
  }

  @Test
  void showsAKeptChoiceHoweverLateItComes() throws IOException {
    String tree =
        IntStream.range(0, 150)
            .mapToObj(i -> "{\"name\": \"plan %d\", \"reward\": %d}".formatted(i, i))
            .collect(Collectors.joining(",", "{\"tree\": {\"decide\": [", "]}}"));
    assertThat(solve(tree).out())
        .contains(
            "[ ] plan 99: expect 99\n    [x] plan 149: expect 149\n    ... and 49 branches not")
        .contains("Choose \"plan 149\".\n")
        .doesNotContain("Warning");
  }

  /** Returns the fields of a chance node with a small bet to take or leave in each of its cases. */
  private static String cases(int count) {
    String bet =
        """
        {"name": "case %d", "probability": %s, "decide": [{"name": "pass"}, {"name": "bet", "chance": [
          {"name": "win", "probability": 0.51, "reward": 1}, {"name": "lose", "reward": -1}]}]}
        """;
    return IntStream.range(0, count)
        .mapToObj(i -> bet.formatted(i, 1.0 / count))
        .collect(Collectors.joining(",", "\"variable\": \"case\", \"chance\": [", "]"));
  }

  @Test
  void keepsQuietWhenAnUnaskedThresholdPassesTheLimits() throws IOException {
    String tree =
        """
        {"tree": {"decide": [{"name": "go", "reward": 0.5, %s}, {"name": "wait", %s}]}}
        """
            .formatted(cases(20), cases(20));
    assertThat(solve(tree, "--max-options", 50, "--sensitivity").out()).contains("Warning");

    Run unasked = solve(tree, "--max-options", 50);
    assertThat(unasked.exitCode()).isZero();
    assertThat(unasked.out()).contains("Choose \"go\" first.\n").doesNotContain("Warning");
  }

  @Test
  void cutsALongRivalDownToWhereItDiffers() throws IOException {
    assertThat(solve("{\"tree\": {" + cases(8) + "}}").out())
        .contains(
            "\"case 0 > bet\" falls from 51% to 50%, \"if case 0: pass; ...\" catches up.",
            "\"case 3 > bet\" falls from 51% to 50%, \"...; if case 3: pass; ...\" catches up.",
            "\"case 7 > bet\" falls from 51% to 50%, \"...; if case 7: pass\" catches up.");
  }
}
