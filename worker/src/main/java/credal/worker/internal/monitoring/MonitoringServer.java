package credal.worker.internal.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import credal.worker.internal.support.FatalException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;

/** Serves the metrics and the health routes. */
public final class MonitoringServer implements AutoCloseable {
  private static final String TEXT = "text/plain; charset=utf-8";
  private static final String PROMETHEUS_TEXT = "text/plain; version=0.0.4; charset=utf-8";

  private final HttpServer server;
  private final WorkerMetrics metrics;
  private final WorkerHealth health;

  private final ExchangeExecutor threads = new ExchangeExecutor();

  public MonitoringServer(InetSocketAddress address, WorkerMetrics metrics, WorkerHealth health) {
    this.metrics = metrics;
    this.health = health;
    try {
      server = HttpServer.create(address, 0);
    } catch (IOException e) {
      throw new FatalException(
          "Cannot listen on "
              + address.getHostString()
              + ":"
              + address.getPort()
              + " ("
              + e.getMessage()
              + "). Choose another --http-port, or 0 for any free one.",
          e);
    }
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  public InetSocketAddress address() {
    return server.getAddress();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      if (!exchange.getRequestMethod().matches("GET|HEAD")) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        respond(exchange, 405, TEXT, "Use GET.\n");
        return;
      }
      switch (exchange.getRequestURI().getPath()) {
        case "/metrics" -> respond(exchange, 200, PROMETHEUS_TEXT, metrics.registry.scrape());
        case "/health/live" ->
            report(exchange, "live", health.isLive() ? Optional.empty() : Optional.of(""));
        case "/health/ready" ->
            report(exchange, "ready", health.whyNotReady().map(why -> why + "\n"));
        default -> respond(exchange, 404, TEXT, "Try /metrics, /health/live or /health/ready.\n");
      }
    }
  }

  private static void report(HttpExchange exchange, String state, Optional<String> fault)
      throws IOException {
    String text = fault.map(why -> "not " + state + "\n" + why).orElse(state + "\n");
    respond(exchange, fault.isEmpty() ? 200 : 503, TEXT, text);
  }

  private static void respond(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
    } else {
      byte[] body = text.getBytes(UTF_8);
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.close();
  }
}
