package credal.solver.internal.lp.interior;

import credal.solver.internal.support.NormalMatrix;
import credal.solver.internal.support.Tally;

/**
 * One Newton step toward x z = mu, with xBasic + T xNonbasic = values and zNonbasic - T' zBasic =
 * slopes. The two sides mirror each other, so it factors whichever has fewer equations.
 *
 * <p>Call that side's variables a and the other's b, each with a short and a long part: aShort + M
 * aLong = ra and bLong - M' bShort = rb. With D = a / b and u = a + mu / b, the full step ends at
 * (DShort + M DLong M') bShort = uShort + M (uLong - DLong rb) - ra, and a = u - D b.
 */
final class NewtonStep implements AutoCloseable {
  private final boolean byRows;
  private final NormalMatrix m;
  private final double[] diagonal;
  private final double[] ratios;
  private final double[] pulls;
  private final double[] scratch;
  private final Tally tally;

  NewtonStep(double[][] matrix, int columns, Tally tally) {
    this.tally = tally;
    byRows = matrix.length <= columns;
    m =
        new NormalMatrix(
            Math.min(matrix.length, columns), Math.max(matrix.length, columns), tally.budget);
    for (int i = 0; i < matrix.length; i++) {
      setRow(i, matrix[i]);
    }
    diagonal = new double[m.height];
    ratios = new double[m.width];
    pulls = new double[m.width];
    scratch = new double[m.width];
  }

  /** Replaces a row of T. */
  void setRow(int i, double[] row) {
    for (int j = 0; j < row.length; j++) {
      if (byRows) {
        m.set(i, j, row[j]);
      } else {
        m.set(j, i, -row[j]);
      }
    }
  }

  /** Writes where the full step ends, and returns false if rounding has made that meaningless. */
  boolean aim(Iterate at, double mu, double[] values, double[] slopes, Iterate target) {
    tally.spend((m.height + 8L) * m.height * m.width / 2);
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

  /** Solves for bShort. */
  private boolean solve(
      double[] aShort, double[] bShort, double mu, double[] ra, double[] rb, double[] out) {
    for (int j = 0; j < ratios.length; j++) {
      scratch[j] = pulls[j] - ratios[j] * rb[j];
    }
    m.times(scratch, out);
    for (int i = 0; i < diagonal.length; i++) {
      double inverse = 1 / bShort[i];
      diagonal[i] = aShort[i] * inverse;
      out[i] += aShort[i] + mu * inverse - ra[i];
    }
    return m.solve(diagonal, ratios, out);
  }

  /** Derives the rest from bShort, in an order that keeps both sides' equations exact. */
  private boolean finish(
      double[] ra, double[] rb, double[] bShort, double[] bLong, double[] aShort, double[] aLong) {
    m.transposedTimes(bShort, rb, bLong);
    for (int j = 0; j < ratios.length; j++) {
      aLong[j] = pulls[j] - ratios[j] * bLong[j];
    }
    m.times(aLong, aShort);
    double total = 0;
    for (int i = 0; i < diagonal.length; i++) {
      aShort[i] = ra[i] - aShort[i];
      total += aShort[i];
    }
    return Double.isFinite(total);
  }

  @Override
  public void close() {
    m.close();
  }
}
