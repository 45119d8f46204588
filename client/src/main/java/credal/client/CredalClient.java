package credal.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.common.kafka.Cluster;
import credal.common.kafka.RecordHeaders;
import credal.common.kafka.TopicCreator;
import credal.common.kafka.ValueSerde;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Encoded;
import credal.schemas.RegistryUnavailableException;
import credal.schemas.SchemaRegistry;
import credal.schemas.Status;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;

/**
 * Sends problems to a fleet of workers, and hands back their results. Thread safe; one client
 * serves a whole program.
 *
 * <pre>{@code
 * try (CredalClient client = CredalClient.connect("localhost:9092")) {
 *   DecisionResult result = client.submit(problem).get(1, TimeUnit.MINUTES);
 * }
 * }</pre>
 *
 * <p>Futures complete on the client's own threads, so attach slow work with the {@code Async}
 * methods.
 */
public final class CredalClient implements AutoCloseable {
  private final Cluster cluster;
  private final Topics topics;
  private final int partitions;
  private final int maxMessageBytes;
  private final ValueSerde<DecisionProblem> problems;
  private final ValueSerde<DecisionResult> results;
  private final Producer<byte[], byte[]> producer;
  private @Nullable ReplyWatcher replies;
  private boolean closed;

  private CredalClient(Builder settings, Cluster cluster) {
    SchemaRegistry registry = settings.registry;
    this.cluster = cluster;
    this.topics = settings.topics;
    this.partitions = settings.partitions;
    this.problems =
        registry == null ? ValueSerde.problems() : ValueSerde.problems().withRegistry(registry);
    this.results =
        registry == null ? ValueSerde.results() : ValueSerde.results().withRegistry(registry);
    this.maxMessageBytes = settings.maxRecordBytes + TopicCreator.ENVELOPE_BYTES;
    ensure(topics.problems());
    this.producer = cluster.producer(maxMessageBytes);
  }

  /**
   * Connects with the default settings.
   *
   * @throws ClientException if no broker answers, or it refuses us
   */
  public static CredalClient connect(String bootstrapServers) {
    return builder(bootstrapServers).connect();
  }

  /** Starts the settings for a client of the Kafka at {@code host:port[,host:port...]}. */
  public static Builder builder(String bootstrapServers) {
    return new Builder(bootstrapServers);
  }

  /**
   * Publishes a problem and returns its own result, even if its id was used before. A problem with
   * no id gets a random one.
   *
   * <p>A problem that is wrong, too large to publish, too new for its worker or set aside as a dead
   * letter still gets a result, whose status and error say so. The future fails with a {@link
   * ClientException} if Kafka does. It waits for a worker as long as it takes: cancel it, or use
   * {@link CompletableFuture#orTimeout}, to stop.
   *
   * @throws ClientException if the results cannot be watched
   * @throws RegistryUnavailableException if a schema registry is set and fails
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Failures reach the result.
  public CompletableFuture<DecisionResult> submit(DecisionProblem problem) {
    Encoded encoded = problems.write(topics.problems(), problem);
    PendingRequest request = PendingRequest.of(problem, encoded);
    replies().expect(request);
    send(record(encoded, request)).exceptionally(error -> fail(request, error));
    return request.result();
  }

  /**
   * Publishes a problem without watching for its result. The future completes when the broker has
   * the problem, or fails with a {@link ClientException}.
   *
   * @throws RegistryUnavailableException if a schema registry is set and fails
   */
  public CompletableFuture<@Nullable Void> publish(DecisionProblem problem) {
    Encoded encoded = problems.write(topics.problems(), problem);
    return send(record(encoded, PendingRequest.of(problem, encoded)));
  }

  /**
   * Returns whether any worker is in {@code group}, as far as this account may see.
   *
   * @throws ClientException if no broker answers
   */
  public boolean hasWorkers(String group) {
    return cluster.hasMembers(group);
  }

  private void ensure(String topic) {
    cluster.ensure(topic, partitions, maxMessageBytes);
  }

  private ProducerRecord<byte[], byte[]> record(Encoded problem, PendingRequest request) {
    byte[] value = problem.value();
    var record = new ProducerRecord<>(topics.problems(), request.id().getBytes(UTF_8), value);
    record.headers().add(RecordHeaders.CORRELATION_ID, request.correlationId().getBytes(UTF_8));
    return record;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback reports.
  private CompletableFuture<@Nullable Void> send(ProducerRecord<byte[], byte[]> record) {
    CompletableFuture<@Nullable Void> sent = new CompletableFuture<>();
    int bytes = record.value().length;
    try {
      producer.send(
          record,
          (metadata, error) -> {
            if (error == null) {
              sent.complete(null);
            } else {
              sent.completeExceptionally(explain(error, bytes));
            }
          });
    } catch (KafkaException e) {
      sent.completeExceptionally(explain(e, bytes));
    }
    return sent;
  }

  private RuntimeException explain(Exception error, int bytes) {
    if (error instanceof RecordTooLargeException) {
      return new ClientException(
          "At %s bytes the problem is too large for %s.".formatted(bytes, topics.problems())
              + " The limits are --max-record-bytes (or the producer's max.request.size) and the"
              + " topic's max.message.bytes.",
          error);
    }
    return cluster.explain(error, "write to the topic " + topics.problems());
  }

  private static @Nullable Void fail(PendingRequest request, Throwable error) {
    if (error.getCause() instanceof RecordTooLargeException) {
      request.refuse(Status.TOO_LARGE, String.valueOf(error.getMessage()));
    } else {
      request.result().completeExceptionally(error);
    }
    return null;
  }

  /** Starts watching on first use, so that an account which only publishes need not read. */
  private synchronized ReplyWatcher replies() {
    if (closed) {
      throw new IllegalStateException("The client is closed.");
    }
    if (replies == null) {
      replies = ReplyWatcher.watch(cluster, topics, this::ensure, results);
    }
    return replies;
  }

  /** Finishes publishing, within the broker timeout, and cancels the results still awaited. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      if (replies != null) {
        replies.close();
      }
    }
    producer.close(cluster.patience());
    cluster.close();
  }

  /** A client's settings. Not thread safe. */
  public static final class Builder {
    private final String bootstrapServers;
    private final Map<String, String> properties = new HashMap<>();
    private Topics topics = Topics.DEFAULT;
    private int partitions = 12;
    private int maxRecordBytes = 16 << 20;
    private Duration brokerTimeout = Duration.ofSeconds(15);
    private @Nullable SchemaRegistry registry;

    private Builder(String bootstrapServers) {
      this.bootstrapServers = bootstrapServers;
    }

    /** Adds settings for Kafka's clients, such as those for TLS and SASL. */
    public Builder properties(Map<String, String> properties) {
      this.properties.putAll(properties);
      return this;
    }

    /** Sets the topics, which must be those of the workers. */
    public Builder topics(Topics topics) {
      this.topics = topics;
      return this;
    }

    /** Sets how many partitions a missing topic is created with. The default is 12. */
    public Builder partitions(int partitions) {
      this.partitions = partitions;
      return this;
    }

    /**
     * Sets the largest problem to publish, which is also the record size that a missing topic is
     * created with. The default is 16 MiB.
     *
     * @throws IllegalArgumentException unless it is from 1 KiB to 1 GiB
     */
    public Builder maxRecordBytes(long bytes) {
      if (bytes < 1 << 10 || bytes > 1 << 30) {
        throw new IllegalArgumentException(
            "--max-record-bytes is " + bytes + ", but must be from 1KiB to 1GiB.");
      }
      this.maxRecordBytes = (int) bytes;
      return this;
    }

    /** Sets how long connecting and closing wait for a broker. The default is 15 seconds. */
    public Builder brokerTimeout(Duration brokerTimeout) {
      this.brokerTimeout = brokerTimeout;
      return this;
    }

    /** Publishes in Confluent's framing. The workers must use the same registry. */
    public Builder registry(SchemaRegistry registry) {
      this.registry = registry;
      return this;
    }

    /**
     * Connects, and creates the problems topic if it is missing.
     *
     * @throws ClientException if no broker answers, or it refuses us
     */
    public CredalClient connect() {
      Map<String, String> all = new HashMap<>(properties);
      all.put("bootstrap.servers", bootstrapServers);
      Cluster cluster = new Cluster(all, brokerTimeout, ClientException::new);
      try {
        return new CredalClient(this, cluster);
      } catch (RuntimeException e) {
        cluster.close();
        throw e;
      }
    }
  }
}
