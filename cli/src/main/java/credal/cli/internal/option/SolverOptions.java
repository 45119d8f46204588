package credal.cli.internal.option;

import credal.solver.Solver;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The solver's threads and limits, for the commands that solve. */
public final class SolverOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Solve on at most this many threads. Default: one a core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Give a problem up after this long, such as 500ms or 5m. Default: 60s.")
  private Duration timeLimit = Solver.DEFAULT_TIME_LIMIT;

  @Option(
      names = "--max-memory",
      paramLabel = "SIZE",
      converter = ByteSizeConverter.class,
      description = "Refuse a problem that needs more working memory. Default: 64MiB.")
  private long maxMemory = Solver.DEFAULT_MAX_MEMORY;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Refuse a problem with more states. Default: ${DEFAULT-VALUE}.")
  private int maxStates = Solver.DEFAULT_MAX_STATES;

  @Option(
      names = "--max-options",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Refuse a problem with more options. Default: ${DEFAULT-VALUE}.")
  private int maxOptions = Solver.DEFAULT_MAX_OPTIONS;

  @Option(
      names = "--max-assessments",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Refuse a problem with more assessments. Default: ${DEFAULT-VALUE}.")
  private int maxAssessments = Solver.DEFAULT_MAX_ASSESSMENTS;

  public Solver solver() {
    return Solver.builder()
        .threads(threads)
        .timeLimit(timeLimit)
        .maxMemory(maxMemory)
        .maxStates(maxStates)
        .maxOptions(maxOptions)
        .maxAssessments(maxAssessments)
        .build();
  }

  public int threads() {
    return threads;
  }

  public Duration timeLimit() {
    return timeLimit;
  }

  public long maxMemory() {
    return maxMemory;
  }
}
