package credal.solver.internal.criteria;

import credal.solver.internal.belief.CredalSet;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The paper's Algorithm 5: every lower expectation, then whether each other option's upper one
 * reaches the greatest of them.
 */
public final class IntervalDominance {
  private final UtilityTable options;
  private final Expectations lower;
  private final int leader;

  /** Options whose answer turns on the rule for ties. */
  private final boolean[] close;

  /** The most that any lower expectation can be, and the same without the leader's. */
  private double highest = Double.NEGATIVE_INFINITY;

  private double highestOther = Double.NEGATIVE_INFINITY;

  private IntervalDominance(UtilityTable options, Expectations lower) {
    this.options = options;
    this.lower = lower;
    close = new boolean[options.count()];
    lower.prepare(options.all());
    int best = 0;
    for (int option = 1; option < options.count(); option++) {
      best = lower.low(option) > lower.low(best) ? option : best;
    }
    leader = best;
    for (int option = 0; option < options.count(); option++) {
      highest = Math.max(highest, lower.high(option));
      highestOther = option == leader ? highestOther : Math.max(highestOther, lower.high(option));
    }
  }

  /**
   * Returns the interval dominant options.
   *
   * @param closeCalls settles the options that end within rounding or a threshold of the leader
   */
  public static int[] of(
      UtilityTable options,
      Expectations lower,
      CredalSet set,
      Supplier<ScoreComparison> closeCalls) {
    IntervalDominance search = new IntervalDominance(options, lower);
    int[] kept =
        new Verdicts(options.all())
            .decide(
                set,
                CredalSet::fork,
                own -> {
                  double[] gamble = new double[options.states()];
                  return option -> search.mayReach(option, own, gamble);
                });
    return Arrays.stream(kept)
        .filter(f -> !search.close[f] || closeCalls.get().winnerOver(f) == ScoreComparison.NONE)
        .toArray();
  }

  private boolean mayReach(int option, CredalSet set, double[] gamble) {
    if (option == leader) {
      close[option] = highestOther > lower.low(leader);
      return true;
    }
    double bar = lower.low(leader) - options.difference(leader, option, gamble);
    double middle = options.centred(option, -1, gamble);
    double rounding = 2 * Math.ulp(Math.max(options.size(option), Math.abs(bar)));
    if (set.exceeds(gamble, middle - bar + rounding)) {
      return false;
    }
    close[option] = middle - set.ceiling() - rounding < highest;
    return true;
  }
}
