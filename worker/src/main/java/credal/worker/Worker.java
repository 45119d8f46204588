package credal.worker;

import credal.schemas.SchemaRegistry;
import credal.solver.Solver;
import credal.worker.internal.SessionSupervisor;
import credal.worker.internal.delivery.WorkerContext;
import credal.worker.internal.kafka.KafkaClients;
import credal.worker.internal.kafka.KafkaFailures;
import credal.worker.internal.kafka.WorkerSettings;
import credal.worker.internal.monitoring.MonitoringServer;
import credal.worker.internal.monitoring.WorkerHealth;
import credal.worker.internal.monitoring.WorkerMetrics;
import credal.worker.internal.pool.InFlightLoad;
import credal.worker.internal.pool.MemoryPlan;
import credal.worker.internal.pool.SolverPool;
import credal.worker.internal.reply.ReplyTopics;
import credal.worker.internal.reply.RequestDecoder;
import credal.worker.internal.reply.Responder;
import credal.worker.internal.reply.ResultReplies;
import credal.worker.internal.support.Cleanup;
import credal.worker.internal.support.FatalException;
import credal.worker.internal.support.Threads;
import io.micrometer.core.instrument.MeterRegistry;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes problems from Kafka, solves them and publishes the results, until closed. It outlasts any
 * outage, and stops by itself only for what a person must mend. Thread safe.
 */
public final class Worker implements AutoCloseable {
  /** The default limit on the bytes of a problem or a result. */
  public static final int DEFAULT_MAX_RECORD_BYTES = 16 << 20;

  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

  /** Allowed beyond the drain, for the last commit and for leaving the group. */
  private static final Duration FAREWELL = Duration.ofSeconds(8);

  private final WorkerContext context;
  private final ReplyTopics replyTopics;
  private final @Nullable MonitoringServer http;
  private final CompletableFuture<Void> end;

  private Worker(Builder builder, WorkerSettings settings) {
    Solver solver = builder.solver;
    MemoryPlan memory =
        MemoryPlan.of(
            Runtime.getRuntime().maxMemory(),
            settings.threads(),
            settings.maxRecordBytes(),
            solver.maxMemory());
    KafkaClients clients = new KafkaClients(settings);
    WorkerMetrics metrics = new WorkerMetrics(settings, solver.timeLimit());
    replyTopics = new ReplyTopics(settings, clients);
    WorkerHealth health = new WorkerHealth();
    RequestDecoder decoder = new RequestDecoder(settings, builder.registry);
    ResultReplies results = new ResultReplies(settings, replyTopics, metrics);
    Responder responder =
        new Responder(settings, solver, memory.smallShare(), decoder, results, metrics, health);
    InFlightLoad load = new InFlightLoad(memory.heldBytes(), settings.threads());
    SolverPool pool = new SolverPool(responder, load, settings.threads(), memory.largeSlots());
    load.bindTo(metrics);
    pool.bindTo(metrics);
    health.bindTo(metrics);
    context = new WorkerContext(settings, memory, clients, load, pool, metrics, health);
    http = builder.http == null ? null : serve(builder.http, metrics, health);
    LOG.info("Starting: {}; solver threads: {}", settings, settings.threads());
    if (!memory.fits()) {
      LOG.warn(
          "The heap is too small for the largest problem allowed. Raise -Xmx, or lower"
              + " --max-memory or --max-record-bytes.");
    }
    pool.start();
    end = Threads.start("credal-poll", this::run);
  }

  /**
   * Starts from the default settings.
   *
   * @param kafkaProperties passed to every Kafka client; must have {@code bootstrap.servers}
   */
  public static Builder builder(Map<String, String> kafkaProperties) {
    return new Builder(Map.copyOf(kafkaProperties));
  }

  /** Returns whether the worker is in its group, and has all that it needs to answer problems. */
  public boolean isReady() {
    return context.health().isReady();
  }

  /** Returns where the metrics and the health routes are served, if they are. */
  public Optional<InetSocketAddress> httpAddress() {
    return Optional.ofNullable(http).map(MonitoringServer::address);
  }

  /** Returns the worker's metrics. */
  public MeterRegistry metrics() {
    return context.metrics().registry;
  }

  /**
   * Waits until the worker has stopped.
   *
   * @throws WorkerException if it stopped because it could not go on
   */
  public void awaitTermination() throws InterruptedException {
    try {
      end.get();
    } catch (ExecutionException e) {
      throw KafkaFailures.find(e, FatalException.class)
          .map(WorkerException::new)
          .orElseGet(() -> new WorkerException("The worker failed: " + KafkaFailures.cause(e), e));
    }
  }

  /**
   * Drains and stops. Problems being solved get the drain timeout to finish, and all others are
   * left for another worker.
   */
  @Override
  public void close() {
    context.pool().close();
    context.health().stop();
    long patience = context.settings().drainTimeout().plus(FAREWELL).toMillis();
    end.exceptionally(error -> null)
        .completeOnTimeout(null, patience, TimeUnit.MILLISECONDS)
        .join();
  }

  private static MonitoringServer serve(
      InetSocketAddress address, WorkerMetrics metrics, WorkerHealth health) {
    try {
      return new MonitoringServer(address, metrics, health);
    } catch (FatalException e) {
      throw new WorkerException(e);
    }
  }

  private void run() throws InterruptedException {
    try (Cleanup cleanup = new Cleanup()) {
      if (http != null) {
        cleanup.add(http);
      }
      cleanup.add(context.metrics());
      cleanup.add(replyTopics);
      cleanup.add(context.pool());
      cleanup.add(context.health()::ended);
      new SessionSupervisor(context).run();
    }
  }

  /** Collects a worker's settings. Not thread safe. */
  public static final class Builder {
    private static final int LEAST_RECORD_BYTES = 1 << 10;
    private static final int MOST_RECORD_BYTES = 1 << 30;

    private final Map<String, String> kafka;
    private Solver solver = Solver.create();
    private int threads = Runtime.getRuntime().availableProcessors();
    private Delivery delivery = Delivery.AT_LEAST_ONCE;
    private String problemsTopic = "credal.problems";
    private String resultsTopic = "credal.results";
    private String deadLettersTopic = "credal.dead-letters";
    private Optional<Pattern> replyTopics = Optional.empty();
    private String group = "credal-workers";
    private int partitions = 12;
    private int maxRecordBytes = DEFAULT_MAX_RECORD_BYTES;
    private Duration drainTimeout = Duration.ofSeconds(20);
    private @Nullable SchemaRegistry registry;
    private @Nullable InetSocketAddress http;

    private Builder(Map<String, String> kafka) {
      this.kafka = kafka;
    }

    /** Sets the solver, whose limits then hold for each problem. */
    public Builder solver(Solver value) {
      solver = value;
      return this;
    }

    /** Sets how many problems are solved at once. The default is the number of cores. */
    public Builder threads(int value) {
      threads = (int) within("--threads", value, 1, Short.MAX_VALUE);
      return this;
    }

    /** Sets the delivery promise. The default is at least once. */
    public Builder delivery(Delivery value) {
      delivery = value;
      return this;
    }

    /** Sets the topic to read. The default is {@code credal.problems}. */
    public Builder problemsTopic(String name) {
      problemsTopic = name;
      return this;
    }

    /** Sets the topic for results. The default is {@code credal.results}. */
    public Builder resultsTopic(String name) {
      resultsTopic = name;
      return this;
    }

    /** Sets the topic for records that do not decode: by default {@code credal.dead-letters}. */
    public Builder deadLettersTopic(String name) {
      deadLettersTopic = name;
      return this;
    }

    /** Honours a problem's {@code kafka_replyTopic} header if the whole name matches. */
    public Builder replyTopics(Pattern allowed) {
      replyTopics = Optional.of(allowed);
      return this;
    }

    /** Sets the group whose workers share the problems. The default is {@code credal-workers}. */
    public Builder group(String name) {
      group = name;
      return this;
    }

    /** Sets the partitions of any topic that the worker has to create. The default is 12. */
    public Builder partitions(int value) {
      partitions = (int) within("--partitions", value, 1, Integer.MAX_VALUE);
      return this;
    }

    /** Answers {@code TOO_LARGE} when a problem or its result takes more bytes, up to 1 GiB. */
    public Builder maxRecordBytes(long bytes) {
      maxRecordBytes =
          (int) within("--max-record-bytes", bytes, LEAST_RECORD_BYTES, MOST_RECORD_BYTES);
      return this;
    }

    /** Sets how long closing waits for the problems being solved. The default is 20 seconds. */
    public Builder drainTimeout(Duration value) {
      drainTimeout = value;
      return this;
    }

    /** Also speaks Confluent's framing, with schemas from this registry. */
    public Builder schemaRegistry(SchemaRegistry registry) {
      this.registry = registry;
      return this;
    }

    /** Serves the metrics and health routes on this loopback port, or with 0 on any free one. */
    public Builder httpPort(int port) {
      return httpAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
    }

    /** Serves the metrics and health routes at this address. By default they are not served. */
    public Builder httpAddress(InetSocketAddress address) {
      http = address;
      return this;
    }

    /**
     * Starts the worker and returns at once, whether or not the broker is up.
     *
     * @throws WorkerException if the HTTP address cannot be had
     */
    public Worker start() {
      return new Worker(
          this,
          new WorkerSettings(
              kafka,
              delivery,
              problemsTopic,
              resultsTopic,
              deadLettersTopic,
              replyTopics,
              group,
              partitions,
              threads,
              maxRecordBytes,
              drainTimeout));
    }

    private static long within(String setting, long value, long least, long most) {
      if (value < least || value > most) {
        throw new IllegalArgumentException(
            setting + " is " + value + ", but must be from " + least + " to " + most + ".");
      }
      return value;
    }
  }
}
