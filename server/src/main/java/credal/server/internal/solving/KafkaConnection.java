package credal.server.internal.solving;

import credal.client.CredalClient;
import credal.server.internal.message.RefusalException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a client connected. It asks the brokers for a sign of life every second. When none comes it
 * closes the client, which ends every wait for a result, and connects afresh.
 */
public final class KafkaConnection implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(KafkaConnection.class);
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final Duration FIRST_ATTEMPT = Duration.ofSeconds(3);

  private final CredalClient.Builder settings;
  private final Map<String, Object> probeSettings;
  private final UnaryOperator<String> redact;
  private final ScheduledExecutorService watcher =
      Executors.newSingleThreadScheduledExecutor(new DaemonThreads("credal-kafka-watch"));
  private final CompletableFuture<Boolean> attempted = new CompletableFuture<>();
  private volatile @Nullable CredalClient client;
  private volatile String lastFailure = "The server is still connecting.";
  private @Nullable Admin probe;

  /**
   * Starts to connect, and waits a moment for that to succeed.
   *
   * @param properties for Kafka's clients, with {@code bootstrap.servers}
   * @param configure sets the topics and the like
   * @param redact hides secrets in a message
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The task catches its failures.
  public KafkaConnection(
      Map<String, String> properties,
      Consumer<CredalClient.Builder> configure,
      UnaryOperator<String> redact) {
    this.redact = redact;
    probeSettings = new HashMap<>(properties);
    settings =
        CredalClient.builder(String.valueOf(properties.get("bootstrap.servers")))
            .properties(Map.of("max.block.ms", Long.toString(PATIENCE.toMillis())))
            .properties(properties)
            .brokerTimeout(PATIENCE);
    configure.accept(settings);
    watcher.scheduleWithFixedDelay(this::check, 0, 1, TimeUnit.SECONDS);
    attempted.completeOnTimeout(false, FIRST_ATTEMPT.toMillis(), TimeUnit.MILLISECONDS).join();
  }

  CredalClient client() {
    CredalClient connected = client;
    if (connected == null) {
      throw new RefusalException(503, unreachable());
    }
    return connected;
  }

  /** Replaces a client that has failed, since one that has lost the results never recovers. */
  synchronized void replace(CredalClient failed, Throwable failure) {
    if (!watcher.isShutdown()) {
      watcher.execute(
          () -> {
            if (failed.equals(client)) {
              fail(describe(failure));
            }
          });
    }
  }

  Optional<String> outage() {
    return client == null ? Optional.of(unreachable()) : Optional.empty();
  }

  String describe(Throwable failure) {
    return redact.apply(String.valueOf(failure.getMessage()));
  }

  private String unreachable() {
    return "Kafka cannot be reached. " + lastFailure;
  }

  private void check() {
    try {
      if (probe == null) {
        CredalClient connected = settings.connect();
        client = connected;
        probe = Admin.create(probeSettings);
        LOG.info("Connected to Kafka");
      } else {
        var options = new DescribeClusterOptions().timeoutMs((int) PATIENCE.toMillis());
        probe.describeCluster(options).nodes().get();
      }
    } catch (ExecutionException e) {
      fail("No broker has answered for " + PATIENCE.toSeconds() + " s.");
    } catch (RuntimeException e) {
      fail(describe(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    attempted.complete(true);
  }

  private void fail(String cause) {
    if (!cause.equals(lastFailure)) {
      LOG.warn("{}", cause);
    }
    lastFailure = cause;
    disconnect();
  }

  private void disconnect() {
    CredalClient connected = client;
    client = null;
    if (probe != null) {
      probe.close(Duration.ZERO);
      probe = null;
    }
    if (connected != null) {
      connected.close();
    }
  }

  /** Disconnects once the check under way is over, without waiting for that. */
  @Override
  public synchronized void close() {
    if (!watcher.isShutdown()) {
      watcher.execute(this::disconnect);
      watcher.shutdown();
    }
  }
}
