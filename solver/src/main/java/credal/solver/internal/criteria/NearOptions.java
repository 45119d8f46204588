package credal.solver.internal.criteria;

import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Order;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Finds the options that are nearly equal to a given one. Only those can beat it by a tiny lead,
 * since a pair's threshold grows with their largest difference. The options are sorted by a
 * weighted mean of their utilities, which differs by no more than that. Immutable.
 */
public final class NearOptions {
  private final UtilityTable options;
  private final double[] weights;

  /** One of each set of equal options, and their means, from the greatest. */
  private final int[] distinct;

  private final double[] means;

  /** For each other option, the one that stands for it. */
  private final Map<Integer, Integer> equalTo = new HashMap<>();

  /** Of equal options, the first in the list stands for the rest. */
  public NearOptions(UtilityTable options, int[] members) {
    this.options = options;
    weights = new SplittableRandom(0).doubles(options.states(), -1, 1).toArray();
    double total = Arrays.stream(weights).map(Math::abs).sum();
    Arrays.setAll(weights, s -> weights[s] / total);
    double[] all = Arrays.stream(members).mapToDouble(this::mean).toArray();
    int[] sorted = new int[members.length];
    double[] sortedMeans = new double[members.length];
    int count = 0;
    for (int i : Order.descending(all)) {
      boolean repeats =
          count > 0
              && all[i] == sortedMeans[count - 1]
              && Arrays.equals(options.utilities(sorted[count - 1]), options.utilities(members[i]));
      if (repeats) {
        equalTo.put(members[i], sorted[count - 1]);
      } else {
        sorted[count] = members[i];
        sortedMeans[count++] = all[i];
      }
    }
    distinct = Arrays.copyOf(sorted, count);
    means = Arrays.copyOf(sortedMeans, count);
  }

  private double mean(int option) {
    return Accurate.dot(weights, options.utilities(option));
  }

  /** Returns how far apart the means lie. */
  double spread() {
    return means[0] - means[means.length - 1];
  }

  /** Returns the option that stands for this one, which may be itself. */
  int standIn(int option) {
    return equalTo.getOrDefault(option, option);
  }

  /** Tries every stand-in that may be within this distance, and returns one that passes, or -1. */
  public int find(int option, double distance, IntPredicate test) {
    double mean = mean(option);
    double reach = distance * (1 + 1e-9) + 4 * Kernels.ULP * options.size(option);
    int first = 0;
    for (int end = means.length; first < end; ) {
      int middle = (first + end) >>> 1;
      if (means[middle] > mean + reach) {
        first = middle + 1;
      } else {
        end = middle;
      }
    }
    for (int i = first; i < means.length && means[i] >= mean - reach; i++) {
      if (test.test(distinct[i])) {
        return distinct[i];
      }
    }
    return -1;
  }
}
