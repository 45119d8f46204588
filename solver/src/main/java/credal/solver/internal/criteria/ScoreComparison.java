package credal.solver.internal.criteria;

import credal.solver.internal.support.Fractions;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Order;
import credal.solver.internal.support.Tally;
import java.util.Arrays;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Drops an option when a rival's score passes its own by more than their threshold. Each pair has
 * its own threshold, so the best score alone does not decide.
 */
public final class ScoreComparison {
  public static final int NONE = -1;

  /** So many rivals that lead too little are a sign of ties, which need not be tried one by one. */
  private static final int MANY = 16;

  private final UtilityTable options;
  private final Scores rivalScores;
  private final Scores ownScores;
  private final Tally tally;
  private final int[] rivals;
  private final double[] difference;
  private @Nullable NearOptions near;

  /** A rival's score must never lead an option's by more than it does in their best state. */
  public ScoreComparison(
      UtilityTable options, int[] rivals, Scores rivalScores, Scores ownScores, Tally tally) {
    this.options = options;
    this.rivalScores = rivalScores;
    this.ownScores = ownScores;
    this.tally = tally;
    rivalScores.prepare(rivals);
    int[] order = Order.descending(Arrays.stream(rivals).mapToDouble(rivalScores::high).toArray());
    this.rivals = Arrays.stream(order).map(i -> rivals[i]).toArray();
    difference = new double[options.states()];
  }

  public int[] kept(int[] candidates) {
    return Arrays.stream(candidates).filter(option -> winnerOver(option) == NONE).toArray();
  }

  /** Returns a rival that drops the option, or NONE. */
  public int winnerOver(int option) {
    int winner = firstWinner(option, false);
    return winner != NONE ? winner : firstWinner(option, true);
  }

  /** Returns how far the rival's score is above the option's, to at least six digits. */
  public double lead(int rival, int option) {
    double least = rivalScores.low(rival) - ownScores.high(option);
    double most = rivalScores.high(rival) - ownScores.low(option);
    return most - least <= 1e-6 * least
        ? (least + most) / 2
        : Fractions.round(exactLead(rival, option));
  }

  private BigFraction exactLead(int rival, int option) {
    return rivalScores.exact(rival).subtract(ownScores.exact(option));
  }

  private int firstWinner(int option, boolean exactly) {
    double own = exactly ? ownScores.low(option) : ownScores.high(option);
    double leastThreshold = UtilityTable.ROUNDING * options.payoffSize(option);
    for (int i = 0; i < rivals.length; i++) {
      double mostLead = rivalScores.high(rivals[i]) - own;
      if (mostLead <= leastThreshold) {
        break;
      }
      if (i == MANY) {
        near = near == null ? new NearOptions(options, rivals) : near;
        return near.find(
            option,
            mostLead / options.leastTolerance(),
            rival -> wins(rival, option, own, exactly));
      }
      if (wins(rivals[i], option, own, exactly)) {
        return rivals[i];
      }
    }
    return NONE;
  }

  private boolean wins(int rival, int option, double own, boolean exactly) {
    double lead = (exactly ? rivalScores.high(rival) : rivalScores.low(rival)) - own;
    if (lead <= 0) {
      return false;
    }
    tally.spend(difference.length);
    double threshold = options.difference(rival, option, difference);
    return lead > threshold && (!exactly || leadsExactly(rival, option, threshold));
  }

  private boolean leadsExactly(int rival, int option, double threshold) {
    return Kernels.FASTEST.max(difference, difference.length) > threshold
        && exactLead(rival, option).compareTo(Fractions.of(threshold)) > 0;
  }
}
