package credal.solver.internal.lp.admm;

import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.NormalMatrix;
import credal.solver.internal.support.Tally;
import java.util.Arrays;

/**
 * The point where the product of all weights and slacks is greatest, by the primal-dual Newton
 * method from an infeasible start. The constraints form a cone, so a price on the weights' total
 * can stand in for its being 1.
 */
final class AnalyticCentre {
  private static final int MOST_STEPS = 20;
  private static final double STRIDE = 0.95;

  /** A shorter step says that the polytope has no interior, or is empty. */
  private static final double STALLED = 0.02;

  final double[] weights;

  /** The inverse of the Hessian near the centre. */
  double[][] inverse = {};

  /** What the Hessian gives to each weight and each row. */
  final double[] weightCurvatures;

  final double[] rowCurvatures;

  private final double[][] rows;
  private final double[] slacks;
  private final double[] weightPrices;
  private final double[] rowPrices;

  AnalyticCentre(double[][] rows, int count) {
    this.rows = rows;
    weights = new double[count];
    weightPrices = new double[count];
    weightCurvatures = new double[count];
    slacks = new double[rows.length];
    rowPrices = new double[rows.length];
    rowCurvatures = new double[rows.length];
    Arrays.fill(weights, 1.0 / count);
    Arrays.fill(weightPrices, count);
    Kernels.FASTEST.multiply(rows, rows.length, weights, count, slacks);
    double typical = Arrays.stream(slacks).map(Math::abs).average().orElseThrow() + Kernels.ULP;
    for (int i = 0; i < slacks.length; i++) {
      slacks[i] = Math.max(slacks[i], typical);
      rowPrices[i] = 1 / slacks[i];
    }
  }

  /** Tells whether it found a point that is central enough. */
  boolean find(Tally tally) {
    try (NormalMatrix hessian = new NormalMatrix(weights.length, rows.length, tally.budget)) {
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < weights.length; j++) {
          hessian.set(j, i, rows[i][j]);
        }
      }
      boolean feasible = false;
      for (int step = 0; step < MOST_STEPS; step++) {
        tally.spend((long) weights.length * weights.length * rows.length);
        double length = step(hessian);
        if (feasible && length == 1) {
          inverse = hessian.inverse();
          return true;
        }
        feasible |= length == 1;
        if (!(length > STALLED)) {
          break;
        }
      }
      return false;
    }
  }

  /** Takes a Newton step, and returns the share of it that kept the weights and slacks positive. */
  private double step(NormalMatrix hessian) {
    double[] misses = new double[rows.length];
    double[] pulls = new double[rows.length];
    Kernels.FASTEST.multiply(rows, rows.length, weights, weights.length, misses);
    for (int i = 0; i < rows.length; i++) {
      misses[i] -= slacks[i];
      rowCurvatures[i] = rowPrices[i] / slacks[i];
      pulls[i] = 1 / slacks[i] - rowCurvatures[i] * misses[i];
    }
    double[] weightSteps = new double[weights.length];
    hessian.times(pulls, weightSteps);
    for (int j = 0; j < weights.length; j++) {
      weightCurvatures[j] = weightPrices[j] / weights[j];
      weightSteps[j] += 1 / weights[j] - (weights.length + rows.length);
    }
    if (!hessian.solve(weightCurvatures, rowCurvatures, weightSteps)) {
      return 0;
    }
    double[] slackSteps = new double[rows.length];
    hessian.transposedTimes(weightSteps, misses, slackSteps);
    move(
        weightPrices,
        priceSteps(weights, weightPrices, weightSteps),
        rowPrices,
        priceSteps(slacks, rowPrices, slackSteps));
    return move(weights, weightSteps, slacks, slackSteps);
  }

  private static double[] priceSteps(double[] values, double[] prices, double[] steps) {
    double[] priceSteps = new double[values.length];
    Arrays.setAll(priceSteps, k -> (1 - prices[k] * (values[k] + steps[k])) / values[k]);
    return priceSteps;
  }

  private static double move(
      double[] first, double[] firstSteps, double[] second, double[] secondSteps) {
    double fall =
        -Math.min(
            Kernels.FASTEST.leastRatio(firstSteps, first),
            Kernels.FASTEST.leastRatio(secondSteps, second));
    double length = fall > STRIDE ? STRIDE / fall : 1;
    Kernels.FASTEST.addScaled(length, firstSteps, first, first.length);
    Kernels.FASTEST.addScaled(length, secondSteps, second, second.length);
    return length;
  }
}
