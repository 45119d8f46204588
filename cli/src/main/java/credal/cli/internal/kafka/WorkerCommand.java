package credal.cli.internal.kafka;

import credal.cli.CommandFailure;
import credal.cli.ExitCodes;
import credal.cli.internal.option.ByteSizeConverter;
import credal.cli.internal.option.EnvironmentDefaults;
import credal.cli.internal.option.LogOptions;
import credal.cli.internal.option.SolverOptions;
import credal.client.Topics;
import credal.worker.Delivery;
import credal.worker.Worker;
import credal.worker.WorkerException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code credal worker}: solves problems from Kafka until the process is stopped. */
@Command(
    name = "worker",
    header = "Solve problems from Kafka, and publish the results.",
    description = {
      "It waits for a broker that is down, and on Ctrl-C or SIGTERM finishes what it is solving.",
      "A variable such as CREDAL_HTTP_PORT stands in for any flag."
    },
    defaultValueProvider = EnvironmentDefaults.class)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class WorkerCommand implements Callable<Integer> {
  private static final int DEFAULT_HTTP_PORT = 9464;
  private static final int MAX_PORT = 65_535;

  @Mixin private KafkaOptions kafka;

  @Option(
      names = "--delivery",
      paramLabel = "MODE",
      converter = DeliveryConverter.class,
      description =
          "at-least-once (the default); exactly-once, in transactions; or queue, in a share group,"
              + " so that workers can outnumber partitions.")
  private Delivery delivery = Delivery.AT_LEAST_ONCE;

  @Option(
      names = "--reply-topics",
      paramLabel = "REGEX",
      description = "Topics that a problem's kafka_replyTopic header may name. Default: none.")
  private @Nullable Pattern replyTopics;

  @Option(
      names = "--http-port",
      paramLabel = "N",
      description =
          "For /metrics, /health/live and /health/ready; 0 picks a free port. Default: 9464, or a"
              + " free one if that is taken.")
  private @Nullable Integer httpPort;

  @Option(
      names = "--http-host",
      paramLabel = "HOST",
      description = "The address to listen on; 0.0.0.0 for all. Default: 127.0.0.1.")
  private String httpHost = "127.0.0.1";

  @Mixin private SolverOptions solver;

  @Option(
      names = "--max-record-bytes",
      paramLabel = "SIZE",
      converter = ByteSizeConverter.class,
      description = "A larger problem or result is TOO_LARGE. Default: 16MiB.")
  private long maxRecordBytes = Worker.DEFAULT_MAX_RECORD_BYTES;

  @Option(
      names = "--drain-timeout",
      paramLabel = "TIME",
      description = "How long stopping waits for the problems being solved. Default: 20s.")
  private Duration drainTimeout = Duration.ofSeconds(20);

  @Mixin private LogOptions logs;

  @Override
  public Integer call() throws InterruptedException {
    logs.apply(kafka::redact);
    Logger log = LoggerFactory.getLogger(WorkerCommand.class);
    try {
      Worker worker = start(builder());
      worker
          .httpAddress()
          .ifPresent(at -> log.info("Metrics at http://{}:{}/metrics", httpHost, at.getPort()));
      runUntilStopped(worker, log);
      return ExitCodes.OK;
    } catch (WorkerException | IllegalArgumentException e) {
      log.debug("The worker cannot go on", e);
      if (logs.isJson()) {
        log.error("{}", e.getMessage());
        return ExitCodes.UNUSABLE;
      }
      throw new CommandFailure(kafka.redact(String.valueOf(e.getMessage())), e);
    }
  }

  private Worker.Builder builder() {
    Topics topics = kafka.topics();
    Worker.Builder builder =
        Worker.builder(kafka.clientProperties())
            .solver(solver.solver())
            .threads(solver.threads())
            .delivery(delivery)
            .problemsTopic(topics.problems())
            .resultsTopic(topics.results())
            .deadLettersTopic(topics.deadLetters())
            .group(kafka.group())
            .partitions(kafka.partitions())
            .maxRecordBytes(maxRecordBytes)
            .drainTimeout(drainTimeout);
    kafka.registry().ifPresent(builder::schemaRegistry);
    return replyTopics == null ? builder : builder.replyTopics(replyTopics);
  }

  private Worker start(Worker.Builder builder) {
    int port = httpPort == null ? DEFAULT_HTTP_PORT : httpPort;
    if (port < 0 || port > MAX_PORT) {
      throw new CommandFailure("--http-port must be from 0 to " + MAX_PORT + ", not " + port + ".");
    }
    try {
      return builder.httpAddress(new InetSocketAddress(httpHost, port)).start();
    } catch (WorkerException e) {
      if (httpPort != null || !(e.getCause() instanceof BindException)) {
        throw e;
      }
      return builder.httpAddress(new InetSocketAddress(httpHost, 0)).start();
    }
  }

  private static void runUntilStopped(Worker worker, Logger log) throws InterruptedException {
    Runtime runtime = Runtime.getRuntime();
    Thread drain =
        new Thread(
            () -> {
              log.info("Finishing the problems in hand");
              worker.close();
              log.info("Stopped");
              // A drain is a success, though the JVM would report the signal.
              runtime.halt(ExitCodes.OK);
            },
            "credal-drain");
    runtime.addShutdownHook(drain);
    try (worker) {
      worker.awaitTermination();
    } finally {
      if (drain.getState() == Thread.State.NEW) {
        runtime.removeShutdownHook(drain);
      }
    }
  }

  /** Reads a mode in any letter case, with {@code -} or {@code _}. */
  static final class DeliveryConverter implements ITypeConverter<Delivery> {
    @Override
    public Delivery convert(String text) {
      return Arrays.stream(Delivery.values())
          .filter(mode -> mode.toString().equalsIgnoreCase(text.replace('_', '-')))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "'" + text + "' is not one of " + Arrays.toString(Delivery.values())));
    }
  }
}
