package credal.solver.internal.lp.admm;

import credal.solver.internal.lp.certificate.CandidatePoint;
import credal.solver.internal.lp.certificate.Centre;
import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.FloatKernels;
import credal.solver.internal.support.Tally;
import java.util.Arrays;
import java.util.Optional;

/**
 * A polytope seen from its analytic centre, in single precision. Each weight and each slack is
 * measured from its value there, in the unit that makes its curvature 1. All of a problem's
 * programs share it, and so share one factorisation. Immutable.
 */
public final class CentredPolytope {
  private static final int FEWEST_WEIGHTS = 48;
  private static final int FEWEST_ROWS = 192;

  /** The centre, and its place in the polytope. */
  public final Centre centre;

  final int weights;
  final int rows;

  /** The padded lengths of a row and of a column. */
  final int width;

  final int height;

  /**
   * For each slack and then, after padding, each weight: its unit, and its value at the centre in
   * that unit.
   */
  final double[] units;

  final float[] depths;

  /** What a step in each weight adds to each slack, stored both ways round. */
  final float[][] byRow;

  final float[][] byWeight;

  /** Takes a pull on the weights to the step that it makes, with their total kept. */
  final float[][] response;

  public final long bytes;

  private CentredPolytope(double[][] table, AnalyticCentre found, Centre centre, Tally tally) {
    this.centre = centre;
    weights = found.weights.length;
    rows = table.length;
    width = FloatKernels.padded(weights);
    height = FloatKernels.padded(rows);
    bytes = tally.budget.reserveTable(height + width / 2, width);
    units = new double[height + width];
    depths = new float[height + width];
    Arrays.fill(depths, 1);
    for (int j = 0; j < weights; j++) {
      units[height + j] = 1 / Math.sqrt(found.weightCurvatures[j]);
      depths[height + j] = (float) (centre.point.weights[j] / units[height + j]);
    }
    byRow = FloatKernels.table(rows, width);
    byWeight = FloatKernels.table(weights, height);
    for (int i = 0; i < rows; i++) {
      double scale = Math.sqrt(found.rowCurvatures[i]);
      units[i] = 1 / scale;
      depths[i] = (float) (centre.depths[i] * scale);
      for (int j = 0; j < weights; j++) {
        byRow[i][j] = (float) (scale * table[i][j] * units[height + j]);
        byWeight[j][i] = byRow[i][j];
      }
    }
    response = response(found.inverse);
  }

  /** Tells whether so many constraints are tight at once that pivots would be slow. */
  public static boolean suits(Polytope polytope) {
    return polytope.isSimplexCut()
        && polytope.weights >= FEWEST_WEIGHTS
        && polytope.rows() >= Math.max(FEWEST_ROWS, polytope.weights / 2);
  }

  /** Returns nothing unless the polytope has an interior, and Newton's method finds its centre. */
  public static Optional<CentredPolytope> of(Polytope polytope, Tally tally) {
    double[][] table = polytope.dense(tally).weightRows;
    AnalyticCentre found = new AnalyticCentre(table, polytope.weights);
    CandidatePoint point = new CandidatePoint(polytope);
    if (!found.find(tally)) {
      return Optional.empty();
    }
    System.arraycopy(found.weights, 0, point.weights, 0, polytope.weights);
    return Optional.of(point)
        .filter(CandidatePoint::normalise)
        .map(inner -> new Centre(polytope, inner))
        .filter(centre -> centre.isDeeperThan(0))
        .map(centre -> new CentredPolytope(table, found, centre, tally));
  }

  private float[][] response(double[][] inverse) {
    double[] sums = Arrays.stream(inverse).mapToDouble(Accurate::sum).toArray();
    double total = Accurate.sum(sums);
    float[][] scaled = FloatKernels.table(weights, width);
    for (int j = 0; j < weights; j++) {
      double share = sums[j] / total;
      for (int k = 0; k < weights; k++) {
        scaled[j][k] =
            (float) ((inverse[j][k] - share * sums[k]) / (units[height + j] * units[height + k]));
      }
    }
    return scaled;
  }
}
