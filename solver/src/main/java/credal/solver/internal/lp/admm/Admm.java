package credal.solver.internal.lp.admm;

import credal.solver.internal.lp.certificate.SignSearch;
import credal.solver.internal.support.FloatKernels;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Order;
import credal.solver.internal.support.Tally;
import java.util.Arrays;

/**
 * The alternating direction method of multipliers, in single precision. Each step is a product with
 * the constraints, and gives both a point and multipliers. A few steps bring them within a tenth of
 * the minimum, which settles most signs where a simplex method would take hundreds of pivots.
 *
 * <p>It keeps one number for each slack and weight. The positive part is what that variable should
 * be, and the negative part its multiplier.
 */
public final class Admm implements SignSearch {
  private static final FloatKernels FLOATS = FloatKernels.FASTEST;

  private static final float RELAXATION = 1.7f;

  /** The objective's length, for each square root of a weight. */
  private static final double PULL = 0.5;

  /** A point that has come further clears more rivals. */
  private static final int FEWEST_STEPS = 7;

  /** A slow program does better with a longer objective, which grows each time the steps double. */
  private static final int FIRST_GROWTH = 8;

  private static final float GROWTH = 1.5f;

  private static final int STEPS_A_WEIGHT = 20;

  /**
   * A point stays this share of the way from the boundary, and a floor this far above the
   * threshold.
   */
  private static final double INSET = 2e-5;

  private final CentredPolytope polytope;
  private final Tally tally;
  private final int weights;
  private final int height;
  private final int[] everyWeight;
  private final float[] zeros;

  /** The objective, scaled and with no value at the centre. */
  private final float[] costs;

  private double scale;

  private final float[] state;

  /** The state's pull on the weights, and what the rows' multipliers leave of the objective. */
  private final float[] pull;

  private final float[] reduced;

  private final float[] force;
  private final float[] step;
  private final float[] slackSteps;

  /** The share of the step that stays within the polytope. */
  private double length;

  /** The rows with a multiplier, and minus that. */
  private final int[] tight;

  private final float[] tightStates;
  private int tightCount;

  public Admm(CentredPolytope polytope, Tally tally) {
    this.polytope = polytope;
    this.tally = tally;
    weights = polytope.weights;
    height = polytope.height;
    everyWeight = Order.natural(weights);
    zeros = new float[Math.max(height, polytope.width)];
    costs = new float[polytope.width];
    pull = new float[polytope.width];
    reduced = new float[polytope.width];
    force = new float[polytope.width];
    step = new float[polytope.width];
    state = new float[height + polytope.width];
    slackSteps = new float[height];
    tight = new int[height + 1];
    tightStates = new float[height + 1];
  }

  @Override
  public double search(double[] objective, double threshold) {
    double central = begin(objective);
    if (!(scale < Double.POSITIVE_INFINITY)) {
      return Double.NaN;
    }
    for (int count = 1; count <= STEPS_A_WEIGHT * weights; count++) {
      tally.iterations++;
      tally.spend((long) weights * (height + weights));
      double value = central + takeStep() / scale;

      if (value <= threshold && count >= FEWEST_STEPS) {
        return value;
      }
      double floor = central + leastReducedCost() / scale;
      if (floor > threshold + INSET * (central - floor)) {
        return floor;
      }
      if (count >= FIRST_GROWTH && Integer.bitCount(count) == 1) {
        grow();
      }
    }
    return Double.NaN;
  }

  /** Starts from the centre, and returns the objective's value there. */
  private double begin(double[] objective) {
    double central = Kernels.FASTEST.dot(objective, polytope.centre.point.weights, weights);
    for (int j = 0; j < weights; j++) {
      costs[j] = (float) ((objective[j] - central) * polytope.units[height + j]);
    }
    FLOATS.combine(zeros, polytope.response, everyWeight, costs, weights, step, polytope.width);
    scale = PULL * Math.sqrt(weights / costOfStep());
    for (int j = 0; j < weights; j++) {
      costs[j] *= (float) scale;
    }
    System.arraycopy(polytope.depths, 0, state, 0, state.length);
    System.arraycopy(costs, 0, reduced, 0, weights);
    Arrays.fill(pull, 0);
    return central;
  }

  /** Makes the objective and the multipliers larger. */
  private void grow() {
    scale *= GROWTH;
    for (int j = 0; j < weights; j++) {
      float own = state[height + j];
      pull[j] -= (GROWTH - 1) * ((Math.abs(own) - own) / 2 + costs[j] - reduced[j]);
      costs[j] *= GROWTH;
      reduced[j] *= GROWTH;
    }
    for (int k = 0; k < state.length; k++) {
      state[k] *= state[k] < 0 ? GROWTH : 1;
    }
  }

  private double costOfStep() {
    double cost = 0;
    for (int j = 0; j < weights; j++) {
      cost += costs[j] * step[j];
    }
    return cost;
  }

  /** Returns the cost of as much of the step as is feasible. */
  private double takeStep() {
    balance();
    FLOATS.combine(zeros, polytope.response, everyWeight, force, weights, step, polytope.width);
    FLOATS.combine(zeros, polytope.byWeight, everyWeight, step, weights, slackSteps, height);
    float overshoot = Math.max(relax(slackSteps, 0, height), relax(step, height, weights));
    length = (1 - INSET) / Math.max(overshoot, Float.MIN_NORMAL);
    tightCount = 0;
    for (int i = 0; i < polytope.rows; i++) {
      tight[tightCount] = i;
      tightStates[tightCount] = state[i];
      tightCount += Float.floatToRawIntBits(state[i]) >>> 31;
    }
    FLOATS.combine(costs, polytope.byRow, tight, tightStates, tightCount, reduced, polytope.width);
    return length * costOfStep();
  }

  /**
   * Writes the force on the weights, and adds to the pull what the multipliers leave unbalanced.
   */
  private void balance() {
    // A force along the weights' total moves nothing, and would only cost digits.
    float along = 0;
    float square = 0;
    for (int j = 0; j < weights; j++) {
      float unit = (float) polytope.units[height + j];
      along += pull[j] * unit;
      square += unit * unit;
    }
    float drift = along / square;
    for (int j = 0; j < weights; j++) {
      float own = state[height + j];
      float unbalanced = (Math.abs(own) - own) / 2 - reduced[j];
      float earlier = pull[j] - drift * (float) polytope.units[height + j];
      force[j] = earlier + 2 * unbalanced + costs[j];
      pull[j] = earlier + RELAXATION * unbalanced;
    }
  }

  /** Moves some of the state toward the step, and returns how many depths the step goes at most. */
  private float relax(float[] steps, int first, int count) {
    float overshoot = 0;
    for (int k = 0; k < count; k++) {
      float own = state[first + k];
      float depth = polytope.depths[first + k];
      state[first + k] = own + RELAXATION * (depth + steps[k] - (Math.abs(own) + own) * 0.5f);
      if (-steps[k] > overshoot * depth) {
        overshoot = -steps[k] / depth;
      }
    }
    return overshoot;
  }

  private double leastReducedCost() {
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < weights; j++) {
      if (reduced[j] < least * polytope.units[height + j]) {
        least = reduced[j] / polytope.units[height + j];
      }
    }
    return least;
  }

  @Override
  public void readWeights(double[] out) {
    for (int j = 0; j < weights; j++) {
      out[j] =
          Math.max(
              0, polytope.centre.point.weights[j] + length * step[j] * polytope.units[height + j]);
    }
  }

  @Override
  public void readMultipliers(double[] out) {
    Arrays.fill(out, 0);
    for (int k = 0; k < tightCount; k++) {
      out[tight[k]] = -tightStates[k] / (scale * polytope.units[tight[k]]);
    }
  }
}
