package credal.server.internal.http;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Jetty, listening on one address. */
public final class HttpListener implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(HttpListener.class);
  private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(30);
  private static final Duration BRIEF_IDLE_TIMEOUT = Duration.ofSeconds(1);
  private static final Duration LAST_REPLIES = Duration.ofSeconds(5);
  private static final int ACCEPT_BACKLOG = 4096;

  private final Server jetty;
  private final ServerConnector connector;
  private final Router router;
  private final GracefulHandler requests;
  private final Duration drainTimeout;

  /**
   * Starts to listen.
   *
   * @param drainTimeout how long closing waits for the requests in hand
   * @throws IOException if the address cannot be had
   */
  public HttpListener(
      InetSocketAddress address, Router router, int maxConnections, Duration drainTimeout)
      throws IOException {
    this.router = router;
    this.drainTimeout = drainTimeout;
    requests = new GracefulHandler(router);
    QueuedThreadPool threads =
        new QueuedThreadPool(16 + 2 * Runtime.getRuntime().availableProcessors(), 4);
    threads.setName("credal-http");
    jetty = new Server(threads);
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    // The cache is a connection's own, and far larger than all the rest of it.
    http.setHeaderCacheSize(0);
    connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setHost(address.getAddress().getHostAddress());
    connector.setPort(address.getPort());
    connector.setIdleTimeout(IDLE_TIMEOUT.toMillis());
    connector.setAcceptQueueSize(ACCEPT_BACKLOG);
    jetty.addConnector(connector);
    NetworkConnectionLimit limit = new NetworkConnectionLimit(maxConnections, connector);
    limit.setEndPointIdleTimeout(BRIEF_IDLE_TIMEOUT.toMillis());
    jetty.addBean(limit);
    jetty.setHandler(requests);
    jetty.setErrorHandler(router::handleError);
    try {
      jetty.start();
    } catch (Exception e) {
      close();
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IOException(
          "cannot listen on %s:%s: %s"
              .formatted(address.getHostString(), address.getPort(), cause.getMessage()),
          cause);
    }
  }

  public int port() {
    return connector.getLocalPort();
  }

  /** Waits until the listener is closed. */
  public void join() throws InterruptedException {
    jetty.join();
  }

  /** Takes no more requests, and gives those in hand the drain timeout. The rest get code 503. */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Stopping Jetty waits for the connections.
  public void close() {
    // Jetty would take a client that pauses for a second for an idle one, even within a request.
    connector.setShutdownIdleTimeout(IDLE_TIMEOUT.toMillis());
    connector.shutdown();
    if (!awaitReplies(drainTimeout)) {
      LOG.warn("The drain is over, with requests in hand: {}", requests.getCurrentRequestCount());
      router.cutShort();
      awaitReplies(LAST_REPLIES);
    }
    connector.setShutdownIdleTimeout(BRIEF_IDLE_TIMEOUT.toMillis());
    jetty.setStopTimeout(Math.min(drainTimeout.toMillis(), 2 * BRIEF_IDLE_TIMEOUT.toMillis()));
    try {
      jetty.stop();
    } catch (Exception e) {
      LOG.debug("Stopped before every client had closed its connection", e);
    }
  }

  private boolean awaitReplies(Duration patience) {
    return requests
        .shutdown()
        .thenApply(done -> true)
        .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }
}
