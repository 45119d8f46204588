package credal.schemas.internal.binary;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/** Avro's binary decoder over untrusted bytes, with an allowance of memory to decode them in. */
public final class BoundedDecoder {
  private static final int STRING_OVERHEAD = 48;

  /** A schema may refer to itself, and each level of a value takes room on the stack. */
  private static final int MAX_DEPTH = 256;

  private static final VarHandle DOUBLES =
      MethodHandles.byteArrayViewVarHandle(double[].class, ByteOrder.LITTLE_ENDIAN);

  public final BinaryDecoder avro;
  private final byte[] bytes;
  private final long allowance;
  private long spent;
  private int depth;
  private @Nullable UnknownFields unknown;

  public BoundedDecoder(byte[] bytes, int offset, long allowance) {
    this.avro = DecoderFactory.get().binaryDecoder(bytes, offset, bytes.length - offset, null);
    this.bytes = bytes;
    this.allowance = allowance;
  }

  public int position() {
    return bytes.length - avro.remainingBytes();
  }

  boolean justRead(int start, byte[] expected) {
    return Arrays.equals(bytes, start, position(), expected, 0, expected.length);
  }

  /** Accounts for memory before it is allocated. */
  void spend(long heapBytes) throws MemoryLimitException {
    spent += heapBytes;
    if (spent > allowance) {
      throw new MemoryLimitException();
    }
  }

  public long spent() {
    return spent;
  }

  void enterRecord() throws IOException {
    if (++depth > MAX_DEPTH) {
      throw new IOException("it nests more than " + MAX_DEPTH + " deep");
    }
  }

  void leaveRecord() {
    depth--;
  }

  /** Reads how many items the next block of an array or map has; 0 ends it. */
  int blockSize(int leastItemBytes) throws IOException {
    // arrayNext() keeps a running total that nested arrays spoil; a block's header is the same.
    long count = avro.readArrayStart();
    return count == 0 ? 0 : believable(count, leastItemBytes, avro.remainingBytes(), "items");
  }

  double number(Schema.Type written) throws IOException {
    return switch (written) {
      case DOUBLE -> avro.readDouble();
      case FLOAT -> avro.readFloat();
      default -> (double) avro.readLong();
    };
  }

  /** Reads a block of numbers. Doubles are taken whole, which Avro does byte by byte. */
  void numbers(Schema.Type written, double[] out, int from, int count) throws IOException {
    if (written == Schema.Type.DOUBLE) {
      int start = position();
      avro.skipFixed(count * Double.BYTES);
      for (int i = 0; i < count; i++) {
        out[from + i] = (double) DOUBLES.get(bytes, start + i * Double.BYTES);
      }
    } else {
      for (int i = 0; i < count; i++) {
        out[from + i] = number(written);
      }
    }
  }

  String string() throws IOException {
    long claimed = avro.readLong();
    int start = position();
    int length = believable(claimed, 1, bytes.length - start, "bytes of text");
    spend(STRING_OVERHEAD + 2L * length);
    avro.skipFixed(length);
    String text = new String(bytes, start, length, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      // Throws if the replacement character stands for bad bytes rather than for itself.
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, length));
    }
    return text;
  }

  void skipString() throws IOException {
    long claimed = avro.readLong();
    avro.skipFixed(believable(claimed, 1, avro.remainingBytes(), "bytes of text"));
  }

  /** Passes over a field that only the writer knows. */
  void passUnknown(Schema record, Schema.Field field) throws IOException {
    if (unknown == null) {
      unknown = new UnknownFields(this);
    }
    unknown.pass(record, field);
  }

  /** Returns the fields passed over that the writer had set. */
  public List<String> unknownFields() {
    return unknown == null ? List.of() : unknown.names();
  }

  /** Reads a union's branch or an enum's symbol. */
  int index(int choices) throws IOException {
    int index = avro.readInt();
    if (index < 0 || index >= choices) {
      throw new IOException("it picks alternative " + index + " where there are " + choices);
    }
    return index;
  }

  private static int believable(long count, int leastItemBytes, int left, String items)
      throws IOException {
    if (count < 0 || count > left || count * leastItemBytes > left) {
      throw new IOException("it claims " + count + " " + items + " with " + left + " bytes left");
    }
    return (int) count;
  }
}
