package credal.cli.internal.command;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Runs tasks side by side and delivers their values in order, each as soon as its turn comes. It
 * holds its one caller back, so that a stream of any length fits in memory.
 */
final class OrderedPool implements AutoCloseable {
  private final ExecutorService threads;
  private final long capacity;
  private final Deque<CompletableFuture<?>> deliveries = new ArrayDeque<>();
  private CompletableFuture<?> latest = CompletableFuture.allOf();

  OrderedPool(int size) {
    threads = Executors.newFixedThreadPool(size);
    capacity = 2L * size;
  }

  /** Starts a task once there is room. If an earlier one has failed, throws its failure. */
  <T> void run(Supplier<T> task, Consumer<T> delivery) {
    if (deliveries.size() >= capacity) {
      deliveries.remove().join();
    }
    latest =
        CompletableFuture.supplyAsync(task, threads)
            .thenAcceptBoth(latest, (value, earlier) -> delivery.accept(value));
    deliveries.add(latest);
  }

  /** Waits for every delivery. */
  void finish() {
    deliveries.forEach(CompletableFuture::join);
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
