package credal.worker.internal.kafka;

import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Estimates the heap that a record holds. */
public final class RecordWeights {
  private static final int OBJECT_BYTES = 400;
  private static final int HEADER_BYTES = 100;

  private RecordWeights() {}

  public static long of(byte @Nullable [] key, byte @Nullable [] value, Headers headers) {
    return OBJECT_BYTES + length(key) + length(value) + of(headers);
  }

  /** Reading a header also copies it, so that it no longer pins the whole fetch in memory. */
  public static long of(Headers headers) {
    long total = 0;
    for (Header header : headers) {
      total += HEADER_BYTES + header.key().length() + length(header.value());
    }
    return total;
  }

  private static long length(byte @Nullable [] bytes) {
    return bytes == null ? 0 : bytes.length;
  }
}
