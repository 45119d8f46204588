package credal.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged records either decode to something sound or are refused; nothing else escapes. */
class DecodingFuzzTest {
  private static final long SEED = 20_190_101;
  private static final int ROUNDS = 30_000;

  @ParameterizedTest
  @MethodSource("credal.schemas.ReleasedFormatTest#records")
  <T extends SpecificRecord> void damageIsReadOrRefused(
      FormatVersion version, String name, Codec<T> codec) throws UndecodableException {
    Random random = new Random(SEED);
    byte[] sample = Samples.file(version, name + ".bin");
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] value = sample;
      for (int blows = 1 + random.nextInt(3); blows > 0 && value.length > 0; blows--) {
        value = damaged(value, random);
      }
      Decoded<T> decoded;
      try {
        decoded = codec.decode(value);
      } catch (UndecodableException e) {
        assertThat(e.getMessage()).doesNotContain("Exception", "null").hasSizeLessThan(500);
        refused++;
        continue;
      }
      byte[] again = codec.encode(decoded.value());
      assertThat(codec.encode(codec.decode(again).value())).isEqualTo(again);
    }
    assertThat(refused).isBetween(ROUNDS / 10, ROUNDS - ROUNDS / 100);
  }

  private static byte[] damaged(byte[] original, Random random) {
    byte[] value = original.clone();
    int at = random.nextInt(value.length);
    int end = Math.min(value.length, at + 1 + random.nextInt(10));
    byte[] tail = Arrays.copyOfRange(value, at, value.length);
    switch (random.nextInt(6)) {
      case 0 -> value[at] ^= (byte) (1 << random.nextInt(8));
      case 1 -> value[at] = (byte) random.nextInt();
      case 2 -> Arrays.fill(value, at, end, (byte) 0xFE); // A long varint: a huge count.
      case 3 -> value = Arrays.copyOf(value, at);
      case 4 -> value = Samples.join(Arrays.copyOf(value, end), tail);
      default -> value = Samples.join(Arrays.copyOf(value, random.nextInt(at + 1)), tail);
    }
    return value;
  }
}
