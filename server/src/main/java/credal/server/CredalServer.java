package credal.server;

import credal.client.CredalClient;
import credal.server.internal.http.AccessGuard;
import credal.server.internal.http.HttpListener;
import credal.server.internal.http.Router;
import credal.server.internal.memory.ByteBudget;
import credal.server.internal.memory.HeapPlan;
import credal.server.internal.solving.Backend;
import credal.server.internal.solving.KafkaBackend;
import credal.server.internal.solving.KafkaConnection;
import credal.server.internal.solving.LocalBackend;
import credal.server.internal.solving.Operations;
import credal.server.internal.solving.WorkQueue;
import credal.solver.Solver;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Answers problems over HTTP, and serves the page. It plans for the JVM's whole heap.
 *
 * <pre>{@code
 * try (CredalServer server = CredalServer.builder().start()) {
 *   System.out.println(server.uri());
 *   server.awaitTermination();
 * }
 * }</pre>
 */
public final class CredalServer implements AutoCloseable {
  private final InetAddress host;
  private final Backend backend;
  private final WorkQueue queue;
  private final HttpListener listener;

  private CredalServer(Builder settings) throws IOException {
    Solver solver = settings.solver;
    host = settings.address.getAddress();
    HeapPlan plan =
        HeapPlan.of(Runtime.getRuntime().maxMemory(), solver.threads(), solver.maxMemory());
    PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    ByteBudget budget = new ByteBudget(plan.heldBytes(), System::nanoTime);
    queue = new WorkQueue(plan, solver.threads(), settings.maxQueue);
    backend =
        settings.kafkaProperties == null
            ? new LocalBackend(solver, plan.large(), registry)
            : new KafkaBackend(
                new KafkaConnection(settings.kafkaProperties, settings.client, settings.redact),
                settings.workerTimeout,
                plan.large());
    Gauge.builder("credal.http.queue.requests", queue::size)
        .description("Requests being solved, or waiting for that")
        .register(registry);
    Gauge.builder("credal.http.queue.bytes", budget::used)
        .description("Bytes of the bodies in hand, of requests and of replies")
        .register(registry);
    Gauge.builder("credal.http.ready", () -> backend.outage().isEmpty() ? 1 : 0)
        .description("1 if problems can be solved, or 0 while Kafka cannot be reached")
        .register(registry);
    new JvmMemoryMetrics().bindTo(registry);
    Router router =
        new Router(
            new Operations(queue, backend),
            new AccessGuard(settings.token, host.isLoopbackAddress(), settings.behindProxy),
            budget,
            Math.min(settings.maxBodyBytes, plan.largestBody()),
            registry);
    try {
      listener =
          new HttpListener(settings.address, router, plan.maxConnections(), settings.drainTimeout);
    } catch (IOException e) {
      queue.close();
      backend.close();
      throw e;
    }
  }

  /** Starts the settings, which by default solve in this process, on port 8080 of loopback. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the page's address, as seen from this machine. */
  public URI uri() {
    String name =
        (host.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : host)
            .getHostAddress()
            .replace("0:0:0:0:0:0:0:1", "::1");
    String authority = name.contains(":") ? "[" + name + "]" : name;
    return URI.create("http://" + authority + ":" + listener.port() + "/");
  }

  /** Waits until the server is closed. */
  public void awaitTermination() throws InterruptedException {
    listener.join();
  }

  /** Takes no more requests, and stops. Those in hand get code 503 after the drain timeout. */
  @Override
  public void close() {
    listener.close();
    queue.close();
    backend.close();
  }

  /** A server's settings. Not thread safe. */
  public static final class Builder {
    private InetSocketAddress address =
        new InetSocketAddress(InetAddress.getLoopbackAddress(), 8080);
    private Solver solver = Solver.create();
    private @Nullable Map<String, String> kafkaProperties;
    private Consumer<CredalClient.Builder> client = settings -> {};
    private UnaryOperator<String> redact = UnaryOperator.identity();
    private Duration workerTimeout = Duration.ofSeconds(90);
    private Duration drainTimeout = Duration.ofSeconds(20);
    private @Nullable String token;
    private boolean behindProxy;
    private int maxQueue = 256;
    private long maxBodyBytes = 64 << 20;

    private Builder() {}

    /** Sets where to listen. Port 0 picks a free one. */
    public Builder address(InetSocketAddress address) {
      this.address = address;
      return this;
    }

    /** Sets the solver, whose threads and limits the server keeps to. */
    public Builder solver(Solver solver) {
      this.solver = solver;
      return this;
    }

    /**
     * Has workers solve the problems.
     *
     * @param properties for Kafka's clients, with {@code bootstrap.servers}
     * @param client sets the topics, the registry and the like
     */
    public Builder kafka(Map<String, String> properties, Consumer<CredalClient.Builder> client) {
      if (!properties.containsKey("bootstrap.servers")) {
        throw new IllegalArgumentException("Kafka's properties need bootstrap.servers.");
      }
      this.kafkaProperties = Map.copyOf(properties);
      this.client = client;
      return this;
    }

    /** Sets what hides secrets in Kafka's messages, before a client sees them. */
    public Builder redact(UnaryOperator<String> redact) {
      this.redact = redact;
      return this;
    }

    /** Sets how long a request waits for a worker. The default is 90 seconds. */
    public Builder workerTimeout(Duration workerTimeout) {
      this.workerTimeout = workerTimeout;
      return this;
    }

    /** Sets how long closing waits for the requests in hand. The default is 20 seconds. */
    public Builder drainTimeout(Duration drainTimeout) {
      this.drainTimeout = drainTimeout;
      return this;
    }

    /** Sets the bearer token that a client must show to send a problem. */
    public Builder token(String token) {
      if (!token.matches("[!-~]+")) {
        throw new IllegalArgumentException(
            "The token must be one word of printable ASCII, and not empty.");
      }
      this.token = token;
      return this;
    }

    /** Says that a proxy guards the server, so that it needs no token and takes any Host. */
    public Builder behindProxy(boolean behindProxy) {
      this.behindProxy = behindProxy;
      return this;
    }

    /** Sets how many requests may be running or waiting. The default is 256. */
    public Builder maxQueue(int maxQueue) {
      this.maxQueue = maxQueue;
      return this;
    }

    /** Sets the limit on a body, which a small heap lowers. The default is 64 MiB. */
    public Builder maxBodyBytes(long maxBodyBytes) {
      this.maxBodyBytes = maxBodyBytes;
      return this;
    }

    /**
     * Starts the server. It waits for no broker: until one answers, problems get code 503.
     *
     * @throws IOException if the address cannot be had
     * @throws IllegalArgumentException if it is beyond loopback, and nothing guards it
     */
    public CredalServer start() throws IOException {
      if (address.isUnresolved()) {
        throw new IOException("cannot listen on " + address.getHostString() + ": no such host");
      }
      if (!address.getAddress().isLoopbackAddress() && token == null && !behindProxy) {
        throw new IllegalArgumentException(
            "Listening on "
                + address.getHostString()
                + " needs a token, from --token-file or CREDAL_TOKEN, or else --behind-proxy to say"
                + " that a proxy guards the server.");
      }
      return new CredalServer(this);
    }
  }
}
