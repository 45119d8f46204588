package credal.server.internal.http;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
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
  private static final Duration IDLE_TIMEOUT_WHEN_FULL = Duration.ofSeconds(1);
  private static final int ACCEPT_BACKLOG = 4096;

  private final Server jetty;
  private final ServerConnector connector;

  /**
   * Starts to listen.
   *
   * @param drainTimeout how long closing waits for the requests in hand
   * @throws IOException if the address cannot be had
   */
  public HttpListener(
      InetSocketAddress address, Router router, int maxConnections, Duration drainTimeout)
      throws IOException {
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
    limit.setEndPointIdleTimeout(IDLE_TIMEOUT_WHEN_FULL.toMillis());
    jetty.addBean(limit);
    jetty.setHandler(new GracefulHandler(router));
    jetty.setErrorHandler(router::handleError);
    jetty.setStopTimeout(drainTimeout.toMillis());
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

  @Override
  public void close() {
    try {
      jetty.stop();
    } catch (Exception e) {
      LOG.warn("Stopped before every request was answered");
    }
  }
}
