package credal.worker.internal.monitoring;

import credal.schemas.Status;
import credal.service.SolveMetrics;
import credal.service.TimedResult;
import credal.worker.internal.kafka.WorkerSettings;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ShareConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Every metric of a worker. All series exist from the start, so that a rate sees the first event,
 * and none is looked up by name while solving. Thread safe.
 */
public final class WorkerMetrics implements AutoCloseable {
  private static final Duration QUICKEST_RESULT = Duration.ofMillis(1);
  private static final Duration SLOWEST_RESULT = Duration.ofHours(1);

  public final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

  private final JvmGcMetrics garbage = new JvmGcMetrics();
  private final SolveMetrics solves;
  private final Map<Enum<?>, Counter> byLabel = new HashMap<>();
  private final Timer latency;
  private final Counter rebalances;
  private final Counter restarts;
  private final Counter registryFailures;
  private final Counter skipped;
  private final Counter redirected;
  private volatile double backlog = Double.NaN;

  public WorkerMetrics(WorkerSettings settings, Duration timeLimit) {
    // A reply topic's name is text from a message, and there may be any number of them.
    registry
        .config()
        .meterFilter(
            MeterFilter.deny(
                id -> id.getTag("topic") != null && !isOwnTopic(id.getTag("topic"), settings)));
    solves = new SolveMetrics(registry, timeLimit);
    for (Status status : Status.values()) {
      byLabel.put(
          status, counter("results", "Results published", Tags.of("status", status.name())));
    }
    for (DeadLetterReason reason : DeadLetterReason.values()) {
      Tags tags = Tags.of("reason", label(reason));
      byLabel.put(reason, counter("dead.letters", "Dead letters published", tags));
    }
    for (PositionReset reason : PositionReset.values()) {
      Tags tags = Tags.of("reason", label(reason));
      byLabel.put(reason, counter("position.resets", "Times a position had left its log", tags));
    }
    skipped = counter("skipped.records", "Records deleted before they were answered", Tags.empty());
    redirected =
        counter("redirected.results", "Results that missed their reply topic", Tags.empty());
    latency =
        timer(
            "result.latency",
            "Time from a problem's timestamp until the broker has its result",
            Tags.empty(),
            SolveMetrics.buckets(QUICKEST_RESULT, SLOWEST_RESULT));
    rebalances = counter("rebalances", "Changes to the group that this worker saw", Tags.empty());
    restarts = counter("restarts", "Times the Kafka clients were rebuilt", Tags.empty());
    registryFailures = counter("registry.failures", "Failed schema registry calls", Tags.empty());
    gauge("backlog.records", "Problems that the whole group has yet to finish", () -> backlog);
    Gauge.builder("credal.worker.info", () -> 1)
        .description("The worker's delivery mode")
        .tag("delivery", settings.delivery().toString())
        .register(registry);
    List.of(
            garbage,
            new JvmMemoryMetrics(),
            new JvmThreadMetrics(),
            new ProcessorMetrics(),
            new UptimeMetrics())
        .forEach(binder -> binder.bindTo(registry));
  }

  /** Exports a Kafka client's own metrics until the returned value is closed. */
  public AutoCloseable watch(KafkaClientMetrics client) {
    client.bindTo(registry);
    return client;
  }

  /** Micrometer knows no share consumer, but asks a consumer for nothing except its metrics. */
  public AutoCloseable watch(ShareConsumer<?, ?> consumer) {
    Object adapter =
        Proxy.newProxyInstance(
            Consumer.class.getClassLoader(),
            new Class<?>[] {Consumer.class},
            (proxy, method, arguments) -> consumer.metrics());
    return watch(new KafkaClientMetrics((Consumer<?, ?>) adapter));
  }

  public void solved(TimedResult result) {
    solves.record(result);
  }

  /** Counts a reply that the broker has, by its status or its reason. */
  public void delivered(Enum<?> outcome, long problemTimestamp) {
    Objects.requireNonNull(byLabel.get(outcome)).increment();
    if (outcome instanceof Status && problemTimestamp > 0) {
      latency.record(
          Math.max(0, System.currentTimeMillis() - problemTimestamp), TimeUnit.MILLISECONDS);
    }
  }

  public void backlog(double records) {
    backlog = records;
  }

  public void positionReset(PositionReset reason) {
    Objects.requireNonNull(byLabel.get(reason)).increment();
  }

  public void skipped(long records) {
    skipped.increment((double) records);
  }

  public void redirected() {
    redirected.increment();
  }

  public void rebalanced() {
    rebalances.increment();
  }

  public void restarted() {
    restarts.increment();
  }

  public void registryFailed() {
    registryFailures.increment();
  }

  @Override
  public void close() {
    garbage.close();
  }

  private Timer timer(String name, String help, Tags tags, Duration[] buckets) {
    return Timer.builder("credal." + name)
        .description(help)
        .tags(tags)
        .serviceLevelObjectives(buckets)
        .register(registry);
  }

  private Counter counter(String name, String help, Tags tags) {
    return Counter.builder("credal." + name).description(help).tags(tags).register(registry);
  }

  /** Adds a gauge, for a part of the worker that knows its own state. */
  public void gauge(String name, String help, Supplier<Number> value) {
    Gauge.builder("credal." + name, value).description(help).register(registry);
  }

  private static boolean isOwnTopic(@Nullable String tag, WorkerSettings settings) {
    return settings.topics().stream()
        .anyMatch(it -> it.equals(tag) || it.replace('.', '_').equals(tag));
  }

  private static String label(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
