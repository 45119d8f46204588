package credal.schemas;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.NullMarked;

/** Avro's binary decoder over untrusted bytes, with an allowance of memory to decode them in. */
@NullMarked
final class Input {
  private static final int STRING_OVERHEAD = 48;

  final BinaryDecoder avro;
  final Framing framing;
  private final byte[] bytes;
  private final long allowance;
  private long spent;

  Input(byte[] bytes, int offset, Framing framing, long allowance) {
    this.avro = DecoderFactory.get().binaryDecoder(bytes, offset, bytes.length - offset, null);
    this.bytes = bytes;
    this.framing = framing;
    this.allowance = allowance;
  }

  int position() {
    return bytes.length - avro.remainingBytes();
  }

  boolean justRead(int start, byte[] expected) {
    return Arrays.equals(bytes, start, position(), expected, 0, expected.length);
  }

  /** Accounts for memory before it is allocated. */
  void spend(long heapBytes) throws TooLargeException {
    spent += heapBytes;
    if (spent > allowance) {
      throw new TooLargeException(allowance, framing);
    }
  }

  long spent() {
    return spent;
  }

  /** Reads how many items the next block of an array or map has; 0 ends it. */
  int blockSize(int leastItemBytes) throws IOException {
    // arrayNext() keeps a running total that nested arrays spoil; a block's header is the same.
    return believable(avro.readArrayStart(), leastItemBytes, "items");
  }

  String string() throws IOException, TooLargeException {
    int length = believable(avro.readLong(), 1, "bytes of text");
    spend(STRING_OVERHEAD + 2L * length);
    int start = position();
    avro.skipFixed(length);
    String text = new String(bytes, start, length, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      // Throws if the replacement character stands for bad bytes rather than for itself.
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, length));
    }
    return text;
  }

  void skipString() throws IOException {
    avro.skipFixed(believable(avro.readLong(), 1, "bytes of text"));
  }

  /** Reads a union's branch or an enum's symbol. */
  int index(int choices) throws IOException {
    int index = avro.readInt();
    if (index < 0 || index >= choices) {
      throw new IOException("it picks alternative " + index + " where there are " + choices);
    }
    return index;
  }

  private int believable(long count, int leastItemBytes, String items) throws IOException {
    int left = avro.remainingBytes();
    if (count < 0 || count > left / leastItemBytes) {
      throw new IOException("it claims " + count + " " + items + " with " + left + " bytes left");
    }
    return (int) count;
  }
}
