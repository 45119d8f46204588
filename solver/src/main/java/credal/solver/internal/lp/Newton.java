package credal.solver.internal.lp;

import credal.solver.internal.math.Combination;
import credal.solver.internal.math.Kernels;
import credal.solver.internal.work.Tally;

/**
 * One Newton step toward x z = mu, with xBasic + T xNonbasic = values and zNonbasic - T' zBasic =
 * slopes. The two sides mirror each other, so it factors whichever has fewer equations.
 *
 * <p>Call that side's variables a and the other's b, each with a short and a long part: aShort + M
 * aLong = ra and bLong - M' bShort = rb. With D = a / b and u = a + mu / b, the full step ends at
 * (DShort + M DLong M') bShort = uShort + M (uLong - DLong rb) - ra, and a = u - D b.
 */
final class Newton implements AutoCloseable {
  private static final Kernels KERNELS = Kernels.FASTEST;

  private final boolean byRows;
  private final double[][] m;
  private final double[][] factor;
  private final double[] ratios;
  private final double[] pulls;
  private final double[] scratch;
  private final Combination combination = new Combination();
  private final Tally tally;
  private final long bytes;

  Newton(double[][] matrix, int columns, Tally tally) {
    this.tally = tally;
    byRows = matrix.length <= columns;
    int shorter = Math.min(matrix.length, columns);
    int longer = Math.max(matrix.length, columns);
    bytes = tally.job.reserveTable(shorter, byRows ? shorter : shorter + longer);
    m = byRows ? matrix.clone() : new double[shorter][longer];
    for (int i = 0; i < matrix.length; i++) {
      setRow(i, matrix[i]);
    }
    factor = new double[shorter][shorter];
    ratios = new double[longer];
    pulls = new double[longer];
    scratch = new double[longer];
  }

  /** Replaces a row of T. */
  void setRow(int i, double[] row) {
    if (byRows) {
      m[i] = row;
    } else {
      for (int j = 0; j < m.length; j++) {
        m[j][i] = -row[j];
      }
    }
  }

  /** Writes where the full step ends, and returns false if rounding has made that meaningless. */
  boolean aim(Iterate at, double mu, double[] values, double[] slopes, Iterate target) {
    tally.spend((m.length + 8L) * m.length * ratios.length / 2);
    if (byRows) {
      scale(at.xNonbasic, at.zNonbasic, mu);
      return solve(at.xBasic, at.zBasic, mu, values, slopes, target.zBasic)
          && finish(
              values, slopes, target.zBasic, target.zNonbasic, target.xBasic, target.xNonbasic);
    }
    scale(at.zBasic, at.xBasic, mu);
    return solve(at.zNonbasic, at.xNonbasic, mu, slopes, values, target.xNonbasic)
        && finish(slopes, values, target.xNonbasic, target.xBasic, target.zNonbasic, target.zBasic);
  }

  private void scale(double[] aLong, double[] bLong, double mu) {
    for (int j = 0; j < ratios.length; j++) {
      double inverse = 1 / bLong[j];
      ratios[j] = aLong[j] * inverse;
      pulls[j] = aLong[j] + mu * inverse;
    }
  }

  /** Factors the normal matrix as L diag L', row by row, and solves for bShort. */
  private boolean solve(
      double[] aShort, double[] bShort, double mu, double[] ra, double[] rb, double[] out) {
    int n = ratios.length;
    for (int j = 0; j < n; j++) {
      scratch[j] = pulls[j] - ratios[j] * rb[j];
    }
    KERNELS.multiply(m, m.length, scratch, n, out);
    for (int i = 0; i < m.length; i++) {
      out[i] += aShort[i] + mu / bShort[i] - ra[i];
    }
    for (int i = 0; i < m.length; i++) {
      if (m.length > 256) {
        tally.job.check();
      }
      double[] row = factor[i];
      for (int j = 0; j < n; j++) {
        scratch[j] = m[i][j] * ratios[j];
      }
      KERNELS.multiply(m, i + 1, scratch, n, row);
      for (int k = 1; k < i; k++) {
        row[k] -= KERNELS.dot(row, factor[k], k);
      }
      double diagonal = aShort[i] / bShort[i] + row[i];
      for (int k = 0; k < i; k++) {
        double cell = row[k] * factor[k][k];
        diagonal -= cell * row[k];
        out[i] -= cell * out[k];
        row[k] = cell;
      }
      if (!(diagonal > 0)) {
        return false;
      }
      row[i] = 1 / diagonal;
    }
    for (int i = 0; i < m.length; i++) {
      out[i] *= factor[i][i];
    }
    for (int i = m.length - 1; i > 0; i--) {
      KERNELS.addScaled(-out[i], factor[i], out, i);
    }
    return true;
  }

  /** Derives the rest from bShort, in an order that keeps both sides' equations exact. */
  private boolean finish(
      double[] ra, double[] rb, double[] bShort, double[] bLong, double[] aShort, double[] aLong) {
    int n = ratios.length;
    System.arraycopy(rb, 0, bLong, 0, n);
    for (int i = 0; i < m.length; i++) {
      combination.take(i, bShort[i]);
    }
    combination.addTo(m, bLong, n);
    for (int j = 0; j < n; j++) {
      aLong[j] = pulls[j] - ratios[j] * bLong[j];
    }
    KERNELS.multiply(m, m.length, aLong, n, aShort);
    double total = 0;
    for (int i = 0; i < m.length; i++) {
      aShort[i] = ra[i] - aShort[i];
      total += aShort[i];
    }
    return Double.isFinite(total);
  }

  @Override
  public void close() {
    tally.job.release(bytes);
  }
}
