package credal.cli;

import static credal.cli.Run.credal;
import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.DecisionResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people with exact probabilities see, and programs do not. */
class SensitivityOutputTest {
  static final String CROPS =
      """
      crop,dry,normal,wet
      wheat,20,60,40
      millet,50,40,10
      fallow,25,25,25
      probability,0.3,0.5,0.2
      """;

  @TempDir Path folder;

  private Run solve(String table, Object... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), table);
    return credal(Stream.concat(Stream.of("solve", file), Stream.of(flags)).toArray());
  }

  /** Against a sure s, a coin that pays 100 holds until the odds are off by (100 - s) / s. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          25   | 1   | Choose coin. That holds unless the odds are off by more than a factor of 3, when sure catches up.
          36   | 1   | Choose coin. That holds unless the odds are off by more than a factor of 1.7, when sure catches up.
          49.9 | 1   | Choose coin. That holds unless the odds are off by more than a factor of 1.004, when sure catches up.
          36   | 1.7 | Choose coin. That holds unless the odds are off by more than a factor of 1.77, when sure catches up.
          36   | 2   | Choose among coin and sure.
          50   | 1   | Choose among coin and sure.
          -1   | 1   | Choose coin. That holds even if the odds are off by a factor of 1,000.
          """)
  void leadsWithAPlainSentence(String sure, String doubt, String sentence) throws IOException {
    String table = "option,h,t\ncoin,100,0\nsure,%s,%s\nprobability,0.5,0.5".formatted(sure, sure);
    assertThat(solve(table, "--doubt", doubt).out()).startsWith("a.csv: OK\n  " + sentence + "\n");
  }

  @Test
  void givesProgramsOnlyWhatTheyAskFor() throws IOException {
    DecisionResult plain = solve(CROPS, "--json").results().get(0);
    assertThat(plain.getSensitivity()).isNull();
    assertThat(plain.getBounds()).isEmpty();

    Path report = folder.resolve("a.html");
    assertThat(solve(CROPS, "--json", "--report", report).results().get(0).getSensitivity())
        .isNull();
    assertThat(report).content().contains("Choose wheat. That holds");
  }

  @Test
  void aReportLeavesOutReasonsThatDoNotFit() throws IOException {
    String draws =
        IntStream.range(0, 5000)
            .mapToObj(i -> "%d,%d,%d,%d\n".formatted(i, i % 97, i % 89, i % 13))
            .collect(Collectors.joining("", "draw,a,b,c\n", ""));
    String report = "--report=" + folder.resolve("a.html");
    assertThat(solve(draws, "--doubt=2", "--max-memory=2MiB", report).out())
        .contains("OK", "Choose among a and b.", "the reasons are left out");
    assertThat(solve(draws, "--doubt=2", "--max-memory=2MiB", report, "--explain").out())
        .contains("TOO_LARGE");
  }

  @Test
  void listsNoTippingPointsOfATie() throws IOException {
    assertThat(solve("option,a,b,c\nx,3,0,0\ny,1,1,1\nprobability,1/3,1/3,1/3").out())
        .contains("Choose among x and y.")
        .doesNotContain("Tipping");
  }

  @Test
  void canBeTurnedOff() throws IOException {
    assertThat(solve(CROPS, "--sensitivity=false").out())
        .contains("expectation")
        .doesNotContain("Choose");
    assertThat(solve(CROPS, "--bounds=false").out())
        .contains("Choose")
        .doesNotContain("expectation");
  }

  @Test
  void staysSilentOnRangesAndPastAThousandOptions() throws IOException {
    assertThat(solve(CROPS.replace("probability,0.3", "lower probability,0.1")).out())
        .doesNotContain("Choose", "xpectation");
    assertThat(solve(options(1000)).out()).contains("Choose plan 999.");
    assertThat(solve(options(1001)).out()).endsWith("Maximality keeps  plan 1000\n");
  }

  private static String options(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "plan %d,%d,%d\n".formatted(i, i, i * i))
        .collect(Collectors.joining("", "option,a,b\n", "probability,0.5,0.5\n"));
  }

  @Test
  void putsThresholdsAfterTheColumnsThatCsvAlwaysHad() throws IOException {
    String table = CROPS.replace("wheat", "=wheat").replace("25", "5");
    assertThat(solve(table, "--csv", "--sensitivity").out().lines())
        .satisfiesExactly(
            line -> assertThat(line).endsWith(",MINIMAX_REGRET,notes,threshold,rival"),
            line -> assertThat(line).endsWith("'=wheat,,,kept,,,,,,,,1.0,"),
            line -> assertThat(line).matches(".*millet,,,dropped,{8}1\\.7267\\d*,'=wheat"),
            line -> assertThat(line).contains("fallow,,,dropped,,,,,,,,>1000,"));
    assertThat(solve(table, "--csv").out()).contains("millet,,,dropped,,,,,,,,,\n");
  }

  @Test
  void saysThatReasonsUseTheLoosenedProbabilities() throws IOException {
    assertThat(solve(CROPS, "--doubt", 2, "--explain").out())
        .contains("as a doubt of 2 loosens them", "fallow: wheat is better by at least");
  }
}
