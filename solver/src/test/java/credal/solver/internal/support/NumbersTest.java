package credal.solver.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, -3, Double.MIN_VALUE, -3e-310, Double.MAX_VALUE})
  void aDoubleSurvivesBeingAFraction(double value) {
    assertThat(Fractions.round(Fractions.of(value))).isEqualTo(value);
  }

  @Test
  void theLeastDoubleIsAPowerOfTwo() {
    assertThat(Fractions.of(Double.MIN_VALUE)).isEqualTo(BigFraction.ONE_HALF.pow(1074));
  }

  @Test
  void anAccurateSumKeepsWhatCancellationWouldLose() {
    assertThat(Accurate.sum(new double[] {1e20, 1, -1e20})).isEqualTo(1);
    double near = 1 + 0x1p-30;
    assertThat(Accurate.dot(new double[] {near, -1}, new double[] {near, 1 + 0x1p-29}))
        .isEqualTo(0x1p-60);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 7, 64, 1000})
  void keysAreOrderedToTheirLastBit(int count) {
    Random random = new Random(count);
    double[] keys =
        IntStream.range(0, count)
            .mapToDouble(i -> (random.nextInt(5) - 2) * (1 + random.nextInt(9) * Kernels.ULP))
            .toArray();
    int[] expected =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> 0.0 - keys[i]))
            .mapToInt(i -> i)
            .toArray();
    assertThat(Order.descending(keys)).isEqualTo(expected);
  }
}
