package credal.bench.speed;

import static credal.bench.speed.Contender.AUTO;
import static credal.bench.speed.Contender.AUTO_ON_TWO_CORES;
import static java.util.Objects.requireNonNull;

import credal.bench.peers.Library;
import credal.cli.bench.PaperCase;
import credal.cli.bench.Shape;
import credal.solver.Criterion;
import credal.solver.Problem;
import credal.solver.Solver;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The solver's benchmarks. Each checks the answers that it times. */
public class SolverBenchmarks {
  private static final int OPTIONS = 256;
  private static final int ASSESSMENTS = 16;
  private static final Shape MANY_MAXIMAL = new Shape(64, ASSESSMENTS, 2560, 2560, 2560);

  @Command(description = "Maximality on 256 options, against Algorithm 2 on each library.")
  void peers(
      @Mixin Race race,
      @Option(names = "--states", split = ",", defaultValue = "4,64") List<Integer> sizes)
      throws RunnerException {
    long seed = race.stopwatch.seed;
    for (int states : sizes) {
      race.run(
          "Maximality: %d states, %d assessments, %d options"
              .formatted(states, ASSESSMENTS, OPTIONS),
          List.of(AUTO, Contender.SORTED),
          Stream.of(PaperCase.A, PaperCase.D, PaperCase.F, PaperCase.J)
              .map(paperCase -> Job.maximality(paperCase.shape(states, ASSESSMENTS, 64), seed))
              .toList(),
          paperCase -> Job.maximality(paperCase.shape(states, ASSESSMENTS, OPTIONS), seed));
    }
  }

  @Command(description = "E-admissibility on 256 options, against one program an option.")
  void admissibility(@Mixin Race race) throws RunnerException {
    if (race.libraries.equals(Contender.LIBRARIES)) {
      // commons-math3 stalls on these programs, so it runs only when asked for by name.
      race.libraries = List.of(Contender.OJALGO, Contender.GLOP, Contender.CLP);
    }
    long seed = race.stopwatch.seed;
    race.run(
        "E-admissibility: 64 states, %d assessments, %d options".formatted(ASSESSMENTS, OPTIONS),
        List.of(AUTO),
        Stream.of(PaperCase.D, PaperCase.J)
            .map(paperCase -> admissible(paperCase, 64, seed))
            .toList(),
        paperCase -> admissible(paperCase, OPTIONS, seed));
  }

  @Command(description = "2,560 options against 256, with one maximal and with all.")
  void options(@Mixin Stopwatch stopwatch) throws RunnerException {
    List<Shape> shapes =
        List.of(
            new Shape(64, ASSESSMENTS, 256, 1, 256),
            new Shape(64, ASSESSMENTS, 2560, 1, 2560),
            new Shape(64, ASSESSMENTS, 256, 256, 256),
            MANY_MAXIMAL);
    growth(stopwatch, shapes, 2, "Ten times the options");
  }

  @Command(description = "Up to 640 states, 160 assessments and 100,000 options, in a 256 MB heap.")
  void large(
      @Mixin Stopwatch stopwatch,
      @Option(names = "--check", description = "Also hold each answer to GLOP's.") boolean check)
      throws RunnerException {
    List<Shape> shapes =
        Stream.of(
                IntStream.of(64, 200, 640)
                    .mapToObj(n -> PaperCase.F.shape(n, ASSESSMENTS, OPTIONS)),
                IntStream.of(16, 50, 160).mapToObj(n -> PaperCase.F.shape(64, n, OPTIONS)),
                IntStream.of(1000, 10_000, 100_000)
                    .mapToObj(n -> new Shape(8, ASSESSMENTS, n, 8, n / 3)))
            .flatMap(series -> series)
            .toList();
    if (check) {
      for (Shape shape : shapes) {
        Job job = Job.maximality(shape, stopwatch.seed);
        if (!Library.GLOP.confirmsMaximal(job.instance().toProblem(), job.answer())) {
          throw new IllegalStateException("GLOP finds other options maximal in " + shape);
        }
        System.err.println("GLOP agrees on " + shape);
      }
    }
    growth(stopwatch, shapes, 3, "Growth in a heap of " + stopwatch.heap);
  }

  @Command(description = "One long problem on two cores, against one core.")
  void cores(
      @Mixin Stopwatch stopwatch,
      @Option(names = "--assessments", defaultValue = "64") int assessments,
      @Option(names = "--options", defaultValue = "3072") int options)
      throws RunnerException {
    Shape shape = new Shape(64, assessments, options, options, options);
    Job job = Job.maximality(shape, stopwatch.seed);
    Job practice = Job.maximality(PaperCase.J.shape(64, assessments, OPTIONS), stopwatch.seed);
    duel(stopwatch, shape.toString(), practice, job, AUTO, AUTO_ON_TWO_CORES);
  }

  @Command(
      description = "A stock decision on 10,000 demand levels against 1,000, for three beliefs.")
  void stock(@Mixin Stopwatch stopwatch) throws RunnerException {
    List<String> labels = new ArrayList<>();
    List<Job> jobs = new ArrayList<>();
    for (Instance.Kind kind : EnumSet.range(Instance.Kind.INTERVALS, Instance.Kind.POSSIBILITY)) {
      for (int states : List.of(1000, 10_000)) {
        labels.add("%s and a mean, %d states".formatted(kind, states));
        jobs.add(Job.of(Instance.stock(kind, states, stopwatch.seed), Criterion.MAXIMALITY));
      }
    }
    growth(stopwatch, labels, jobs, 2, "Ten times the states");
  }

  @Command(description = "A million options on 12 states, under 16 narrow two-sided assessments.")
  void million(@Mixin Stopwatch stopwatch) throws RunnerException {
    stopwatch.heap = "2g";
    List<Job> jobs =
        Stream.of(100_000, 1_000_000)
            .map(
                options ->
                    Job.of(
                        Instance.narrow(12, ASSESSMENTS, options, stopwatch.seed),
                        Criterion.MAXIMALITY))
            .toList();
    List<String> labels =
        List.of("100,000 options", "a million, " + jobs.get(1).answer().size() + " maximal");
    growth(stopwatch, labels, jobs, 2, "Few maximal options among many");
  }

  @Command(description = "This JVM's first problem, against the same once the JIT has compiled it.")
  void first(@Option(names = "--states", defaultValue = "20") int states) {
    Problem problem = Instance.narrow(states, 2000, 500, 1).toProblem();
    Solver solver = Solver.builder().threads(1).build();
    double first = solver.solve(problem).stats().time().toNanos() / 1e6;
    double warm = first;
    for (long start = System.nanoTime(); System.nanoTime() - start < 12e9; ) {
      warm = Math.min(warm, solver.solve(problem).stats().time().toNanos() / 1e6);
    }
    new Table("problem", List.of("500 options, 2,000 assessments, %d states".formatted(states)))
        .column("first ms", first)
        .column("warm ms", warm)
        .column("ratio", first / warm)
        .print("A new JVM");
  }

  @Command(description = "Intervals on 1,000 states in closed form, against WITNESS's programs.")
  void intervals(@Mixin Stopwatch stopwatch) throws RunnerException {
    Job job = Job.of(Instance.withIntervals(1000, OPTIONS, stopwatch.seed), Criterion.MAXIMALITY);
    String label =
        "Intervals, 1000 states, %d options, %d maximal".formatted(OPTIONS, job.answer().size());
    Job practice = Job.of(Instance.withIntervals(100, 64, stopwatch.seed), Criterion.MAXIMALITY);
    duel(stopwatch, label, practice, job, Contender.WITNESS, AUTO);
  }

  private static Job admissible(PaperCase paperCase, int options, long seed) {
    return Job.of(
        Instance.generated(paperCase.shape(64, ASSESSMENTS, options), seed),
        Criterion.E_ADMISSIBILITY);
  }

  private static void growth(
      Stopwatch stopwatch, List<Shape> shapes, int seriesLength, String title)
      throws RunnerException {
    List<Job> jobs = shapes.stream().map(shape -> Job.maximality(shape, stopwatch.seed)).toList();
    growth(stopwatch, shapes, jobs, seriesLength, title);
  }

  private static void growth(
      Stopwatch stopwatch, List<?> labels, List<Job> jobs, int seriesLength, String title)
      throws RunnerException {
    double[] millis = requireNonNull(stopwatch.time(List.of(AUTO), jobs, jobs).get(AUTO));
    double[] firsts =
        IntStream.range(0, millis.length).mapToDouble(i -> millis[i - i % seriesLength]).toArray();
    new Table("problem", labels)
        .column("AUTO ms", millis)
        .column("times the first of its series", MathArrays.ebeDivide(millis, firsts))
        .print(title);
  }

  private static void duel(
      Stopwatch stopwatch, String label, Job practice, Job job, Contender slow, Contender fast)
      throws RunnerException {
    Map<Contender, double[]> times =
        stopwatch.time(List.of(slow, fast), List.of(practice), List.of(job));
    double slowMillis = requireNonNull(times.get(slow))[0];
    double fastMillis = requireNonNull(times.get(fast))[0];
    new Table("problem", List.of(label))
        .column(slow + " ms", slowMillis)
        .column(fast + " ms", fastMillis)
        .column("ratio", slowMillis / fastMillis)
        .print(fast + " against " + slow);
  }
}
