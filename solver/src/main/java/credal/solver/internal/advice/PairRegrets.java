package credal.solver.internal.advice;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.criteria.Ranking;
import credal.solver.internal.criteria.UtilityTable;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.SignificantDigits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How far each maximal option can fall behind each other one: U(rival - option), or 0 if that is
 * less. Options go by their position among the maximal ones, where equal ones count once. A pair
 * costs one program, when it is first needed.
 */
public final class PairRegrets {
  /** With no more options than this, every pair is worth its memory. */
  private static final int FEW = 256;

  /** Bits that are kept, which are fewer than an engine gets right. */
  private static final int BITS = 34;

  final UtilityTable options;
  final int[] maximal;
  final CredalSet set;
  private final double[] @Nullable [] rows;
  private final double[] difference;
  private final Ranking ranking;
  private int rowsLeft;

  public PairRegrets(UtilityTable options, int[] all, CredalSet set) {
    this.options = options;
    ranking = new Ranking(options, all, set.centre());
    maximal = Arrays.stream(ranking.order).sorted().toArray();
    this.set = set;
    rows = new double[maximal.length][];
    difference = new double[options.states()];
    if (maximal.length <= FEW) {
      set.tally().budget.reserveTable(maximal.length, maximal.length);
    }
    rowsLeft = maximal.length <= FEW ? FEW : roomFor(maximal.length, maximal.length);
  }

  /** Claims memory for up to so many rows that the work could do without; returns how many. */
  int roomFor(int most, long rowLength) {
    int room = most;
    while (room > 0 && !set.tally().budget.reserveIfPlentiful(room * rowLength * Double.BYTES)) {
      room /= 2;
    }
    return room;
  }

  /** Takes some of the maximal options in order, and adds those equal to them. */
  int[] withEquals(int[] some) {
    return ranking.withEquals(some);
  }

  int count() {
    return maximal.length;
  }

  /**
   * Returns the regret without its last digits, which depend on what the engine solved before. So a
   * search on these numbers takes the same steps on every run.
   */
  double of(int option, int rival) {
    if (option == rival) {
      return 0;
    }
    double[] row = row(option);
    if (row != null && !Double.isNaN(row[rival])) {
      return row[rival];
    }
    double regret = coarse(solve(option, rival, set), Kernels.FASTEST.size(difference));
    if (row != null) {
      row[rival] = regret;
    }
    return regret;
  }

  /** Drops the noise from the expectation of a gamble of this size. */
  static double coarse(double value, double size) {
    double step = Math.max(Double.MIN_VALUE, Math.scalb(1.0, Math.getExponent(size) - BITS));
    return Math.rint(value / step) * step;
  }

  /** Returns the regret in full and in the user's unit, over a set within the problem's. */
  double reported(int option, int rival, CredalSet within) {
    if (option == rival) {
      return 0;
    }
    double regret = options.inUsersUnit(solve(option, rival, within));
    return SignificantDigits.withinRange(
        regret, 2 * options.inUsersUnit(Kernels.FASTEST.size(difference)));
  }

  /** Returns the regret over a set, whose witness then attains it. */
  double solve(int option, int rival, CredalSet within) {
    options.difference(maximal[option], maximal[rival], difference);
    within.minimise(difference, CredalSet.NO_THRESHOLD);
    within.tally().spend(difference.length);
    return Math.max(0, -Accurate.dot(within.witness(), difference));
  }

  private double @Nullable [] row(int option) {
    if (rows[option] == null && rowsLeft > 0) {
      rowsLeft--;
      double[] row = new double[count()];
      Arrays.fill(row, Double.NaN);
      rows[option] = row;
    }
    return rows[option];
  }
}
