package credal.cli.internal.command;

import credal.cli.CommandFailure;
import credal.cli.ExitCodes;
import credal.cli.bench.Experiment;
import credal.cli.bench.Measurements;
import credal.cli.bench.Panel;
import credal.cli.internal.option.CountConverter;
import credal.cli.output.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    header = "Runs the paper's experiment, and plots each algorithm's time.",
    description =
        "Times every algorithm on the ten cases of Nakharutai, Troffaes and Caiado (2019), on one"
            + " thread, and checks every answer. It runs the ten sizes that the paper plots; with any"
            + " of --states, --assessments and --options it runs every combination instead. Algorithms"
            + " 3 and 4 run only up to 16 options.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class BenchCommand implements Callable<Integer> {
  private static final Duration UNHURRIED = Duration.ofDays(3650);

  @Spec CommandSpec spec;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "Where bench.csv and bench.html go (default: ${DEFAULT-VALUE}).")
  Path output = Path.of("credal-bench");

  @Option(
      names = "--full",
      description = "Do all the repetitions in every cell, however long that takes.")
  boolean full;

  @Option(
      names = "--time",
      defaultValue = "2m",
      description =
          "The time to share among the cells; each still gets 3 problems (default: ${DEFAULT-VALUE}).")
  Duration time;

  @Option(
      names = "--repetitions",
      paramLabel = "N",
      description = "The most problems a cell (default: ${DEFAULT-VALUE}).")
  int repetitions = 100;

  @Option(
      names = "--states",
      paramLabel = "N",
      split = ",",
      converter = CountConverter.class,
      description = "Numbers of states (default: 4,64).")
  @Nullable List<Integer> states;

  @Option(
      names = "--assessments",
      paramLabel = "N",
      split = ",",
      converter = CountConverter.class,
      description = "Numbers of assessments (default: 4,16,64).")
  @Nullable List<Integer> assessments;

  @Option(
      names = "--options",
      paramLabel = "N",
      split = ",",
      converter = CountConverter.class,
      description = "Numbers of options (default: 16,64,256).")
  @Nullable List<Integer> options;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Picks the problems (default: ${DEFAULT-VALUE}).")
  long seed = 1;

  @Override
  public Integer call() {
    if (repetitions < 2) {
      throw new CommandFailure(
          "--repetitions is " + repetitions + "; a confidence interval needs at least 2");
    }
    PrintWriter out = spec.commandLine().getOut();
    Path csv = output.resolve("bench.csv");
    Path page = output.resolve("bench.html");
    try {
      Files.createDirectories(output);
      Measurements measurements = measure();
      measurements.writeCsv(csv);
      measurements.writePage(page);
      measurements.print(out);
      out.println("Every answer was right. Wrote " + csv + " and " + page);
      return ExitCodes.OK;
    } catch (Experiment.WrongAnswerException wrong) {
      spec.commandLine().getErr().println("credal: " + wrong.getMessage());
      return ExitCodes.NOT_ALL_OK;
    } catch (IOException e) {
      throw new CommandFailure(
          "cannot write to " + output + "; name another directory with --output");
    }
  }

  private Measurements measure() {
    try (Progress progress = Progress.on(spec.commandLine().getErr())) {
      return new Experiment(repetitions, full ? UNHURRIED : time, seed, progress::show)
          .run(panels());
    } catch (IllegalArgumentException impossible) {
      throw new CommandFailure(String.valueOf(impossible.getMessage()));
    }
  }

  private List<Panel> panels() {
    if (states == null && assessments == null && options == null) {
      return Panel.ofPaper();
    }
    List<Panel> panels = new ArrayList<>();
    for (int k : options == null ? List.of(16, 64, 256) : options) {
      for (int m : assessments == null ? List.of(4, 16, 64) : assessments) {
        for (int n : states == null ? List.of(4, 64) : states) {
          panels.add(new Panel(n, m, k));
        }
      }
    }
    return panels.stream().distinct().toList();
  }
}
