package credal.solver.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VectorKernelsTest {
  private final Kernels plain = new Kernels();
  private final Kernels vector = Kernels.FASTEST;
  private final Random random = new Random(1);

  static IntStream lengths() {
    return IntStream.rangeClosed(1, 41);
  }

  private double[] numbers(int length) {
    return random.doubles(length, -1, 1).toArray();
  }

  @Test
  void areTheOnesInUse() {
    assertThat(vector.getClass().getSimpleName()).isEqualTo("VectorKernels");
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void reduceAsThePlainOnesDo(int n) {
    double[] a = numbers(n);
    double[] b = random.doubles(n, 0.1, 1).toArray();
    assertThat(vector.dot(a, b, n)).isCloseTo(plain.dot(a, b, n), within(1e-14));
    assertThat(vector.min(a, n)).isEqualTo(plain.min(a, n));
    assertThat(vector.max(a, n)).isEqualTo(plain.max(a, n));
    assertThat(vector.size(a)).isEqualTo(plain.size(a));
    assertThat(vector.nearlyLeast(a, n)).isEqualTo(plain.nearlyLeast(a, n));
    assertThat(vector.leastDifference(a, b)).isEqualTo(plain.leastDifference(a, b));
    assertThat(vector.leastRatio(a, b)).isEqualTo(plain.leastRatio(a, b));
    double[] actual = new double[n];
    double[] expected = new double[n];
    assertThat(vector.subtract(a, b, actual)).isEqualTo(plain.subtract(a, b, expected));
    assertThat(actual).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void combineAsThePlainOnesDo(int n) {
    double[][] rows = {numbers(n), numbers(n), numbers(n)};
    double[] factors = numbers(2);
    double[] actual = numbers(n + 1);
    double[] expected = actual.clone();
    vector.combine(rows, new int[] {2, 0}, factors, 2, actual, n);
    plain.combine(rows, new int[] {2, 0}, factors, 2, expected, n);
    vector.addScaled(0.3, rows[1], actual, n);
    plain.addScaled(0.3, rows[1], expected, n);
    assertThat(actual).containsExactly(expected, within(1e-15));
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void multiplyAsThePlainOnesDo(int n) {
    double[][] rows = IntStream.range(0, 7).mapToObj(i -> numbers(n)).toArray(double[][]::new);
    double[] x = numbers(n);
    double[] actual = new double[7];
    double[] expected = new double[7];
    vector.multiply(rows, 6, x, n, actual);
    plain.multiply(rows, 6, x, n, expected);
    assertThat(actual).containsExactly(expected, within(1e-14));
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void findTheColumnWithTheLeastLead(int n) {
    double[][] rows = {numbers(Kernels.padded(n)), numbers(Kernels.padded(n))};
    double[] a = {3, 1};
    double[] b = {1, 2};
    double least =
        IntStream.range(0, rows[0].length)
            .mapToDouble(j -> 2 * rows[0][j] - rows[1][j])
            .min()
            .orElseThrow();
    for (Kernels kernels : new Kernels[] {plain, vector}) {
      assertThat(kernels.leadsInEachColumn(a, b, rows, Math.nextDown(least))).isTrue();
      assertThat(kernels.leadsInEachColumn(a, b, rows, least)).isFalse();
    }
  }

  @Test
  void theLeastNegativeNumberIsStillFoundAmongZeros() {
    double[] values = new double[12];
    values[9] = -Double.MIN_VALUE;
    assertThat(vector.nearlyLeast(values, values.length)).isEqualTo(9);
  }

  @ParameterizedTest
  @MethodSource("lengths")
  void pivotAsThePlainOnesDo(int n) {
    int width = Kernels.padded(n);
    double[][] actual = {numbers(width), numbers(width), numbers(width)};
    double[][] expected = Arrays.stream(actual).map(double[]::clone).toArray(double[][]::new);
    double[] factors = numbers(3);
    double[] pivot = numbers(width);
    double[] norms = new double[width];
    double[] plainNorms = new double[width];
    vector.eliminate(actual, 2, factors, pivot, norms);
    plain.eliminate(expected, 2, factors, pivot, plainNorms);
    assertThat(actual).isDeepEqualTo(expected);
    assertThat(norms).isEqualTo(plainNorms);
    assertThat(vector.steepest(pivot, norms, 0.1)).isEqualTo(plain.steepest(pivot, norms, 0.1));
    assertThat(vector.steepest(pivot, norms, 1)).isEqualTo(-1);
  }
}
