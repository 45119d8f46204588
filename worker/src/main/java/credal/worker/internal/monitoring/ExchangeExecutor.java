package credal.worker.internal.monitoring;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Gives each HTTP exchange a thread at once. The JDK's server reads a request on that thread, so a
 * client that never finishes one holds it. Such an exchange is interrupted, which closes its
 * connection, when it has taken too long or is the oldest of too many.
 */
final class ExchangeExecutor implements Executor, AutoCloseable {
  private static final int MOST_EXCHANGES = 64;
  private static final Duration LONGEST_EXCHANGE = Duration.ofSeconds(15);

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Deque<Future<?>> running = new ArrayDeque<>();

  @Override
  public synchronized void execute(Runnable exchange) {
    running.removeIf(Future::isDone);
    if (running.size() >= MOST_EXCHANGES) {
      running.remove().cancel(true);
    }
    Future<?> task = threads.submit(exchange);
    running.add(task);
    CompletableFuture.delayedExecutor(LONGEST_EXCHANGE.toSeconds(), TimeUnit.SECONDS, Runnable::run)
        .execute(() -> task.cancel(true));
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
