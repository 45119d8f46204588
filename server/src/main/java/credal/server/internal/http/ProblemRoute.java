package credal.server.internal.http;

import credal.server.internal.message.BodyType;
import credal.server.internal.message.ProblemRequest;
import credal.server.internal.message.Query;
import credal.server.internal.message.RefusalException;
import credal.server.internal.message.Reply;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Takes a problem from a request, and sends back what an operation makes of it.
 *
 * @param operation what to do with the problem
 * @param guard checks the token
 * @param maxBodyBytes the limit on a body
 */
record ProblemRoute(Operation operation, AccessGuard guard, long maxBodyBytes)
    implements Consumer<Exchange> {

  interface Operation {
    CompletionStage<Reply> start(ProblemRequest request, CompletableFuture<?> clientLeft);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Every outcome goes to the exchange.
  public void accept(Exchange exchange) {
    Request request = exchange.request;
    guard.requireToken(request.getHeaders());
    String contentType = request.getHeaders().get(HttpHeader.CONTENT_TYPE);
    BodyType type = BodyType.of(contentType);
    Optional<Charset> charset = type.charset(contentType);
    requirePlain(request.getHeaders().get(HttpHeader.CONTENT_ENCODING));
    Query query = Query.parse(parameters(request));
    DisconnectWatch watch = new DisconnectWatch(request);
    BodyReader.read(request, exchange.lease, maxBodyBytes)
        .thenCompose(
            body -> {
              exchange.markBodyRead();
              return operation.start(new ProblemRequest(type, charset, query, body), watch.start());
            })
        .whenComplete(
            (reply, failure) -> {
              if (!watch.stop()) {
                exchange.replyHeaders().put(HttpHeader.CONNECTION, "close");
              }
              if (watch.hasLeft()) {
                exchange.fail(new CancellationException());
              } else if (failure != null) {
                exchange.fail(failure);
              } else {
                exchange.reply(reply);
              }
            });
  }

  private static void requirePlain(@Nullable String encoding) {
    if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
      throw new RefusalException(
          415, "Content-Encoding: found " + encoding + "; expected a body that is not compressed.");
    }
  }

  private static Map<String, List<String>> parameters(Request request) {
    Map<String, List<String>> parameters = new HashMap<>();
    try {
      for (Fields.Field field : Request.extractQueryParameters(request)) {
        parameters.put(field.getName(), field.getValues());
      }
    } catch (RuntimeException e) {
      throw new RefusalException(400, "query: found a bad escape; expected percent-encoded UTF-8");
    }
    return parameters;
  }
}
