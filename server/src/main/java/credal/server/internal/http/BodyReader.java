package credal.server.internal.http;

import credal.server.internal.memory.ByteBudget;
import credal.server.internal.message.RefusalException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/**
 * Gathers a request's body as it comes, with no thread waiting. It takes room for what has come,
 * and not for what was announced.
 */
final class BodyReader implements Runnable {
  private final Request request;
  private final ByteBudget.Lease lease;
  private final long limit;
  private final CompletableFuture<byte[]> whole = new CompletableFuture<>();
  private byte[] bytes = {};
  private int length;

  private BodyReader(Request request, ByteBudget.Lease lease, long limit) {
    this.request = request;
    this.lease = lease;
    this.limit = limit;
  }

  /** Returns the body to come, of at most {@code limit} bytes. */
  static CompletableFuture<byte[]> read(Request request, ByteBudget.Lease lease, long limit) {
    if (request.getLength() > limit) {
      throw tooLarge(limit);
    }
    lease.beginTransfer(() -> request.fail(tooSlow()));
    BodyReader reader = new BodyReader(request, lease, limit);
    reader.run();
    return reader.whole;
  }

  @Override
  public void run() {
    try {
      for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
        if (take(chunk)) {
          finish();
          return;
        }
      }
      request.demand(this);
    } catch (RuntimeException e) {
      bytes = new byte[0];
      whole.completeExceptionally(e);
    }
  }

  /** Returns whether the chunk was the last. */
  private boolean take(Content.Chunk chunk) {
    if (Content.Chunk.isFailure(chunk)) {
      throw explain(chunk.getFailure());
    }
    try {
      int count = chunk.remaining();
      makeRoom((long) length + count);
      chunk.getByteBuffer().get(bytes, length, count);
      length += count;
      return chunk.isLast();
    } finally {
      chunk.release();
    }
  }

  private void makeRoom(long needed) {
    if (needed > limit) {
      throw tooLarge(limit);
    }
    if (needed > bytes.length) {
      long most = request.getLength() < 0 ? limit : request.getLength();
      int capacity = (int) Math.max(needed, Math.min(most, 2L * bytes.length));
      if (!lease.resize(capacity)) {
        throw RefusalException.noRoom();
      }
      bytes = Arrays.copyOf(bytes, capacity);
    }
  }

  private void finish() {
    if (!lease.endTransfer()) {
      throw tooSlow();
    }
    byte[] body = length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
    bytes = new byte[0];
    whole.complete(body);
  }

  private static RuntimeException explain(Throwable failure) {
    if (failure instanceof RefusalException refusal) {
      return refusal;
    }
    if (failure instanceof TimeoutException) {
      return new RefusalException(408, "The body stopped coming before its end.");
    }
    return failure instanceof HttpException
        ? new RefusalException(400, "The body broke off, or is not framed as its headers say.")
        : new CancellationException();
  }

  private static RefusalException tooLarge(long limit) {
    return new RefusalException(
        413,
        "The body is larger than the limit of "
            + limit
            + " bytes, which --max-body-size and the server's heap set.");
  }

  private static RefusalException tooSlow() {
    return new RefusalException(
        503, "The body came slowly, and its room was needed for others. Try again shortly.");
  }
}
