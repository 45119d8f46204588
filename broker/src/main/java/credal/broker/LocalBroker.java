package credal.broker;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Time;
import org.jspecify.annotations.Nullable;

/**
 * A real Kafka broker in this process, listening on loopback only. Transactions and share groups
 * work, and data outlives the broker. Thread safe.
 *
 * <p>A broker that cannot start throws {@link IllegalStateException} with the reason.
 */
public final class LocalBroker implements AutoCloseable {
  private final Node node;
  private final Properties settings = new Properties();
  private @Nullable KafkaRaftServer server;
  private @Nullable DirectoryLock lock;

  private LocalBroker(Node node, List<Node> cluster, Map<String, String> overrides) {
    this.node = node;
    settings.putAll(node.settings(cluster));
    settings.putAll(overrides);
  }

  /** Starts a broker on a free port. */
  public static LocalBroker start(Path dataDirectory) {
    return start(dataDirectory, 0);
  }

  /** Starts a broker on {@code port}, or on a free one if that is 0. */
  public static LocalBroker start(Path dataDirectory, int port) {
    return start(dataDirectory, port, Map.of());
  }

  /**
   * Starts a broker whose defaults give way to {@code settings}. Its listeners are named {@code
   * CLIENT}, {@code INTERNAL} and {@code CONTROLLER}; {@code listener.security.protocol.map} can
   * put TLS or SASL on the first.
   */
  public static LocalBroker start(Path dataDirectory, int port, Map<String, String> settings) {
    Node node = Node.of(1, dataDirectory, port == 0 ? Ports.free() : port);
    return startAll(List.of(node), settings).get(0);
  }

  /** Starts a cluster on free ports. One of three nodes can be lost with no loss of data. */
  public static List<LocalBroker> startCluster(
      Path dataDirectory, int nodes, Map<String, String> settings) {
    if (nodes < 1) {
      throw new IllegalArgumentException("A cluster needs at least 1 node, not " + nodes + ".");
    }
    return startAll(
        IntStream.rangeClosed(1, nodes)
            .mapToObj(id -> Node.of(id, dataDirectory, Ports.free()))
            .toList(),
        settings);
  }

  private static List<LocalBroker> startAll(List<Node> cluster, Map<String, String> settings) {
    Storage.prepare(cluster);
    List<LocalBroker> brokers =
        cluster.stream().map(node -> new LocalBroker(node, cluster, settings)).toList();
    // Each node waits for a quorum, so they must start together.
    List<CompletableFuture<Void>> starts = new ArrayList<>();
    for (LocalBroker broker : brokers) {
      starts.add(CompletableFuture.runAsync(broker::restart, task -> new Thread(task).start()));
    }
    try {
      CompletableFuture.allOf(starts.toArray(CompletableFuture<?>[]::new)).join();
      return brokers;
    } catch (CompletionException e) {
      brokers.forEach(LocalBroker::close);
      throw new IllegalStateException("Kafka did not start: " + rootCause(e).getMessage(), e);
    }
  }

  private static Throwable rootCause(Throwable error) {
    Throwable cause = error.getCause();
    return cause == null ? error : rootCause(cause);
  }

  /** Returns the address for clients, as {@code host:port}. */
  public String bootstrapServers() {
    return Node.HOST + ":" + port();
  }

  /** Returns the port for clients. */
  public int port() {
    return node.clientPort();
  }

  /** Stops the broker if it is running, then starts it on the same ports and data. */
  public synchronized void restart() {
    stop();
    if (!Ports.isFree(port())) {
      throw new IllegalStateException("port " + port() + " is in use.");
    }
    lock = DirectoryLock.on(node.directory());
    server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
    server.startup();
  }

  /** Stops the broker until {@link #restart}. */
  public synchronized void stop() {
    if (server != null) {
      server.shutdown();
      server.awaitShutdown();
      server = null;
    }
    if (lock != null) {
      lock.close();
      lock = null;
    }
  }

  /** Stops the broker, leaving its data. */
  @Override
  public void close() {
    stop();
  }
}
