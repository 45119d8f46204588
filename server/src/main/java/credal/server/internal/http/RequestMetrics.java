package credal.server.internal.http;

import credal.service.SolveMetrics;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** One route's requests: how many got each code, and how long they took. Thread safe. */
final class RequestMetrics {
  private static final Duration[] BUCKETS =
      SolveMetrics.buckets(Duration.ofNanos(100_000), Duration.ofSeconds(100));

  private final MeterRegistry registry;
  private final String route;
  private final Timer duration;
  private final Map<Integer, Counter> byCode = new ConcurrentHashMap<>();

  /** The series for these codes exist from the start, so that a rate sees the first of each. */
  RequestMetrics(MeterRegistry registry, String route, int... usualCodes) {
    this.registry = registry;
    this.route = route;
    duration =
        Timer.builder("credal.http.request.duration")
            .description("Time from a request's first byte to its reply's")
            .tag("route", route)
            .serviceLevelObjectives(BUCKETS)
            .register(registry);
    for (int code : usualCodes) {
      byCode.put(code, counter(code));
    }
  }

  void record(int code, long startNanos) {
    byCode.computeIfAbsent(code, this::counter).increment();
    duration.record(System.nanoTime() - startNanos, TimeUnit.NANOSECONDS);
  }

  private Counter counter(int code) {
    return Counter.builder("credal.http.requests")
        .description("Requests answered; code 499 is a client that left first")
        .tags("route", route, "code", Integer.toString(code))
        .register(registry);
  }
}
