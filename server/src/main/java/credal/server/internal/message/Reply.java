package credal.server.internal.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.json.JsonRecords;
import credal.schemas.DecisionResult;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What goes back to a client, once.
 *
 * @param code the HTTP status code
 * @param contentType the body's media type
 * @param chunks the body, in pieces, since the JDK copies each piece whole to write it
 */
public record Reply(int code, String contentType, List<ByteBuffer> chunks) {
  public static final String JSON = "application/json";
  public static final String HTML = "text/html; charset=utf-8";

  /** Returns a short text. */
  public static Reply text(int code, String contentType, String text) {
    return new Reply(code, contentType, List.of(ByteBuffer.wrap(text.getBytes(UTF_8))));
  }

  /**
   * Returns a result as JSON, under the code for its status.
   *
   * @throws RefusalException if it takes more bytes than the limit
   */
  public static Reply result(DecisionResult result, long limit) {
    int code =
        switch (result.getStatus()) {
          case OK -> 200;
          case INVALID, SURE_LOSS -> 422;
          case TOO_LARGE -> 413;
          case TIMED_OUT -> 504;
          case FAILED -> 500;
        };
    return json(code, result, limit);
  }

  static Reply json(int code, DecisionResult result, long limit) {
    return written(
        code,
        JSON,
        limit,
        out -> {
          JsonRecords.write(result, out);
          out.write('\n');
        });
  }

  static Reply written(int code, String contentType, long limit, Body body) {
    ChunkCollector out = new ChunkCollector(limit);
    try {
      body.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Reply(code, contentType, out.chunks);
  }

  /** Returns the body's size in bytes. */
  public long length() {
    long length = 0;
    for (ByteBuffer chunk : chunks) {
      length += chunk.remaining();
    }
    return length;
  }

  interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final class ChunkCollector extends OutputStream {
    private static final int CHUNK = 32 << 10;

    private final List<ByteBuffer> chunks = new ArrayList<>();
    private final long limit;
    private long length;

    ChunkCollector(long limit) {
      this.limit = limit;
    }

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
      length += count;
      if (length > limit) {
        throw RefusalException.pastMemory("The reply", limit, "Ask for less, as without explain");
      }
      for (int from = offset; from < offset + count; from += CHUNK) {
        append(Arrays.copyOfRange(bytes, from, Math.min(from + CHUNK, offset + count)));
      }
    }

    /** Joins small pieces, so that most replies go out in one write. */
    private void append(byte[] piece) {
      int last = chunks.size() - 1;
      if (last < 0 || chunks.get(last).remaining() + piece.length > CHUNK) {
        chunks.add(ByteBuffer.wrap(piece));
      } else {
        ByteBuffer joined = ByteBuffer.allocate(chunks.get(last).remaining() + piece.length);
        chunks.set(last, joined.put(chunks.get(last)).put(piece).flip());
      }
    }
  }
}
