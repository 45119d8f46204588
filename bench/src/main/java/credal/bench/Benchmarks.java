package credal.bench;

import credal.bench.fleet.FleetBenchmark;
import credal.bench.http.HttpBenchmark;
import credal.bench.speed.SolverBenchmarks;
import credal.bench.task.AdviceBenchmark;
import credal.bench.task.DoubtBenchmark;
import credal.bench.task.TiesBenchmark;
import credal.bench.task.TreeBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code bench/run}. */
@Command(
    name = "bench/run",
    description = "Runs one benchmark, and prints its table.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      AdviceBenchmark.class,
      DoubtBenchmark.class,
      TiesBenchmark.class,
      TreeBenchmark.class,
      FleetBenchmark.class,
      HttpBenchmark.class
    })
public final class Benchmarks extends SolverBenchmarks {
  private Benchmarks() {}

  /** Runs the benchmark that the arguments name. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }
}
