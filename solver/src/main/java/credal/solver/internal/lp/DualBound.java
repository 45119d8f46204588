package credal.solver.internal.lp;

import credal.solver.internal.math.Accurate;
import credal.solver.internal.math.Combination;
import credal.solver.internal.math.Kernels;

/**
 * Turns any multipliers into a proven lower bound. The gamble less &Sigma; multiplier &times;
 * constraint is never worth more than the gamble, and the base alone bounds that in closed form.
 */
public final class DualBound {
  private static final Kernels KERNELS = Kernels.FASTEST;

  private final Polytope polytope;
  private final Combination combination = new Combination();
  private final double[] rest;
  private final double[] terms;
  private final double[] costs;
  private final double[] shifted;
  private final double[] weights;

  public DualBound(Polytope polytope) {
    this.polytope = polytope;

    rest = new double[polytope.states];
    terms = new double[polytope.condition == null ? 0 : polytope.states];
    costs = new double[polytope.isPlain() ? 0 : polytope.weights];
    shifted = costs.clone();
    weights = costs.clone();
  }

  /** Returns the error to allow for in a sum of this many terms, as a share of their total size. */
  public static double rounding(int terms) {
    return (2 + Math.sqrt(terms)) * Kernels.ULP;
  }

  /**
   * Bounds the lower expectation of a gamble on all states, by multipliers of 0 or more.
   *
   * @param size the gamble's greatest absolute value
   * @param wanted a bound that is worth more careful sums, if rounding is all that stands in the
   *     way
   */
  public double floor(double[] gamble, double size, double[] multipliers, double wanted) {
    System.arraycopy(gamble, 0, rest, 0, rest.length);
    double total = size;
    int used = 0;
    for (int i = 0; i < polytope.rows(); i++) {
      combination.take(i, -multipliers[i]);
      total += 2 * multipliers[i];
      used += multipliers[i] > 0 ? 1 : 0;
    }
    combination.addTo(polytope.stateRows, rest, rest.length);
    double slop = rounding(used) * total;
    if (!(slop < 1)) {
      return Double.NEGATIVE_INFINITY;
    }
    double floor = least(multipliers, total, slop);
    if (floor <= wanted && floor + 4 * slop > wanted) {
      floor = least(multipliers, total, Kernels.ULP * (size + sumAccurately(gamble, multipliers)));
    }
    return floor;
  }

  private double least(double[] multipliers, double above, double slop) {
    if (polytope.isPlain()) {
      return KERNELS.min(rest, rest.length) - slop;
    }
    if (polytope.condition != null) {
      // Outside the given event weights can grow without bound, and their errors with them.
      polytope.termsOutside(multipliers, terms);
      KERNELS.addScaled(-rounding(multipliers.length), terms, rest, rest.length);
    }
    polytope.base.costs(rest, costs);
    return leastRatio(above) - 2 * slop;
  }

  /** Sums the rest again, and returns the greatest total size of a state's terms. */
  private double sumAccurately(double[] gamble, double[] multipliers) {
    double[] column = new double[multipliers.length];
    double most = 0;
    for (int s = 0; s < rest.length; s++) {
      double size = 0;
      for (int i = 0; i < column.length; i++) {
        column[i] = polytope.stateRows[i][s];
        size += multipliers[i] * Math.abs(column[i]);
      }
      rest[s] = gamble[s] - Accurate.dot(multipliers, column);
      most = Math.max(most, size);
    }
    return most;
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
