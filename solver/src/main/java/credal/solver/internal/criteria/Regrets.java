package credal.solver.internal.criteria;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.support.Fractions;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.ParallelLoop;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * Minus each option's largest expected regret: the least lower expectation of its difference from a
 * rival. Only maximal rivals matter, and an option is given up once it cannot catch the best.
 */
public final class Regrets implements Scores {
  private static final int NONE = -1;

  /** Regrets often tie, and a threshold right at a tie would take exact arithmetic to settle. */
  private static final double NEAR = 1e-9;

  /** Covers the subtraction and a closed form's own error, on a rival that may dwarf the option. */
  private static final double ROUNDING = 32 * Kernels.ULP;

  /** An option that is still in the running after so many rivals may well be tied. */
  private static final int MANY_RIVALS = 2;

  /** A few programs' gaps between floor and ceiling. */
  private static final double ANCHOR_GAP = 2e-11;

  private final UtilityTable options;
  private final int[] rivals;
  private final CredalSet set;
  private final boolean complete;
  private final double[] low;
  private final double[] high;
  private final Map<Integer, BigFraction> exact = new HashMap<>();
  private volatile int best = NONE;

  /** The floor under the first rival's score, once that is known. */
  private volatile double anchorFloor = Double.NEGATIVE_INFINITY;

  /** With {@code complete}, no option is given up. */
  public Regrets(UtilityTable options, int[] maximal, CredalSet set, boolean complete) {
    this.options = options;
    this.set = set;
    this.complete = complete;
    rivals = new Ranking(options, maximal, set.centre()).order;
    low = new double[options.count()];
    high = new double[options.count()];
  }

  @Override
  public void prepare(int[] wanted) {
    int[] ranked = options.ranked(wanted, set.centre());
    ParallelLoop.forEach(
        set.tally().budget,
        ranked.length,
        computing(ranked, set),
        () -> computing(ranked, set.fork()));
  }

  private IntConsumer computing(int[] ranked, CredalSet own) {
    double[] gamble = new double[options.states()];
    return i -> compute(ranked[i], own, gamble);
  }

  private void compute(int option, CredalSet own, double[] gamble) {
    int leader = best;
    double hopeless =
        complete || leader == NONE
            ? Double.NEGATIVE_INFINITY
            : low[leader] - 2 * options.difference(leader, option, gamble);
    for (int met = 0; met < rivals.length; met++) {
      if (met == MANY_RIVALS && tiesWithAnchor(option, own, gamble)) {
        break;
      }
      int rival = rivals[met];
      own.tally().spend(gamble.length);
      double size =
          Kernels.FASTEST.subtract(options.utilities(option), options.utilities(rival), gamble);
      double rounding = ROUNDING * size;
      if (Kernels.FASTEST.min(gamble, gamble.length) < high[option] + rounding
          && !own.exceeds(gamble, high[option] + NEAR * size)) {
        own.minimise(gamble, CredalSet.NO_THRESHOLD);
        low[option] = Math.min(low[option], own.floor() - rounding);
        high[option] = Math.min(high[option], own.ceiling() + rounding);
      }
      if (high[option] < hopeless) {
        low[option] = Double.NEGATIVE_INFINITY;
        return;
      }
    }
    if (option == rivals[0]) {
      anchorFloor = low[option];
    }
    if (leader == NONE || low[option] > low[leader]) {
      best = option;
    }
  }

  /**
   * Tells whether the other rivals can add nothing but rounding to an option's regret, since L(f -
   * h) is at least L(f - g) + L(g - h). So under a precise belief tied options need not meet in
   * pairs.
   */
  private boolean tiesWithAnchor(int option, CredalSet own, double[] gamble) {
    double size =
        Kernels.FASTEST.subtract(options.utilities(option), options.utilities(rivals[0]), gamble);
    if (anchorFloor < high[option] - size) {
      return false;
    }
    own.minimise(gamble, CredalSet.NO_THRESHOLD);
    double floor = own.floor() - ROUNDING * size + anchorFloor;
    boolean ties = floor >= high[option] - ANCHOR_GAP * size;
    low[option] = ties ? Math.min(low[option], floor) : low[option];
    return ties;
  }

  @Override
  public double low(int option) {
    return low[option];
  }

  @Override
  public double high(int option) {
    return high[option];
  }

  @Override
  public BigFraction exact(int option) {
    return exact.computeIfAbsent(option, this::computeExactly);
  }

  private BigFraction computeExactly(int option) {
    double[] utilities = options.utilities(option);
    double[] gamble = new double[utilities.length];
    BigFraction least = BigFraction.ZERO;
    for (int rival : rivals) {
      double size = Kernels.FASTEST.subtract(utilities, options.utilities(rival), gamble);
      if (!set.exceeds(gamble, high[option] + NEAR * size)) {
        BigFraction value =
            set.exactMinimum(Fractions.difference(utilities, options.utilities(rival)));
        least = value.compareTo(least) < 0 ? value : least;
      }
    }
    return least;
  }
}
