package credal.worker.internal.kafka;

import java.nio.ByteBuffer;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;

/**
 * Copies records' keys and values, and ends a poll once it has unpacked enough bytes. Kafka's own
 * limits count compressed bytes, so one poll could otherwise fill the heap. A consumer whose
 * deserializer throws returns the records that it has, and keeps the rest for its next poll.
 */
public final class PollByteLimit implements Deserializer<byte[]> {
  private static final long BYTES_A_POLL = 8 << 20;

  private long spent;
  private boolean exhausted;

  /** Call before each poll. */
  public void renew() {
    spent = 0;
    exhausted = false;
  }

  /** Returns the deserializer for keys, which count toward the same limit. */
  public Deserializer<byte[]> keys() {
    return (topic, key) -> {
      refuseIfExhausted();
      spent += key.length;
      return key;
    };
  }

  @Override
  public byte[] deserialize(String topic, Headers headers, ByteBuffer value) {
    refuseIfExhausted();
    byte[] copy = new byte[value.remaining()];
    value.duplicate().get(copy);
    spent += copy.length + RecordWeights.of(headers);
    exhausted = spent > BYTES_A_POLL;
    return copy;
  }

  @Override
  public byte[] deserialize(String topic, byte[] value) {
    return value;
  }

  private void refuseIfExhausted() {
    if (exhausted) {
      throw new SerializationException("This poll has unpacked enough");
    }
  }
}
