package credal.bench.task;

import credal.solver.Problem;
import credal.solver.Result;
import credal.solver.Solver;
import credal.solver.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** Prints a row for a task and its baseline: their median times within one run, on one thread. */
final class Comparison {
  /** With the default limits. */
  static final Solver SOLVER = Solver.builder().threads(1).build();

  @Option(names = "--seconds", description = "For each row, after as long a warm-up. Default: 8.")
  double seconds = 8;

  private boolean headed;

  static Result solve(Solver solver, Problem problem) {
    Result result = solver.solve(problem);
    if (result.status() != Status.OK) {
      throw new IllegalStateException(result.error().orElse(""));
    }
    return result;
  }

  /** Checks and solves. */
  static Result solve(Problem.Builder problem) {
    return solve(SOLVER, problem.build());
  }

  static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  void print(String task, Runnable ours, String baseline, Runnable plain) {
    if (!headed) {
      System.out.println("| Task | Its time, ms | Compared with | Its time, ms | Ratio |");
      System.out.println("| --- | --- | --- | --- | --- |");
      headed = true;
    }
    medians(List.of(ours, plain));
    double[] millis = medians(List.of(ours, plain));
    System.out.printf(
        Locale.ROOT,
        "| %s | %.3g | %s | %.3g | %.3g |%n",
        task,
        millis[0],
        baseline,
        millis[1],
        millis[0] / millis[1]);
  }

  /** Takes turns, each at least a fiftieth of the time, so that both meet the same noise. */
  private double[] medians(List<Runnable> sides) {
    List<List<Long>> times = List.of(new ArrayList<>(), new ArrayList<>());
    long end = System.nanoTime() + (long) (seconds * 1e9);
    do {
      for (int side = 0; side < 2; side++) {
        long turnEnd = System.nanoTime() + (long) (seconds * 1e9 / 50);
        do {
          long start = System.nanoTime();
          sides.get(side).run();
          times.get(side).add(System.nanoTime() - start);
        } while (System.nanoTime() < turnEnd);
      }
    } while (System.nanoTime() < end);
    return times.stream()
        .mapToDouble(each -> each.stream().sorted().toList().get(each.size() / 2) / 1e6)
        .toArray();
  }
}
