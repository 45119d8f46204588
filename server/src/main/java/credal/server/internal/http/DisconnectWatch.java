package credal.server.internal.http;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Notices a client that leaves while its request is worked on. Jetty does not read the connection
 * in that time, so it would learn this only when it came to reply.
 */
final class DisconnectWatch {
  private static final Duration INTERVAL = Duration.ofMillis(200);

  private final Request request;
  private final EndPoint connection;
  private final Scheduler scheduler;
  private final CompletableFuture<Boolean> clientLeft = new CompletableFuture<>();
  private Scheduler.@Nullable Task next;
  private boolean stopped;
  private boolean tookBytes;

  DisconnectWatch(Request request) {
    connection = request.getConnectionMetaData().getConnection().getEndPoint();
    scheduler = request.getComponents().getScheduler();
    this.request = request;
  }

  /** Starts to watch, once the body has been read. The future completes if the client leaves. */
  synchronized CompletableFuture<?> start() {
    request.addFailureListener(failure -> clientLeft.complete(true));
    // Waiting for a result is not idling.
    request.addIdleTimeoutListener(timeout -> false);
    next = scheduler.schedule(this::check, INTERVAL);
    return clientLeft;
  }

  boolean hasLeft() {
    return clientLeft.isDone();
  }

  /**
   * Hands the connection back, and returns whether it can serve another request. It cannot if the
   * watch has swallowed the start of one, which the client then sends again on a new connection.
   */
  synchronized boolean stop() {
    stopped = true;
    if (next != null) {
      next.cancel();
    }
    return !tookBytes;
  }

  private void check() {
    if (isClosed()) {
      clientLeft.complete(true);
    }
  }

  private synchronized boolean isClosed() {
    if (stopped) {
      return false;
    }
    try {
      int count = connection.fill(BufferUtil.allocate(1024));
      tookBytes |= count > 0;
      if (count >= 0) {
        next = scheduler.schedule(this::check, INTERVAL);
      }
      return count < 0;
    } catch (IOException e) {
      return true;
    }
  }
}
