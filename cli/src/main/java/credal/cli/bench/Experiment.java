package credal.cli.bench;

import credal.solver.Criterion;
import credal.solver.Problem;
import credal.solver.Result;
import credal.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Times every method on the same generated problems, on one thread, and checks each answer. */
public final class Experiment {
  private static final int LEAST_REPETITIONS = 3;
  private static final int WARM_UP_SHARE = 15;
  private static final long LONGEST_WARM_UP = Duration.ofSeconds(20).toNanos();
  private static final long SHORTEST_MEASUREMENT = 500_000;

  private final Solver solver = Solver.builder().threads(1).timeLimit(Duration.ofDays(1)).build();
  private final int repetitions;
  private final long budget;
  private final Consumer<String> progress;
  private long nextSeed;

  /**
   * Plans a run.
   *
   * @param repetitions the most problems a cell, at least 2
   * @param budget the time to share among the cells, each of which still gets 3 problems
   * @param seed picks the problems
   * @param progress told what is running
   */
  public Experiment(int repetitions, Duration budget, long seed, Consumer<String> progress) {
    this.repetitions = repetitions;
    this.budget = budget.toNanos();
    this.progress = progress;
    nextSeed = seed;
  }

  /**
   * Runs all ten cases at each size.
   *
   * @throws WrongAnswerException if a method disagrees with the generator or with another method
   */
  public Measurements run(List<Panel> panels) {
    long start = System.nanoTime();
    long firstSeed = nextSeed;
    warmUp(panels, Math.min(budget / WARM_UP_SHARE, LONGEST_WARM_UP));
    // The largest cells overrun their share, so they go first and the others make up for it.
    List<Panel> largestFirst = new ArrayList<>(panels);
    largestFirst.sort(
        Comparator.comparingInt(Panel::options).thenComparingInt(Panel::states).reversed());
    int total = panels.size() * PaperCase.values().length;
    List<CaseTimings> cells = new ArrayList<>();
    for (Panel panel : largestFirst) {
      for (PaperCase paperCase : PaperCase.values()) {
        progress.accept(
            "%s of %s: %s, case %s".formatted(cells.size() + 1, total, panel, paperCase));
        long left = budget - (System.nanoTime() - start);
        nextSeed = firstSeed + (long) cells.size() * repetitions;
        cells.add(measure(panel, paperCase, left / (total - cells.size())));
      }
    }
    cells.sort(Comparator.comparingInt(cell -> panels.indexOf(cell.panel())));
    return new Measurements(cells);
  }

  private void warmUp(List<Panel> panels, long nanos) {
    progress.accept("Warming up");
    List<PaperCase> cases = List.of(PaperCase.values());
    long start = System.nanoTime();
    for (int i = 0; System.nanoTime() - start < nanos; i++) {
      Panel panel = panels.get(i % panels.size());
      PaperCase paperCase = cases.get(i / panels.size() % cases.size());
      int options = Math.min(panel.options(), 16);
      timeEach(Method.ALL, paperCase.shape(panel.states(), panel.assessments(), options));
    }
  }

  private CaseTimings measure(Panel panel, PaperCase paperCase, long nanos) {
    long start = System.nanoTime();
    Shape shape = paperCase.shape(panel.states(), panel.assessments(), panel.options());
    List<Method> methods = new ArrayList<>(Method.ALL);
    methods.removeIf(method -> !method.runsOn(panel));
    Map<Method, SummaryStatistics> samples = new LinkedHashMap<>();
    methods.forEach(method -> samples.put(method, new SummaryStatistics()));
    for (int done = 0;
        done < repetitions && (done < LEAST_REPETITIONS || System.nanoTime() - start < nanos);
        done++) {
      Map<Method, Double> millis = timeEach(methods, shape);
      samples.forEach((method, sample) -> sample.addValue(millis.getOrDefault(method, Double.NaN)));
      Collections.rotate(methods, 1);
    }
    Map<Method, Timing> timings = new LinkedHashMap<>();
    samples.forEach((method, sample) -> timings.put(method, Timing.of(sample)));
    return new CaseTimings(panel, paperCase, timings);
  }

  /** Returns each method's milliseconds on one new problem. */
  private Map<Method, Double> timeEach(List<Method> methods, Shape shape) {
    long seed = nextSeed++;
    Problem generated = shape.generate(seed);
    Map<Criterion, List<String>> agreed = new EnumMap<>(Criterion.class);
    Map<Method, Double> millis = new LinkedHashMap<>();
    for (Method method : methods) {
      Problem problem = method.ask(generated);
      long start = Clock.nanos();
      Result result = solver.solve(problem);
      long nanos = Clock.nanos() - start;
      List<String> kept = result.choices().getOrDefault(method.criterion(), List.of());
      int expected =
          method.criterion() == Criterion.MAXIMALITY ? shape.maximal() : shape.intervalDominant();
      if (kept.size() != expected
          || !kept.equals(agreed.computeIfAbsent(method.criterion(), c -> kept))) {
        throw new WrongAnswerException(
            "%s is wrong on seed %s of %s: %s"
                .formatted(method, seed, shape, result.error().orElse("it keeps " + kept)));
      }
      millis.put(method, (nanos < SHORTEST_MEASUREMENT ? meanOfSeveral(problem) : nanos) / 1e6);
    }
    return millis;
  }

  /** One very short call mostly measures the caches that the method before it left behind. */
  private double meanOfSeveral(Problem problem) {
    long start = Clock.nanos();
    long stop = System.nanoTime() + SHORTEST_MEASUREMENT;
    int calls = 0;
    do {
      solver.solve(problem);
      calls++;
    } while (System.nanoTime() - stop < 0);
    return (double) (Clock.nanos() - start) / calls;
  }

  /** A method gave an answer that the generator or another method contradicts. */
  public static final class WrongAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongAnswerException(String message) {
      super(message);
    }
  }
}
