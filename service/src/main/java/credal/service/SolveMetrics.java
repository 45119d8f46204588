package credal.service;

import credal.schemas.Stats;
import credal.schemas.Status;
import credal.solver.Algorithm;
import credal.solver.Criterion;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The solver's time and work, by algorithm, size and criterion. All series exist from the start, so
 * that a rate sees the first event, and none is looked up by name while solving. Thread safe.
 */
public final class SolveMetrics {
  private static final Duration QUICKEST_SOLVE = Duration.ofNanos(10_000);

  private final MeterRegistry registry;
  private final Duration[] buckets;
  private final Map<String, Map<SizeClass, AlgorithmMeters>> algorithms = new HashMap<>();
  private final Map<Criterion, Timer> criteria = new EnumMap<>(Criterion.class);
  private final Map<SizeClass, Timer> sensitivities = new EnumMap<>(SizeClass.class);

  /** Registers the series, with histograms that reach up to the solver's time limit. */
  public SolveMetrics(MeterRegistry registry, Duration timeLimit) {
    this.registry = registry;
    buckets = buckets(QUICKEST_SOLVE, timeLimit);
    for (Algorithm algorithm : Algorithm.values()) {
      if (algorithm != Algorithm.AUTO) {
        algorithms.put(algorithm.name(), metersBySize(algorithm));
      }
    }
    for (Criterion criterion : Criterion.values()) {
      Tags tags = Tags.of("criterion", criterion.name());
      criteria.put(criterion, timer("criterion.duration", "Time spent on one criterion", tags));
    }
    for (SizeClass size : SizeClass.values()) {
      sensitivities.put(
          size, timer("sensitivity.duration", "Time spent on sensitivity", tags(size)));
    }
  }

  /** Returns 1, 2.5 and 5 times each power of ten from the first bucket, and then the last. */
  public static Duration[] buckets(Duration first, Duration last) {
    List<Duration> buckets = new ArrayList<>();
    for (Duration decade = first; decade.compareTo(last) < 0; decade = decade.multipliedBy(10)) {
      buckets.addAll(List.of(decade, decade.multipliedBy(5).dividedBy(2), decade.multipliedBy(5)));
    }
    buckets.removeIf(bucket -> bucket.compareTo(last) >= 0);
    buckets.add(last);
    return buckets.toArray(Duration[]::new);
  }

  /** Records a solve, unless its status is other than {@code OK}. */
  public void record(TimedResult timed) {
    Stats stats = timed.result().getStats();
    Map<SizeClass, AlgorithmMeters> bySize = algorithms.get(stats.getAlgorithm());
    if (timed.result().getStatus() != Status.OK || bySize == null) {
      return;
    }
    AlgorithmMeters meters = Objects.requireNonNull(bySize.get(timed.size));
    meters.duration.record(timed.nanos - timed.sensitivityTime.toNanos(), TimeUnit.NANOSECONDS);
    if (timed.result().getSensitivity() != null) {
      Objects.requireNonNull(sensitivities.get(timed.size)).record(timed.sensitivityTime);
    }
    meters.programs.addAndGet(stats.getLinearPrograms());
    meters.iterations.addAndGet(stats.getIterations());
    meters.earlyStops.addAndGet(stats.getEarlyStops());
    meters.exactFallbacks.addAndGet(stats.getExactFallbacks());
    timed.criterionTimes.forEach((c, time) -> Objects.requireNonNull(criteria.get(c)).record(time));
  }

  private Map<SizeClass, AlgorithmMeters> metersBySize(Algorithm algorithm) {
    Map<SizeClass, AlgorithmMeters> bySize = new EnumMap<>(SizeClass.class);
    for (SizeClass size : SizeClass.values()) {
      Tags tags = tags(size).and("algorithm", algorithm.name());
      AlgorithmMeters meters =
          new AlgorithmMeters(
              timer("solve.duration", "Time from a decoded problem to its choices", tags));
      count("linear.programs", "Linear programs solved", tags, meters.programs);
      count("iterations", "Simplex pivots and interior-point steps", tags, meters.iterations);
      count("early.stops", "Linear programs stopped before their optimum", tags, meters.earlyStops);
      count(
          "exact.fallbacks", "Questions settled in exact arithmetic", tags, meters.exactFallbacks);
      bySize.put(size, meters);
    }
    return bySize;
  }

  private static Tags tags(SizeClass size) {
    return Tags.of("size", size.name().toLowerCase(Locale.ROOT));
  }

  private Timer timer(String name, String help, Tags tags) {
    return Timer.builder("credal." + name)
        .description(help)
        .tags(tags)
        .serviceLevelObjectives(buckets)
        .register(registry);
  }

  private void count(String name, String help, Tags tags, AtomicLong total) {
    FunctionCounter.builder("credal." + name, total, AtomicLong::get)
        .description(help)
        .tags(tags)
        .register(registry);
  }

  /** Every thread adds to these. Side by side in memory, they pass between cores together. */
  private static final class AlgorithmMeters {
    final AtomicLong programs = new AtomicLong();
    final AtomicLong iterations = new AtomicLong();
    final AtomicLong earlyStops = new AtomicLong();
    final AtomicLong exactFallbacks = new AtomicLong();
    final Timer duration;

    AlgorithmMeters(Timer duration) {
      this.duration = duration;
    }
  }
}
