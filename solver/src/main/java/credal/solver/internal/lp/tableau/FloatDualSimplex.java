package credal.solver.internal.lp.tableau;

import static credal.solver.internal.support.FloatKernels.NONE;

import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.lp.certificate.SignSearch;
import credal.solver.internal.support.FloatKernels;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Order;
import credal.solver.internal.support.Tally;
import java.util.Arrays;

/**
 * The dual simplex method in single precision. It starts at the cheapest weight and brings in a
 * constraint only when the point misses it, so its tableau has a row for each weight in use and no
 * more. The objective only rises. It promises nothing, since what it finds is checked.
 *
 * <p>Row r says rows[r] . x = values[r], where x is the weights and then the slacks of the
 * constraints brought in. Row 0 is the objective, with minus its value. The row after the last is
 * the one whose variable leaves.
 */
public final class FloatDualSimplex implements SignSearch {
  private static final FloatKernels FLOATS = FloatKernels.FASTEST;

  /** Smaller numbers are taken for rounding errors. Rows and objectives have a size near 1. */
  private static final float NOISE = 3e-6f;

  /** Each constraint is moved in by this, so that a point found here meets the real one. */
  private static final float INSET = 10 * NOISE;

  /** With more constraints in at once, single precision seldom settles a question. */
  private static final int MOST_SLACKS = 96;

  private final int weights;
  private final Tally tally;

  /** How far each weight alone misses each constraint, stored both ways round. */
  private final float[][] byConstraint;

  private final float[][] byWeight;
  private final float[] misses;
  private final float[] ones;
  private final float[] zeros;
  private final float[] noise;
  private final int[] everyRow;

  private final float[][] rows;
  private final float[] values;
  private final float[] factors;
  private final int[] basic;
  private int count;
  private int columns;

  /** The constraint of each slack's column, and the columns whose constraint has gone again. */
  private final int[] slacks;

  private final int[] free;
  private int freeCount;

  public FloatDualSimplex(Polytope polytope, Tally tally) {
    this.tally = tally;
    weights = polytope.weights;
    slacks = new int[mostSlacks(polytope)];
    free = new int[slacks.length];
    int width = FloatKernels.padded(weights + slacks.length);
    misses = new float[FloatKernels.padded(polytope.rows())];
    zeros = new float[misses.length];
    noise = new float[misses.length];
    Arrays.fill(noise, NOISE);
    byConstraint = FloatKernels.table(polytope.rows(), width);
    byWeight = FloatKernels.table(weights + 1, misses.length);
    for (int i = 0; i < polytope.rows(); i++) {
      FLOATS.round(polytope.dense(tally).weightRows[i], INSET, -1, byConstraint[i]);
      for (int j = 0; j < weights; j++) {
        byWeight[j][i] = byConstraint[i][j];
      }
    }
    ones = new float[width];
    Arrays.fill(ones, 0, weights, 1);
    rows = FloatKernels.table(slacks.length + 2, width);
    everyRow = Order.natural(rows.length);
    values = new float[rows.length];
    factors = new float[rows.length];
    basic = new int[rows.length];
    // The objective has no weight of its own, so it points at zeros.
    basic[0] = weights;
  }

  public static long bytes(Polytope polytope) {
    long slacks = mostSlacks(polytope);
    long rows = 2 * (polytope.rows() + 2L * FloatKernels.LANES) + slacks;
    return rows * (polytope.weights + slacks + 2L * FloatKernels.LANES) * Float.BYTES;
  }

  private static int mostSlacks(Polytope polytope) {
    return Math.min(MOST_SLACKS, Math.min(polytope.weights, polytope.rows() + 1));
  }

  @Override
  public double search(double[] costs, double target) {
    begin(costs);
    for (int left = 8 * slacks.length; left > 0; left--) {
      if (-values[0] > target + 8 * INSET) {
        return -values[0];
      }
      FLOATS.combine(zeros, byWeight, basic, values, count, misses, misses.length);
      int constraint = FLOATS.leadingDifference(misses, noise, misses.length);
      int leaving = 1;
      for (int r = 2; r < count; r++) {
        leaving = values[r] < values[leaving] ? r : leaving;
      }
      if (-values[leaving] > (constraint == NONE ? NOISE : misses[constraint])) {
        retire(leaving);
      } else if (constraint == NONE) {
        return -values[0];
      } else if (!bringIn(constraint)) {
        break;
      }
      if (!pivot()) {
        break;
      }
    }
    return Double.NaN;
  }

  private void begin(double[] costs) {
    int cheapest = Kernels.FASTEST.nearlyLeast(costs, weights);
    int width = FloatKernels.padded(weights);
    System.arraycopy(ones, 0, rows[1], 0, width);
    for (int j = weights; j < width; j++) {
      rows[0][j] = 0;
    }
    FLOATS.round(costs, costs[cheapest], 1, rows[0]);
    values[0] = (float) -costs[cheapest];
    values[1] = 1;
    basic[1] = cheapest;
    count = 2;
    columns = weights;
    freeCount = 0;
  }

  /** Moves a negative weight's row past the last. */
  private void retire(int r) {
    count--;
    float[] row = rows[r];
    float value = values[r];
    rows[r] = rows[count];
    values[r] = values[count];
    basic[r] = basic[count];
    rows[count] = row;
    values[count] = value;
  }

  /** Writes a missed constraint's row past the last, and returns false if there is no room. */
  private boolean bringIn(int constraint) {
    int column = freeCount > 0 ? free[--freeCount] : newColumn();
    if (column == NONE) {
      return false;
    }
    slacks[column - weights] = constraint;
    float[] row = byConstraint[constraint];
    for (int r = 0; r < count; r++) {
      factors[r] = -row[basic[r]];
    }
    FLOATS.combine(row, rows, everyRow, factors, count, rows[count], FloatKernels.padded(columns));
    rows[count][column] = 1;
    values[count] = -misses[constraint];
    return true;
  }

  private int newColumn() {
    if (columns == weights + slacks.length) {
      return NONE;
    }
    for (int r = 0; columns % FloatKernels.LANES == 0 && r < count; r++) {
      Arrays.fill(rows[r], columns, columns + FloatKernels.LANES, 0);
    }
    return columns++;
  }

  private boolean pivot() {
    float[] row = rows[count];
    int width = FloatKernels.padded(columns);
    int entering = FLOATS.leadingRatio(row, rows[0], NOISE, width);
    if (entering == NONE) {
      return false;
    }
    tally.iterations++;
    tally.spend((long) count * (width + misses.length));
    float inverse = 1 / row[entering];
    float step = values[count] * inverse;
    for (int r = 0; r < count; r++) {
      factors[r] = rows[r][entering];
      values[r] -= factors[r] * step;
    }
    FLOATS.eliminate(row, inverse, rows, factors, count, width);
    if (entering < weights) {
      values[count] = step;
      basic[count++] = entering;
    } else {
      free[freeCount++] = entering;
    }
    return true;
  }

  @Override
  public void readWeights(double[] out) {
    Arrays.fill(out, 0);
    for (int r = 1; r < count; r++) {
      out[basic[r]] += values[r] > 0 ? values[r] : 0;
    }
  }

  @Override
  public void readMultipliers(double[] out) {
    Arrays.fill(out, 0);
    for (int j = weights; j < columns; j++) {
      out[slacks[j - weights]] += rows[0][j] > NOISE ? rows[0][j] : 0;
    }
  }
}
