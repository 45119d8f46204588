package credal.server.internal.solving;

import credal.client.ClientException;
import credal.client.CredalClient;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.RegistryUnavailableException;
import credal.server.internal.memory.Allowance;
import credal.server.internal.message.RefusalException;
import credal.server.internal.message.Reply;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Publishes problems for the workers, and waits for their results without holding a thread. */
public final class KafkaBackend implements Backend {
  private final KafkaConnection connection;
  private final Duration timeout;
  private final Allowance large;

  /** Takes how long to wait for a worker, and the allowance for a reply. */
  public KafkaBackend(KafkaConnection connection, Duration timeout, Allowance large) {
    this.connection = connection;
    this.timeout = timeout;
    this.large = large;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling cannot fail.
  public CompletionStage<Reply> solve(
      DecisionProblem problem,
      Allowance allowance,
      CompletableFuture<?> clientLeft,
      BiFunction<DecisionResult, Allowance, Reply> toReply) {
    CredalClient client = connection.client();
    CompletableFuture<DecisionResult> result;
    try {
      result = client.submit(problem);
    } catch (ClientException | RegistryUnavailableException | IllegalStateException e) {
      throw refusal(client, e);
    }
    clientLeft.thenRun(() -> result.cancel(false));
    // The client's one reading thread makes each reply, so decoded results cannot pile up.
    return result
        .orTimeout(timeout.toMillis(), TimeUnit.MILLISECONDS)
        .handle(
            (@Nullable DecisionResult answer, Throwable failure) -> {
              if (answer == null) {
                throw refusal(client, failure);
              }
              return toReply.apply(answer, large);
            });
  }

  private RefusalException refusal(CredalClient client, Throwable failure) {
    if (failure instanceof TimeoutException) {
      return new RefusalException(
          504,
          "No worker answered within %s ms. Check that `credal worker` is running and keeps up;"
                  .formatted(timeout.toMillis())
              + " --timeout sets the wait.");
    }
    if (failure instanceof ClientException) {
      connection.replace(client, failure);
    }
    return new RefusalException(503, outage().orElseGet(() -> connection.describe(failure)));
  }

  @Override
  public Optional<String> outage() {
    return connection.outage();
  }

  @Override
  public void close() {
    connection.close();
  }
}
