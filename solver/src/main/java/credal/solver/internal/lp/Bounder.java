package credal.solver.internal.lp;

import credal.solver.internal.math.Kernels;
import java.util.Arrays;

/**
 * Turns any multipliers into a proven lower bound. The gamble less &Sigma; multiplier &times;
 * constraint is never worth more than the gamble, and the base alone bounds that in closed form.
 */
final class Bounder {
  private static final Kernels KERNELS = Kernels.FASTEST;

  /** Outside the given event a proof has no margin at all, so it is allowed these ulps. */
  private static final double ULPS_OUTSIDE = 16;

  private final Polytope polytope;
  private final double rounding;
  private final double[] rest;
  private final double[] terms;
  private final double[] costs;
  private final double[] shifted;
  private final double[] weights;

  Bounder(Polytope polytope) {
    this.polytope = polytope;
    rounding = rounding(polytope.rows());
    rest = new double[polytope.states];
    terms = new double[polytope.condition == null ? 0 : polytope.states];
    costs = new double[polytope.isPlain() ? 0 : polytope.weights];
    shifted = costs.clone();
    weights = costs.clone();
  }

  /** Returns the error to allow for in a sum of this many terms, as a share of their total size. */
  static double rounding(int terms) {
    return (2 + Math.sqrt(terms)) * Kernels.ULP;
  }

  /** Bounds the lower expectation of a gamble on all states, whose size is given. */
  double floor(double[] gamble, double size, double[] multipliers) {
    System.arraycopy(gamble, 0, rest, 0, rest.length);
    double total = size;
    for (int i = 0; i < polytope.rows(); i++) {
      if (multipliers[i] > 0) {
        KERNELS.addScaled(-multipliers[i], polytope.stateRows[i], rest, rest.length);
        total += 2 * multipliers[i];
      }
    }
    double slop = rounding * total;
    if (!(slop < 1)) {
      return Double.NEGATIVE_INFINITY;
    }
    if (polytope.isPlain()) {
      return KERNELS.min(rest, rest.length) - slop;
    }
    if (polytope.condition != null) {
      slop += allowOutside(polytope.condition, multipliers);
    }
    polytope.base.costs(rest, costs);
    return leastRatio(total) - 2 * slop;
  }

  /** Credits the rounding errors outside the given event, and returns what that could be worth. */
  private double allowOutside(Condition condition, double[] multipliers) {
    Arrays.fill(terms, 0);
    for (int i = 0; i < polytope.rows(); i++) {
      for (int s = 0; multipliers[i] > 0 && s < terms.length; s++) {
        terms[s] += multipliers[i] * Math.abs(polytope.stateRows[i][s]);
      }
    }
    double most = 0;
    for (int s = 0; s < terms.length; s++) {
      double allowance = (1 - condition.indicator[s]) * ULPS_OUTSIDE * Kernels.ULP * terms[s];
      rest[s] += allowance;
      most = Math.max(most, allowance);
    }
    return most * condition.reach;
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
