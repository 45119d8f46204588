package credal.solver.internal.support;

import java.util.Arrays;

/** A sparse weighted sum of a matrix's rows. Summing them in one pass saves most of the stores. */
public final class Combination {
  private int[] rows = new int[16];
  private double[] factors = new double[16];
  private int count;

  /** Takes a row into the sum, unless its factor is zero. */
  public void take(int row, double factor) {
    if (count == rows.length) {
      rows = Arrays.copyOf(rows, 2 * count);
      factors = Arrays.copyOf(factors, 2 * count);
    }
    rows[count] = row;
    factors[count] = factor;
    count += factor == 0 ? 0 : 1;
  }

  /** Adds the sum to the first n of y, and starts an empty one. */
  public void addTo(double[][] matrix, double[] y, int n) {
    Kernels.FASTEST.combine(matrix, rows, factors, count, y, n);
    count = 0;
  }
}
