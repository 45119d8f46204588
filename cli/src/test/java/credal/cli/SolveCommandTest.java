package credal.cli;

import static credal.cli.Run.credal;
import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.DecisionResult;
import credal.schemas.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  static final Path HARVEST = Path.of("../examples/harvest.json").toAbsolutePath().normalize();

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String harvestLine(String id) throws IOException {
    return Files.readString(HARVEST).replace("\n", "").replace("harvest", id) + "\n";
  }

  @Test
  void printsATable() {
    assertThat(credal("solve", HARVEST))
        .isEqualTo(
            new Run(
                0,
                """
                harvest: OK
                  Read 3 options and 3 states, with 2 assessments.
                    Options: wheat, millet, fallow
                    States: dry, normal, wet
                  Maximality keeps          wheat, millet
                  Interval dominance keeps  wheat, millet

                  Expectation of  lower  upper
                  wheat              32     52
                  millet             30     46
                  fallow             25     25
                """,
                ""));
  }

  @Test
  void letsFlagsOverrideTheFile() {
    DecisionResult result =
        credal(
                "solve",
                HARVEST,
                "--json",
                "--costs",
                "--bounds=false",
                "--criteria",
                "Maximality,gamma-maximin",
                "--algorithm",
                "single-lp",
                "--interval-prefilter")
            .results()
            .get(0);
    assertThat(result.getChoices()).containsOnlyKeys("MAXIMALITY", "GAMMA_MAXIMIN");
    assertThat(result.getChoices().values()).containsOnly(List.of("fallow"));
    assertThat(result.getBounds()).isEmpty();
    assertThat(result.getStats().getAlgorithm()).isEqualTo("SINGLE_LP");
  }

  @Test
  void goesOnAfterABadProblemAndKeepsTheOrder() throws IOException {
    List<String> ids = IntStream.range(0, 60).mapToObj(i -> "p" + i).toList();
    StringBuilder lines = new StringBuilder();
    for (String id : ids) {
      String line = harvestLine(id);
      lines.append(
          switch (id) {
            case "p10" -> line.replace("belief", "beleif");
            case "p20" -> line.replace("60", "NaN");
            default -> line;
          });
    }
    Run run = credal("solve", "--json", "--threads", 4, file("a.jsonl", lines.toString()));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.results()).extracting(DecisionResult::getId).isEqualTo(ids);
    assertThat(run.results())
        .filteredOn(result -> result.getStatus() != Status.OK)
        .extracting(result -> result.getId() + " " + result.getStatus())
        .containsExactly("p10 INVALID", "p20 INVALID");
  }

  @Test
  void tellsSomeFilesUnreadableFromAll() {
    Run some = credal("solve", "--json", "missing.json", HARVEST);
    assertThat(some.exitCode()).isEqualTo(1);
    assertThat(some.results()).hasSize(1);
    assertThat(some.err()).isEqualTo("credal: missing.json: no such file\n");

    Run all = credal("solve", "missing.json", folder);
    assertThat(all.exitCode()).isEqualTo(2);
    assertThat(all.out()).isEmpty();
    assertThat(all.err()).contains("no such file", "is a directory");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --algorithm fastest      | expected one of auto, incremental
          --criteria maximin       | expected one of maximality
          --threads 0              | expected a whole number from 1
          --time-limit soon        | expected a time above zero
          --max-memory 1parsec     | expected a size above zero
          --json --csv             | not both
          --report problem.csv     | expected a name ending in .html
          --report nowhere/a.html  | cannot write the report
          --explian                | --explain
          """)
  void refusesWrongUsage(String flags, String message) {
    Run run =
        credal(Stream.concat(Stream.of("solve", HARVEST), Stream.of(flags.split(" "))).toArray());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).doesNotContain("Exception");
  }

  @Test
  void passesLimitsToTheSolver() {
    DecisionResult result = credal("solve", "--json", "--max-options", 2, HARVEST).results().get(0);
    assertThat(result.getStatus()).isEqualTo(Status.TOO_LARGE);
    assertThat(result.getError()).contains("--max-options");
  }

  @Test
  void keepsNamesAsTextInATerminal() throws IOException {
    Path table = file("a.csv", "option,s\n\"red\u001b[31m\nb: OK\",1\n");
    assertThat(credal("solve", "--explain", "--bounds", table).out())
        .contains("red\\u001b[31m\\u000ab: OK")
        .doesNotContain("\u001b");
  }

  @Test
  void printsCsvThatASpreadsheetCannotRun() throws IOException {
    Path table = file("@a.csv", "option,s,t\n=1+1,-1.5,2\n\"b,;=c\",-3,-2\n");
    Run run =
        credal("solve", "--csv", "--bounds", "--explain", table, file("b.csv", "option,s,t\nx,1,"));
    List<CSVRecord> rows =
        CSVParser.parse(run.out(), CSVFormat.RFC4180.builder().setHeader().get()).getRecords();
    assertThat(rows)
        .extracting(row -> String.join("|", row.toList().subList(0, 7)))
        .containsExactly(
            "'@a.csv|OK|'=1+1|-1.5|2.0|kept|",
            "'@a.csv|OK|b,;'=c|-3.0|-2.0|dropped|",
            "b.csv|INVALID|||||");
    assertThat(rows.get(1).get("notes")).isEqualTo("Maximality: =1+1 is better by at least 1.5.");
    assertThat(rows.get(2).get("notes")).contains("line 2, column 3");
  }

  @Test
  void theFlagsForAdviceGiveItInWords() {
    assertThat(
            Run.credal("solve", "../examples/harvest.json", "--shortlist", "1", "--questions", "1")
                .out())
        .endsWith(
"""
  Shortlist
    Choose wheat.
    Whatever is left out, this is at most 10 worse in expectation.

  What to find out next
    Find out whether P(dry) is below or above 40%. If below, wheat and millet stay maximal, and the safest of them risks a regret of 0. If above, wheat and millet stay maximal, and the safest of them risks a regret of 3.
""");
  }
}
