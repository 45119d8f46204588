package credal.solver.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VectorFloatsTest {
  private final FloatKernels plain = new FloatKernels();
  private final FloatKernels vector = FloatKernels.FASTEST;
  private final Random random = new Random(1);

  static IntStream lengths() {
    return IntStream.rangeClosed(1, 19).map(n -> n * FloatKernels.LANES);
  }

  private float[] numbers(int length) {
    float[] numbers = new float[length];
    plain.round(random.doubles(length).toArray(), 0.5, 2, numbers);
    return numbers;
  }

  @Test
  void areTheOnesInUse() {
    assertThat(vector.getClass().getSimpleName()).isEqualTo("VectorFloats");
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void combineAsThePlainOnesDo(int n) {
    float[][] rows = {numbers(n), numbers(n), numbers(n)};
    float[] start = numbers(n);
    float[] factors = numbers(2);
    float[] actual = numbers(n + 1);
    float[] expected = actual.clone();
    vector.combine(start, rows, new int[] {2, 0}, factors, 2, actual, n);
    plain.combine(start, rows, new int[] {2, 0}, factors, 2, expected, n);
    assertThat(actual).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void pivotAsThePlainOnesDo(int n) {
    float[][] actual = {numbers(n), numbers(n), numbers(n), numbers(n)};
    float[][] expected = Arrays.stream(actual).map(float[]::clone).toArray(float[][]::new);
    float[] factors = numbers(2);
    vector.eliminate(actual[3], 0.3f, actual, factors, 2, n);
    plain.eliminate(expected[3], 0.3f, expected, factors, 2, n);
    assertThat(actual).isDeepEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void findTheLeadersThatThePlainOnesDo(int n) {
    float[] a = numbers(n);
    float[] b = numbers(n);
    assertThat(vector.leadingDifference(a, b, n)).isEqualTo(plain.leadingDifference(a, b, n));
    assertThat(vector.leadingRatio(a, b, 0.01f, n)).isEqualTo(plain.leadingRatio(a, b, 0.01f, n));
    float[] expected = a.clone();
    assertThat(vector.lower(a, b, -0.2f, n)).isEqualTo(plain.lower(expected, b, -0.2f, n));
    assertThat(a).isEqualTo(expected);
  }

  @Test
  void giveTheSameBitsOnLongRowsWhileTheyWarmUp() {
    int n = 1024;
    float[][] rows = {numbers(n), numbers(n)};
    float[] factors = numbers(2);
    float[] nearTies = new float[n];
    Arrays.fill(nearTies, 1);
    nearTies[5] = Math.nextUp(1f);
    float[] expected = new float[n];
    plain.combine(nearTies, rows, new int[] {1, 0}, factors, 2, expected, n);
    for (int call = 0; call < 200; call++) {
      float[] actual = new float[n];
      vector.combine(nearTies, rows, new int[] {1, 0}, factors, 2, actual, n);
      assertThat(actual).isEqualTo(expected);
      assertThat(vector.leadingDifference(nearTies, new float[n], n)).isEqualTo(n - 1);
    }
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void zeroLeadsButNothingNegativeDoes(int n) {
    for (FloatKernels kernels : new FloatKernels[] {plain, vector}) {
      float[] tiny = new float[n];
      Arrays.fill(tiny, -Float.MIN_VALUE);
      float[] zeros = new float[n];
      assertThat(kernels.leadingDifference(tiny, zeros, n)).isEqualTo(FloatKernels.NONE);
      assertThat(kernels.leadingRatio(zeros, zeros, 1e-6f, n)).isEqualTo(FloatKernels.NONE);
      assertThat(kernels.lower(zeros.clone(), tiny, 0, n)).isEqualTo(FloatKernels.NONE);
      tiny[n - 3] = 0;
      assertThat(kernels.leadingDifference(tiny, zeros, n)).isEqualTo(n - 3);
      assertThat(kernels.lower(zeros, tiny, 0, n)).isEqualTo(n - 3);
    }
  }
}
