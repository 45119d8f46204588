package credal.client;

import credal.common.kafka.Cluster;
import credal.common.kafka.RecordHeaders;
import credal.common.kafka.TopicReader;
import credal.common.kafka.ValueSerde;
import credal.schemas.DecisionResult;
import credal.schemas.RegistryUnavailableException;
import credal.schemas.Status;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/** Watches the results and the dead letters, and completes the requests that they answer. */
final class ReplyWatcher implements AutoCloseable {
  private static final Duration REGISTRY_RETRY = Duration.ofSeconds(1);

  private final Cluster cluster;
  private final ValueSerde<DecisionResult> results;
  private final Map<String, PendingRequest> waiting = new ConcurrentHashMap<>();
  private volatile @Nullable RuntimeException ended;

  private ReplyWatcher(Cluster cluster, ValueSerde<DecisionResult> results) {
    this.cluster = cluster;
    this.results = results;
  }

  /** Returns once nothing that is published afterwards can be missed. */
  static ReplyWatcher watch(
      Cluster cluster, Topics topics, Consumer<String> ensure, ValueSerde<DecisionResult> results) {
    ReplyWatcher replies = new ReplyWatcher(cluster, results);
    ensure.accept(topics.results());
    replies.follow(topics.results(), replies::answer, true);
    try {
      ensure.accept(topics.deadLetters());
      replies.follow(topics.deadLetters(), ReplyWatcher::setAside, false);
    } catch (ClientException notOurs) {
      // An account need not be allowed the dead letters: they only end a vain wait sooner.
    }
    return replies;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback cannot fail.
  void expect(PendingRequest request) {
    waiting.put(request.correlationId(), request);
    request.result().whenComplete((r, e) -> waiting.remove(request.correlationId()));
    RuntimeException cause = ended;
    if (cause != null) {
      request.result().completeExceptionally(cause);
    }
  }

  private interface Handler extends BiConsumer<PendingRequest, ConsumerRecord<byte[], byte[]>> {}

  private void follow(String topic, Handler handler, boolean essential) {
    TopicReader reader = new TopicReader(cluster, topic);
    try {
      reader.skipToEnd();
    } catch (ClientException e) {
      reader.close();
      throw e;
    }
    Thread thread = new Thread(() -> read(reader, handler, essential), "credal-client-" + topic);
    thread.setDaemon(true);
    thread.start();
  }

  private void read(TopicReader reader, Handler handler, boolean essential) {
    try (reader) {
      while (ended == null) {
        for (ConsumerRecord<byte[], byte[]> record : reader.poll()) {
          requestFor(record).ifPresent(request -> handler.accept(request, record));
        }
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      if (essential) {
        end(
            e instanceof ClientException explained
                ? explained
                : cluster.explain(e, "read the results"));
      }
    }
  }

  private Optional<PendingRequest> requestFor(ConsumerRecord<byte[], byte[]> record) {
    return RecordHeaders.text(record, RecordHeaders.CORRELATION_ID).map(waiting::get);
  }

  private void answer(PendingRequest request, ConsumerRecord<byte[], byte[]> record) {
    while (!request.result().isDone()) {
      try {
        request.complete(results.read(record.topic(), record.headers(), record.value()));
      } catch (SerializationException e) {
        request.refuse(Status.FAILED, "The result came, but cannot be read. " + e.getMessage());
      } catch (RegistryUnavailableException outage) {
        LockSupport.parkNanos(REGISTRY_RETRY.toNanos());
      }
    }
  }

  private static void setAside(PendingRequest request, ConsumerRecord<byte[], byte[]> deadLetter) {
    request.refuse(
        Status.FAILED,
        "The problem went to " + deadLetter.topic() + ". " + RecordHeaders.cause(deadLetter));
  }

  private void end(RuntimeException cause) {
    ended = cause;
    waiting.values().forEach(request -> request.result().completeExceptionally(cause));
  }

  /** Cancels what is still awaited. The readers end within a poll. */
  @Override
  public void close() {
    end(new CancellationException("The client was closed before the result came."));
  }
}
