package credal.solver.internal.lp.certificate;

import credal.solver.internal.support.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Turns any multipliers into a proven lower bound. The gamble less &Sigma; multiplier &times;
 * constraint is never worth more than the gamble, and the base alone bounds that in closed form.
 */
final class DualBound {
  private static final Kernels KERNELS = Kernels.FASTEST;

  private final Polytope polytope;
  private final RowArithmetic arithmetic;
  private final double[] rest;
  private final double[] costs;
  private final double[] shifted;
  private final double[] weights;

  public DualBound(Polytope polytope) {
    this.polytope = polytope;
    arithmetic = polytope.newArithmetic();
    rest = new double[polytope.states];
    costs = new double[polytope.isPlain() ? 0 : polytope.weights];
    shifted = costs.clone();
    weights = costs.clone();
  }

  /**
   * Bounds the lower expectation of a gamble on all states, by multipliers of 0 or more.
   *
   * @param size the gamble's greatest absolute value
   * @param tails further digits of the multipliers, if they have any
   * @param wanted a bound that is worth more careful sums, if rounding is all that stands in the
   *     way
   */
  double floor(
      double[] gamble,
      double size,
      double[] multipliers,
      double @Nullable [] tails,
      double wanted) {
    double error = arithmetic.reduce(gamble, size, multipliers, tails, false, rest);
    if (!(error < 1)) {
      return Double.NEGATIVE_INFINITY;
    }
    double floor = least(size, error);
    if (floor <= wanted && floor + 4 * error > wanted) {
      floor = least(size, arithmetic.reduce(gamble, size, multipliers, tails, true, rest));
    }
    return floor;
  }

  private double least(double size, double error) {
    if (polytope.isPlain()) {
      return KERNELS.min(rest, rest.length) - error;
    }
    polytope.base.costs(rest, costs);
    if (polytope.condition != null) {
      return leastRatio(size + KERNELS.size(rest)) - 2 * error;
    }
    polytope.base.cheapest(costs, weights);
    return KERNELS.dot(weights, costs, costs.length) - 2 * error;
  }

  /** Minimises cost over P(given) on the base by Dinkelbach's method, from a value above it. */
  private double leastRatio(double start) {
    double ratio = start;
    while (true) {
      for (int j = 0; j < costs.length; j++) {
        shifted[j] = costs[j] - ratio * polytope.givenCosts[j];
      }
      polytope.base.cheapest(shifted, weights);
      double cost = KERNELS.dot(weights, costs, costs.length);
      double given = KERNELS.dot(weights, polytope.givenCosts, costs.length);
      if (!(cost / given < ratio)) {
        return ratio;
      }
      ratio = cost / given;
      if (ratio == Double.NEGATIVE_INFINITY) {
        return ratio;
      }
    }
  }
}
