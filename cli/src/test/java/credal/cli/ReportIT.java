package credal.cli;

import static credal.cli.Run.credal;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportIT {
  private static final String ATTACK = "</script><script>document.title='run'</script>";
  private static final String BARS = "path[fill=#0b5cad], path[fill=#e0922f], path[fill=#a7b0ba]";

  @TempDir Path folder;

  private Document report(String table, Object... more) throws Exception {
    Path page = folder.resolve("report.html");
    Path file = Files.writeString(folder.resolve("plan.csv"), table);
    List<Object> args = new ArrayList<>(List.of("solve", "--report", page, file));
    args.addAll(List.of(more));
    assertThat(credal(args.toArray()).err()).isEmpty();
    return Chromium.open(page);
  }

  @Test
  void showsFiveOptionsWithTheirNamesAsText() throws Exception {
    Document page =
        report(
            """
            option,dry,wet
            =1+1,10,10
            <b>bold</b>,20,60
            millet,50,15
            "%s",19,59
            {a|b} {c},0,5
            lower probability,0.25,0.25
            """
                .formatted(ATTACK),
            "--criteria",
            "maximality,gamma-maximin");
    assertThat(page.title()).isEqualTo("Credal: plan.csv");
    assertThat(page.select("[src], link, main script, .verdicts b")).isEmpty();
    assertThat(page.select(".verdicts tbody th").eachText())
        .containsExactly("<b>bold</b>", "millet", ATTACK, "=1+1", "{a|b} {c}");
    assertThat(page.select(".verdicts tbody tr").get(2).text())
        .contains("29 49 dropped dropped", "Maximality: <b>bold</b> is better by at least 1.");
    assertThat(page.select("svg text").eachText()).contains("<b>bold</b>", "=1+1", "{a|b} {c}");
    int legend = 3;
    assertThat(page.select("svg").select(BARS)).hasSize(5 + legend);
  }

  @Test
  void showsFiveHundredOptionsWithoutCrowding() throws Exception {
    StringBuilder table = new StringBuilder("option,dry,wet\n");
    for (int i = 0; i < 500; i++) {
      table.append("plan %d,%d,%d\n".formatted(i, i, i + i % 7));
    }
    Document page = report(table.toString());
    assertThat(page.select(".verdicts tbody tr")).hasSize(500);
    List<Element> plots = page.select("svg");
    assertThat(plots).hasSize(2);
    assertThat(plots.get(0).select("text:contains(plan)")).hasSize(20);
    assertThat(plots.get(1).select("text:contains(no.)")).hasSize(10);
    assertThat(plots.get(1).select(BARS).size()).isGreaterThanOrEqualTo(500);
  }

  @Test
  void drawsATreeWithItsKeptBranchesAndPlotsTheShortlist() throws Exception {
    String tree =
        Files.readString(Path.of("../examples/oil-well.json")).replace("stop", "<b>{a|b}");
    Path file = Files.writeString(folder.resolve("tree.json"), tree);
    Path report = folder.resolve("tree.html");
    assertThat(
            credal("solve", "--report", report, file, "--shortlist", "2", "--questions", "1").err())
        .isEmpty();

    Document page = Chromium.open(report);

    assertThat(page.select(".tree text[fill=#1f2933]").eachText())
        .contains("drill at once", "-70", "survey", "-5", "<b>{a|b}")
        .doesNotContain("walk away");
    assertThat(page.select(".tree text[fill=#616e7c]").eachText()).contains("walk away");
    assertThat(page.select(".curve text").eachText()).contains("Regret", "3", "0");
    assertThat(page.select(".dropped li")).hasSize(3);
    assertThat(page.select(".dropped b, .tree b")).isEmpty();
    assertThat(page.select("main").text()).contains("Choose among", "Find out whether");
  }

  @Test
  void plotsThresholdsAndTippingPointsUnasked() throws Exception {
    Document page = report(SensitivityOutputTest.CROPS.replace("millet", "<b>{a|b}"));
    assertThat(page.select(".headline").text())
        .startsWith("Choose wheat.")
        .endsWith("a factor of 1.7, when <b>{a|b} catches up.");
    assertThat(page.select(".thresholds text").eachText())
        .contains("wheat", "kept", "<b>{a|b}", "1.72672 (rival: wheat)", "Doubt");
    assertThat(page.select(".thresholds path[fill=#0b5cad]")).hasSize(1);
    assertThat(page.select(".tornado text").eachText())
        .contains("P(dry)", "30% → 43.2%", "as stated");
    assertThat(page.select(".tornado").select(BARS)).hasSameSizeAs(page.select(".tipping li"));
    assertThat(page.select(".headline b, .tipping b")).isEmpty();
  }

  @Test
  void drawsAChanceTreeWithOnlyItsKeptBranchesThick() throws Exception {
    Path report = folder.resolve("tree.html");
    assertThat(credal("solve", "--report", report, "../examples/lawsuit.json").err()).isEmpty();
    Document page = Chromium.open(report);
    assertThat(page.select(".tree text[fill=#616e7c]").eachText())
        .containsExactly("settle", "expect 45", "accept", "expect 0");
    assertThat(page.select(".tree text[fill=#1f2933]").eachText())
        .contains("go to court", "-20, expect 58", "win", "60%, +120");
    assertThat(page.select(".tree [stroke=#0b5cad][stroke-width=2.5]")).hasSize(6);
    assertThat(page.select(".tree [stroke=#a7b0ba]")).hasSize(2);
  }

  @Test
  void showsAFailureBesideASuccess() throws Exception {
    Document page =
        report("option,a,b\nx,1,2\nlower probability,0.7,0.7", SolveCommandTest.HARVEST);
    assertThat(page.select("h2").eachText()).containsExactly("plan.csv", "harvest");
    assertThat(page.select("#problem-0").text()).contains("SURE_LOSS", "sure to lose");
    assertThat(page.select("#problem-1 svg")).hasSize(1);
  }
}
