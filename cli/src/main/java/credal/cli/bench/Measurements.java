package credal.cli.bench;

import credal.common.text.StandalonePage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;

/** What an experiment found, as a summary, a CSV file and a page of plots. */
public final class Measurements {
  private static final String ROW = "  %-44s %5s %15s %7s %7s %15s %16s%n";
  private static final String NOISE =
      "A ratio is clearly over or under 1 in a cell when the two 95% confidence intervals do not overlap.";

  private final List<CaseTimings> cells;

  private record Finding(String claim, List<List<String>> rows) {}

  private record Figure(String title, List<Plot> plots) {}

  private record Plot(String title, List<String> cases, List<Line> lines) {}

  private record Line(String family, boolean prefilter, List<Timing> timings) {}

  Measurements(List<CaseTimings> cells) {
    this.cells = cells;
  }

  /** Prints each claim beside the ratios that test it. */
  public void print(PrintWriter out) {
    for (Finding finding : findings()) {
      out.println(finding.claim());
      out.printf(ROW, Comparison.HEADINGS.toArray());
      finding.rows().forEach(row -> out.printf(ROW, row.toArray()));
      out.println();
    }
    out.println(NOISE);
  }

  /** Writes a row for each cell and method. */
  public void writeCsv(Path file) throws IOException {
    String header =
        "states,assessments,options,case,maximal,interval_dominant,method,repetitions,mean_ms,ci95_ms";
    try (Writer csv = Files.newBufferedWriter(file)) {
      CSVFormat.DEFAULT.printRecord(csv, (Object[]) header.split(",", -1));
      for (CaseTimings cell : cells) {
        Shape shape = cell.shape();
        for (Map.Entry<Method, Timing> entry : cell.timings().entrySet()) {
          Timing timing = entry.getValue();
          CSVFormat.DEFAULT.printRecord(
              csv,
              shape.states(),
              shape.assessments(),
              shape.options(),
              cell.paperCase(),
              shape.maximal(),
              shape.intervalDominant(),
              entry.getKey(),
              timing.repetitions(),
              (float) timing.mean(),
              (float) timing.margin());
        }
      }
    }
  }

  /** Writes one self-contained page, with the paper's two figures redrawn. */
  public void writePage(Path file) throws IOException {
    List<Panel> others =
        new ArrayList<>(cells.stream().map(CaseTimings::panel).distinct().toList());
    others.removeAll(Panel.ofPaper());
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                figure("Time by states and options", Panel.FIRST_FIGURE),
                figure("Time by assessments", Panel.SECOND_FIGURE),
                figure("Sizes that the paper does not plot", others)));
    figures.removeIf(figure -> figure.plots().isEmpty());
    String machine =
        "%s on one thread of Java %s on %s %s"
            .formatted(
                Clock.kind(),
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"));
    Map<String, Object> model =
        Map.of(
            "figures",
            figures,
            "findings",
            findings(),
            "headings",
            Comparison.HEADINGS,
            "noise",
            NOISE,
            "machine",
            machine);
    Files.writeString(
        file,
        StandalonePage.of(
            "Credal: finding the maximal options",
            StandalonePage.render(Measurements.class, "page.mustache", model),
            StandalonePage.resource(Measurements.class, "plots.js"),
            figures));
  }

  private Figure figure(String title, List<Panel> panels) {
    return new Figure(
        title, panels.stream().map(this::plot).filter(plot -> !plot.cases().isEmpty()).toList());
  }

  private Plot plot(Panel panel) {
    List<CaseTimings> own = cells.stream().filter(cell -> cell.panel().equals(panel)).toList();
    return new Plot(
        panel.toString(),
        own.stream()
            .map(
                cell ->
                    cell.paperCase()
                        + "\n"
                        + cell.shape().maximal()
                        + "\n"
                        + cell.shape().intervalDominant())
            .toList(),
        Method.ALL.stream()
            .filter(method -> method.runsOn(panel))
            .map(
                method ->
                    new Line(
                        method.family(),
                        method.prefilter(),
                        own.stream().map(cell -> cell.timing(method)).toList()))
            .toList());
  }

  private List<Finding> findings() {
    return Comparison.claims().stream()
        .map(
            claim ->
                new Finding(
                    claim.text(),
                    claim.comparisons().stream()
                        .map(each -> each.row(cells))
                        .filter(row -> !row.isEmpty())
                        .toList()))
        .filter(finding -> !finding.rows().isEmpty())
        .toList();
  }
}
