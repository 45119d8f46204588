package credal.server.internal.http;

import credal.server.internal.memory.ByteBudget;
import credal.server.internal.message.RefusalException;
import credal.server.internal.message.Reply;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.function.IntConsumer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One request, and the sending of its one reply. */
final class Exchange {
  static final String STOPPING = "The server is stopping. Try again shortly.";

  private static final Logger LOG = LoggerFactory.getLogger(Exchange.class);

  /** What proxies log when the client has left. It is counted, and never sent. */
  private static final int CLIENT_LEFT = 499;

  private static final Duration LINGER = Duration.ofSeconds(10);
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";

  final Request request;
  final ByteBudget.Lease lease;
  private final Response response;
  private final Callback done;
  private final IntConsumer countReply;
  private volatile boolean bodyUnread;
  private volatile boolean cutShort;
  private boolean ended;

  Exchange(
      Request request,
      Response response,
      Callback done,
      ByteBudget.Lease lease,
      IntConsumer countReply) {
    this.request = request;
    this.response = response;
    this.lease = lease;
    this.done = Callback.from(this::end, done);
    this.countReply = countReply;
    bodyUnread =
        request.getLength() > 0 || request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING);
  }

  HttpFields.Mutable replyHeaders() {
    return response.getHeaders();
  }

  void markBodyRead() {
    bodyUnread = false;
  }

  /** Ends the reading of the body, the solving or the sending of the reply, whichever is on. */
  synchronized void cutShort() {
    if (!ended) {
      cutShort = true;
      request.fail(new RefusalException(503, STOPPING));
    }
  }

  private void end() {
    synchronized (this) {
      ended = true;
    }
    lease.close();
  }

  /** Sends a reply, if there is room to hold it until the client has taken it. */
  void reply(Reply reply) {
    if (lease.resize(reply.length())) {
      lease.beginTransfer(this::disconnect);
      send(reply);
    } else {
      fail(RefusalException.noRoom());
    }
  }

  /** Sends the result that says why there is no other. */
  void fail(Throwable failure) {
    lease.close();
    if (failure instanceof CompletionException && failure.getCause() != null) {
      fail(failure.getCause());
    } else if (failure instanceof RefusalException refusal) {
      send(refusal.toReply());
    } else if (failure instanceof CancellationException && cutShort) {
      send(new RefusalException(503, STOPPING).toReply());
    } else if (failure instanceof CancellationException) {
      countReply.accept(CLIENT_LEFT);
      disconnect();
      done.failed(new EofException("The client left"));
    } else {
      LOG.error("Failed on a request", failure);
      send(new RefusalException(500, "The server failed: " + failure).toReply());
    }
  }

  /** Sends a reply that is small, or shared among requests, and so needs no room. */
  void send(Reply reply) {
    HttpFields.Mutable headers = response.getHeaders();
    response.setStatus(reply.code());
    headers.put(HttpHeader.CONTENT_TYPE, reply.contentType());
    headers.put(HttpHeader.CONTENT_LENGTH, reply.length());
    headers.put(HttpHeader.CACHE_CONTROL, "no-store");
    headers.put("X-Content-Type-Options", "nosniff");
    if (!reply.contentType().equals(Reply.JSON)) {
      headers.put("Content-Security-Policy", POLICY);
    }
    if (reply.code() == 503) {
      headers.put(HttpHeader.RETRY_AFTER, 1);
    } else if (reply.code() == 401) {
      headers.put(HttpHeader.WWW_AUTHENTICATE, "Bearer realm=\"credal\"");
    }
    if (bodyUnread) {
      headers.put(HttpHeader.CONNECTION, "close");
    }
    countReply.accept(reply.code());
    Callback sent = bodyUnread ? Callback.from(this::discardBody, done::failed) : done;
    if (reply.chunks().size() == 1) {
      response.write(true, reply.chunks().get(0), sent);
    } else {
      Content.copy(Content.Source.from(reply.chunks().toArray(ByteBuffer[]::new)), response, sent);
    }
  }

  /** Closing at once would reset the connection, and a client still sending would see no reply. */
  private void discardBody() {
    Scheduler.Task limit =
        request.getComponents().getScheduler().schedule(this::disconnect, LINGER);
    Content.Source.consumeAll(request, Callback.from(limit::cancel, done));
  }

  private void disconnect() {
    request.getConnectionMetaData().getConnection().getEndPoint().close();
  }
}
