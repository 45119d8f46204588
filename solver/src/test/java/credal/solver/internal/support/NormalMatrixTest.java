package credal.solver.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalMatrixTest {
  private final Random random = new Random(2);
  private final Budget budget =
      new Budget(Long.MAX_VALUE, Long.MAX_VALUE, new Cores(1), () -> false);

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 17", "4, 4", "17, 47", "22, 23"})
  void solvesItsSystemAgainAndAgain(int height, int width) {
    RealMatrix m = MatrixUtils.createRealMatrix(height, width);
    NormalMatrix normal = new NormalMatrix(height, width, budget);
    for (int i = 0; i < height; i++) {
      for (int j = 0; j < width; j++) {
        m.setEntry(i, j, random.nextGaussian());
        normal.set(i, j, m.getEntry(i, j));
      }
    }
    for (int round = 0; round < 2; round++) {
      double[] diagonal = random.doubles(height).toArray();
      double[] weights = random.doubles(width).toArray();
      double[] x = random.doubles(height).toArray();
      double[] b =
          m.multiply(MatrixUtils.createRealDiagonalMatrix(weights))
              .multiply(m.transpose())
              .add(MatrixUtils.createRealDiagonalMatrix(diagonal))
              .operate(x);
      assertThat(normal.solve(diagonal, weights, b)).isTrue();
      assertThat(b).containsExactly(x, within(1e-10));
    }
  }
}
