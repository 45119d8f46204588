package credal.worker.internal.support;

import java.util.concurrent.CompletableFuture;

/** Starts the worker's threads so that none can die unnoticed. */
public final class Threads {
  private Threads() {}

  /** Runs a task on a new daemon thread. The future tells how it ended. */
  public static CompletableFuture<Void> start(String name, Task task) {
    CompletableFuture<Void> end = new CompletableFuture<>();
    Thread thread =
        new Thread(
            () -> {
              try {
                task.run();
                end.complete(null);
              } catch (InterruptedException | RuntimeException | Error e) {
                end.completeExceptionally(e);
              }
            },
            name);
    thread.setDaemon(true);
    thread.start();
    return end;
  }

  /** Throws if the thread has ended by failing. */
  public static void check(CompletableFuture<Void> end) {
    end.getNow(null);
  }

  /** What a thread does. */
  public interface Task {
    void run() throws InterruptedException;
  }
}
