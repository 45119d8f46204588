package credal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tables and flags of docs/spreadsheets.md. */
class SpreadsheetPageTest {
  @TempDir Path folder;

  @Test
  void eachTableIsReadAsThePageSays() throws IOException {
    List<String> read = new ArrayList<>();
    for (MatchResult table :
        Pattern.compile("```(?:csv|markdown)\n([^`]*)```")
            .matcher(Files.readString(Path.of("../docs/spreadsheets.md")))
            .results()
            .toList()) {
      Run run = Run.credal("solve", Files.writeString(folder.resolve("table"), table.group(1)));
      assertThat(run.exitCode()).as("%s", run).isZero();
      read.add(
          run.out()
              .lines()
              .filter(line -> line.startsWith("  Read "))
              .findFirst()
              .orElseThrow()
              .replaceAll("\\D*(\\d+)\\D*(\\d+) states, with ([^:.]*).*", "$1x$2 $3"));
    }
    assertThat(read)
        .containsExactly(
            "3x3 probability intervals",
            "2x2 1 distribution",
            "2x3 2 assessments",
            "2x2 1 distribution",
            "2x2 no probabilities",
            "2x3 1 distribution");
  }

  @Test
  void flagsSettleWhatTheTableLeavesOpen() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "Case,Anteil,x,\"y, z\",old\nbad,0.25,40,8,0\ngood,0.75,8,40,99\n");
    assertThat(Run.credal("solve", file).out()).contains("INVALID", "--probabilities");

    Run run =
        Run.credal(
            "solve",
            file,
            "--json",
            "--bounds",
            "--orientation=options-in-columns",
            "--probabilities=anteil",
            "--payoffs=y, z",
            "--leave-out=column:E");

    assertThat(run.results().get(0).getBounds())
        .extracting("name", "lower")
        .containsExactly(tuple("x", 16.0), tuple("y, z", 32.0));
    assertThat(Run.credal("solve", file, "--orientation=up"))
        .isEqualTo(
            new Run(
                2,
                "",
                "credal: --orientation: found 'up'; expected options-in-rows or options-in-columns\n"));
  }
}
