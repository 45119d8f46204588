package credal.server.internal.http;

import credal.server.internal.memory.ByteBudget;
import credal.server.internal.message.RefusalException;
import credal.server.internal.message.Reply;
import credal.server.internal.solving.Operations;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** Sends each request to its route. It never waits for a client or for the solver. */
public final class Router extends Handler.Abstract.NonBlocking {
  private static final List<String> GET = List.of("GET", "HEAD");
  private static final List<String> POST = List.of("POST");
  private static final String TEXT = "text/plain; charset=utf-8";
  private static final String PROMETHEUS_TEXT = "text/plain; version=0.0.4; charset=utf-8";
  private static final int[] SOLVE_CODES = {200, 400, 401, 403, 413, 415, 422, 499, 500, 503, 504};

  private final AccessGuard guard;
  private final ByteBudget budget;
  private final PrometheusMeterRegistry registry;
  private final StaticFiles files = new StaticFiles();
  private final Map<String, Route> routes = new HashMap<>();
  private final Route otherPaths;
  private final Set<Exchange> inHand = ConcurrentHashMap.newKeySet();

  /** Sets up the routes. */
  public Router(
      Operations operations,
      AccessGuard guard,
      ByteBudget budget,
      long maxBodyBytes,
      PrometheusMeterRegistry registry) {
    this.guard = guard;
    this.budget = budget;
    this.registry = registry;
    add("/v1/solve", POST, new ProblemRoute(operations::solve, guard, maxBodyBytes), SOLVE_CODES);
    add("/v1/report", POST, new ProblemRoute(operations::report, guard, maxBodyBytes), 200);
    add("/v1/read", POST, new ProblemRoute(operations::read, guard, maxBodyBytes), 200);
    add("/", GET, this::sendFile, 200);
    add("/openapi.json", GET, this::sendFile, 200);
    add("/metrics", GET, it -> it.reply(Reply.text(200, PROMETHEUS_TEXT, registry.scrape())), 200);
    add("/health/live", GET, it -> it.send(Reply.text(200, TEXT, "live\n")), 200);
    add("/health/ready", GET, it -> it.send(readiness(operations.outage())), 200, 503);
    otherPaths = new Route(List.of(), this::sendFile, new RequestMetrics(registry, "other", 200));
  }

  private void add(String path, List<String> methods, Consumer<Exchange> action, int... codes) {
    routes.put(path, new Route(methods, action, new RequestMetrics(registry, path, codes)));
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Route route = routeOf(request);
    Exchange exchange = exchange(route, request, response, callback);
    inHand.add(exchange);
    Request.addCompletionListener(request, failure -> inHand.remove(exchange));
    try {
      guard.requireOwnSite(request);
      if (!route.methods().isEmpty()) {
        requireMethod(exchange, route.methods());
      }
      route.action().accept(exchange);
    } catch (RuntimeException e) {
      exchange.fail(e);
    }
    return true;
  }

  /** Ends the requests in hand, with code 503 for those whose reply has not begun. */
  void cutShort() {
    inHand.forEach(Exchange::cutShort);
  }

  /** Answers with a result where Jetty itself refuses a request, as for a malformed header. */
  boolean handleError(Request request, Response response, Callback callback) {
    int code = response.getStatus();
    Object cause =
        Objects.requireNonNullElse(
            request.getAttribute(ErrorHandler.ERROR_MESSAGE), HttpStatus.getMessage(code));
    Exchange exchange = exchange(routeOf(request), request, response, callback);
    exchange.markBodyRead();
    exchange.fail(
        new RefusalException(
            code, code == 503 ? Exchange.STOPPING : "The request was refused: " + cause));
    return true;
  }

  private Route routeOf(Request request) {
    return routes.getOrDefault(request.getHttpURI().getPath(), otherPaths);
  }

  private Exchange exchange(Route route, Request request, Response response, Callback callback) {
    long start = request.getBeginNanoTime();
    return new Exchange(
        request, response, callback, budget.lease(), code -> route.metrics().record(code, start));
  }

  private static void requireMethod(Exchange exchange, List<String> methods) {
    String method = exchange.request.getMethod();
    if (!methods.contains(method)) {
      exchange.replyHeaders().put(HttpHeader.ALLOW, String.join(", ", methods));
      throw new RefusalException(
          405, "Found the method " + method + "; expected " + methods.get(0));
    }
  }

  private void sendFile(Exchange exchange) {
    String path = String.valueOf(exchange.request.getHttpURI().getPath());
    Optional<Reply> file = files.find(path);
    if (file.isEmpty()) {
      throw new RefusalException(404, "There is no " + path + "; /openapi.json lists the routes.");
    }
    requireMethod(exchange, GET);
    exchange.send(file.get());
  }

  private static Reply readiness(Optional<String> outage) {
    return outage.isPresent()
        ? new RefusalException(503, outage.get()).toReply()
        : Reply.text(200, TEXT, "ready\n");
  }

  /** With no methods listed, the action checks them itself. */
  private record Route(List<String> methods, Consumer<Exchange> action, RequestMetrics metrics) {}
}
