package credal.cli;

import static credal.cli.Run.credal;
import static org.assertj.core.api.Assertions.assertThat;

import credal.cli.bench.PaperCase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
  @TempDir Path folder;

  @Test
  void writesEveryCellAndDrawsEveryPlot() throws Exception {
    Run run =
        credal(
            "bench",
            "--states",
            4,
            "--assessments",
            "4,16",
            "--options",
            16,
            "--repetitions",
            2,
            "--time",
            "1s",
            "--output",
            folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out())
        .contains(
            "Algorithm 1 / Algorithm 2", "Algorithm 3 / Algorithm 3 after 5", "WITNESS / AUTO");
    List<String> rows = Files.readAllLines(folder.resolve("bench.csv"));
    assertThat(rows)
        .hasSize(1 + 2 * 10 * 13)
        .anyMatch(row -> row.startsWith("4,16,16,f,5,11,Algorithm 5,2,"));
    assertThat(rows).noneMatch(row -> row.contains("NaN"));

    Document page = Chromium.open(folder.resolve("bench.html"));
    assertThat(page.select(".plot svg"))
        .hasSize(2)
        .allMatch(plot -> plot.text().contains("Algorithm 4"));
    assertThat(page.select(".ratios td").eachText()).contains("Algorithm 1 / Algorithm 2");
  }

  @ParameterizedTest
  @CsvSource({"16, 5, 11", "64, 21, 42", "256, 85, 170"})
  void theCasesAreThoseOfThePapersTable(int k, int third, int twoThirds) {
    List<PaperCase> cases = Arrays.asList(PaperCase.values());
    assertThat(cases)
        .map(each -> each.shape(4, 4, k).maximal())
        .containsExactly(1, 1, 1, 1, third, third, third, twoThirds, twoThirds, k);
    assertThat(cases)
        .map(each -> each.shape(4, 4, k).intervalDominant())
        .containsExactly(1, third, twoThirds, k, third, twoThirds, k, twoThirds, k, k);
  }

  @Test
  void oneRepetitionIsRefused() {
    Run run = credal("bench", "--repetitions", 1, "--output", folder);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("--repetitions");
  }
}
