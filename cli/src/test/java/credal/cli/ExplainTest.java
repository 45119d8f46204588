package credal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sentences of {@code --explain}, on problems small enough to have only one explanation. */
class ExplainTest {
  private static final String TWO_OPTIONS =
      """
      option,dry,wet
      wheat,20,60
      fallow,25,25
      upper probability,0.7,0.5
      """;

  @TempDir Path folder;

  private String explain(String table, String criteria, boolean costs) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), table);
    return Run.credal("solve", file, "--explain", "--criteria", criteria, "--costs=" + costs).out();
  }

  @Test
  void saysWhyUnderEachCriterion() throws IOException {
    String criteria =
        "maximality,interval-dominance,gamma-maximin,gamma-maximax,hurwicz,minimax-regret";
    assertThat(explain(TWO_OPTIONS, criteria, false))
        .contains(
            "fallow: wheat is better by at least 7, since P(dry) <= 0.7",
            "fallow: wheat at its worst (32) beats fallow at its best (25)",
            "fallow: wheat has a better worst case, by 7",
            "fallow: wheat has a better best case, by 15",
            "fallow: wheat has a better blend of worst and best case, by 11",
            "fallow: wheat risks less regret, by 15; fallow can fall 15 behind wheat",
            "wheat: at least 32, since P(dry) <= 0.7; reached under distribution #",
            ": dry 0.7, wet 0.3");
  }

  @Test
  void turnsWorstAndBestRoundForCosts() throws IOException {
    assertThat(explain(TWO_OPTIONS, "interval-dominance,gamma-maximin", true))
        .contains(
            "wheat: fallow at its worst (25) beats wheat at its best (32)",
            "wheat: fallow has a better worst case, by 15");
  }

  @Test
  void namesTheMixtureThatBeatsACompromise() throws IOException {
    assertThat(explain("option,dry,wet\na,10,0\nb,0,10\nc,4,4\n", "e-admissibility", false))
        .containsPattern("c: a mixture of [\\d.]+% [ab] and [\\d.]+% [ab] is better by at least ");
  }

  @Test
  void staysShortOnManyEquallyLikelyStates() throws IOException {
    String draws =
        IntStream.rangeClosed(1, 100)
            .mapToObj(i -> i + "," + 2 * i + ",7\n")
            .collect(Collectors.joining("", "draw,a,b\n", ""));
    Path file = Files.writeString(folder.resolve("a.csv"), draws);
    assertThat(Run.credal("solve", file, "--explain", "--bounds").out())
        .contains("a: 101 under the whole belief", "40 0.01, and 60 more that --json has\n");
  }

  @Test
  void listsTheBetsOfASureLoss() throws IOException {
    assertThat(explain(TWO_OPTIONS.replace("0.7", "0.2"), "maximality", false))
        .contains("SURE_LOSS", "sure to lose at least", "that P(dry) <= 0.2", "that P(wet) <= 0.5");
  }
}
