package credal.solver.internal.support;

/**
 * A matrix M, and the system (diagonal + M weights M') x = b on it. It factors from the last row to
 * the first, so that each row of the factor is one weighted sum of those already done. Everything
 * is padded with zeros, since the kernels are slow on a ragged end.
 */
public final class NormalMatrix implements AutoCloseable {
  private static final Kernels KERNELS = Kernels.FASTEST;

  /** Factoring more rows than this takes long enough to look at the clock on the way. */
  private static final int MANY_ROWS = 256;

  public final int height;
  public final int width;
  private final double[][] rows;
  private final double[][] factor;
  private final int[] lastFirst;
  private final int[] inOrder;
  private final double[] shares;
  private final double[] inverses;
  private final double[] padded;
  private final Budget budget;
  private final long bytes;

  /** Starts with zeros. */
  public NormalMatrix(int height, int width, Budget budget) {
    this.height = height;
    this.width = width;
    this.budget = budget;
    bytes = budget.reserveTable(height, (long) width + height);
    rows = Kernels.table(Kernels.padded(height), Kernels.padded(width));
    factor = Kernels.table(height, rows.length);
    inOrder = Order.natural(height);
    lastFirst = new int[height];
    for (int k = 0; k < height; k++) {
      lastFirst[k] = height - 1 - k;
    }
    shares = new double[rows.length];
    inverses = new double[height];
    padded = new double[Kernels.padded(width)];
  }

  public void set(int row, int column, double value) {
    rows[row][column] = value;
  }

  /** Writes M x. */
  public void times(double[] x, double[] out) {
    System.arraycopy(x, 0, padded, 0, width);
    KERNELS.multiply(rows, height, padded, padded.length, out);
  }

  /** Writes start + M' y. */
  public void transposedTimes(double[] y, double[] start, double[] out) {
    System.arraycopy(start, 0, padded, 0, width);
    KERNELS.combine(rows, inOrder, y, height, padded, padded.length);
    System.arraycopy(padded, 0, out, 0, width);
  }

  /** Replaces b by x, or returns false if rounding has left the system without a solution. */
  public boolean solve(double[] diagonal, double[] weights, double[] b) {

    for (int i = height - 1; i >= 0; i--) {
      if (height > MANY_ROWS) {
        budget.check();
      }
      double[] row = factor[i];
      KERNELS.product(rows[i], weights, padded);
      KERNELS.multiply(rows, Kernels.padded(i + 1), padded, padded.length, row);
      double rest = b[i];
      int done = 0;
      for (int k = height - 1; k > i; k--, done++) {
        shares[done] = -factor[k][i] * inverses[k];
        rest += shares[done] * b[k];
      }
      b[i] = rest;
      KERNELS.combine(factor, lastFirst, shares, done, row, Kernels.padded(i + 1));
      if (!(diagonal[i] + row[i] > 0)) {
        return false;
      }
      inverses[i] = 1 / (diagonal[i] + row[i]);
    }
    for (int i = 0; i < height; i++) {
      double[] row = factor[i];
      double rest = b[i];
      for (int k = 0; k < i; k++) {
        rest -= row[k] * b[k];
      }
      b[i] = rest * inverses[i];
    }
    return true;
  }

  /** Returns the inverse of the system that was last solved. */
  public double[][] inverse() {
    double[][] inverse = Kernels.table(height, rows.length);
    for (int i = height - 1; i >= 0; i--) {
      inverse[i][i] = 1;
      for (int k = height - 1; k > i; k--) {
        shares[height - 1 - k] = -factor[k][i] * inverses[k];
      }
      KERNELS.combine(inverse, lastFirst, shares, height - 1 - i, inverse[i], rows.length);
    }
    for (int i = 0; i < height; i++) {
      budget.check();
      for (int k = 0; k < i; k++) {
        shares[k] = -factor[i][k];
      }
      KERNELS.combine(inverse, inOrder, shares, i, inverse[i], rows.length);
      for (int j = 0; j < height; j++) {
        inverse[i][j] *= inverses[i];
      }
    }
    return inverse;
  }

  @Override
  public void close() {
    budget.release(bytes);
  }
}
