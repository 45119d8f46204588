package credal.solver.internal.criteria;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Order;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Options from the best expectation to the worst, under one distribution in the credal set. One
 * that leads another by more than their threshold always comes first. Equal options are listed
 * once, and tied ones need not be compared pair by pair. Immutable.
 */
public final class Ranking {
  /**
   * Options count as level if only about this share of the rest is near enough for it to matter.
   */
  private static final double NEAR_SHARE = 1e-4;

  /** Do not change it. */
  public final int[] order;

  private final UtilityTable options;
  private final int[] members;
  private final double[] distribution;

  /** These three are empty unless some options nearly tie. */
  private final @Nullable NearOptions near;

  private final double[] expectations;
  private final int[] clearlyAhead;

  /** What is left of the tolerance once the distribution's own error is allowed for. */
  private final double tolerance;

  public Ranking(UtilityTable options, int[] members, double[] distribution) {
    this.options = options;
    this.members = members;
    this.distribution = distribution;
    tolerance =
        options.leastTolerance() - 3 * CredalSet.WITNESS_ERROR - options.states() * Kernels.ULP;
    double[] keys = new double[members.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] =
          Kernels.FASTEST.dot(distribution, options.utilities(members[i]), distribution.length);
    }
    int[] positions = Order.descending(keys);
    double doubt = 2 * options.states() * Kernels.ULP * options.largestSize();
    boolean close = false;
    for (int i = 1; i < positions.length; i++) {
      close |= keys[positions[i - 1]] - keys[positions[i]] <= doubt;
    }
    if (!close) {
      near = null;
      order = pick(members, positions);
      expectations = new double[0];
      clearlyAhead = new int[0];
      return;
    }
    NearOptions index = new NearOptions(options, members);
    near = index;
    int[] distinct =
        Arrays.stream(members).filter(option -> index.standIn(option) == option).toArray();
    double[] accurate =
        Arrays.stream(distinct)
            .mapToDouble(option -> Accurate.dot(distribution, options.utilities(option)))
            .toArray();
    positions = Order.descending(accurate);
    expectations = Arrays.stream(positions).mapToDouble(i -> accurate[i]).toArray();
    order = pick(distinct, positions);
    clearlyAhead = countAhead(expectations, NEAR_SHARE * tolerance * index.spread());
  }

  private static int[] pick(int[] items, int[] positions) {
    int[] picked = new int[positions.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = items[positions[i]];
    }
    return picked;
  }

  private static int[] countAhead(double[] falling, double margin) {
    int[] counts = new int[falling.length];
    for (int i = 0, ahead = 0; i < counts.length; i++) {
      while (ahead < i && falling[ahead] - falling[i] >= margin) {
        ahead++;
      }
      counts[i] = ahead;
    }
    return counts;
  }

  /** Returns how many of the options before a position are not level with it. It never falls. */
  public int clearlyAhead(int position) {
    return near == null ? position : clearlyAhead[position];
  }

  /**
   * Tells whether a test holds for some option that is level with this one, yet may lead it by more
   * than their threshold. It may be tried on others too.
   */
  public boolean anyLevelRival(int position, IntPredicate test) {
    double lead = near == null ? 0 : expectations[clearlyAhead[position]] - expectations[position];
    if (near == null || lead == 0) {
      return false;
    }
    int option = order[position];
    double[] difference = new double[distribution.length];
    IntPredicate leads =
        rival -> {
          double threshold = options.difference(rival, option, difference);
          double error = (options.leastTolerance() - tolerance) * Kernels.FASTEST.size(difference);
          return Kernels.FASTEST.dot(distribution, difference, difference.length) + error
              > threshold;
        };
    return near.find(option, lead / tolerance, leads.and(test)) >= 0;
  }

  /** Returns options that no rival leads by more than their threshold, with equal ones once. */
  public int[] best() {
    return IntStream.range(0, order.length)
        .takeWhile(position -> tolerance > 0 && clearlyAhead(position) == 0)
        .filter(position -> !anyLevelRival(position, rival -> true))
        .map(position -> order[position])
        .toArray();
  }

  /** Returns the order with each option followed by its equals. */
  int[] withEqualsInOrder() {
    NearOptions index = near;
    if (index == null || order.length == members.length) {
      return order;
    }
    Map<Integer, List<Integer>> equals =
        Arrays.stream(members).boxed().collect(Collectors.groupingBy(index::standIn));
    return Arrays.stream(order)
        .flatMap(option -> requireNonNull(equals.get(option)).stream().mapToInt(i -> i))
        .toArray();
  }

  /** Takes some of the ranked options in the problem's order, and adds those equal to them. */
  public int[] withEquals(int[] some) {
    NearOptions index = near;
    return index == null || order.length == members.length
        ? some
        : Arrays.stream(members)
            .filter(option -> Arrays.binarySearch(some, index.standIn(option)) >= 0)
            .sorted()
            .toArray();
  }
}
