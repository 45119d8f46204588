package credal.solver.internal.belief;

import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on each outcome's probability. The least expectation gives each outcome its lower bound,
 * and fills the worst outcomes first with what is left. Immutable.
 */
public final class ProbabilityIntervals {
  /** Among so few values, trying each as the level is quickest. */
  private static final int FEW = 8;

  private static final int MOST_BUCKETS = 1024;

  /** Lower bounds that leave less than this have added up to 1, but for rounding. */
  private static final double NOTHING_SPARE = 1e-14;

  private final double[] least;
  private final double[] room;
  private final double spare;
  private final double totalRoom;

  /** Keeps and changes both arrays. */
  public ProbabilityIntervals(double[] lower, double[] upper) {
    least = lower;
    room = upper;

    for (int s = 0; s < least.length; s++) {
      least[s] = lower[s] > 0 ? lower[s] : 0;
      double width = (upper[s] < 1 ? upper[s] : 1) - least[s];
      room[s] = width > 0 ? width : 0;
    }
    spare = Math.max(0, leftOf(1, least, least.length));
    totalRoom = Accurate.sum(room);
  }

  private static double leftOf(double whole, double[] shares, int count) {
    double left = whole;
    double error = 0;
    for (int s = 0; s < count; s++) {
      error += Accurate.roundingOf(left, -shares[s]);
      left -= shares[s];
    }
    return left + error;
  }

  /** Returns the intervals that stated bounds come to. */
  public static ProbabilityIntervals of(double[] lower, double[] upper, Loosening loosening) {
    double[] least = new double[lower.length];
    double[] most = new double[lower.length];
    for (int s = 0; s < least.length; s++) {
      // Equally likely states are common, and come in great numbers.
      boolean repeats = s > 0 && lower[s] == lower[s - 1] && upper[s] == upper[s - 1];
      least[s] = repeats ? least[s - 1] : loosening.lower(lower[s]);
      most[s] = repeats ? most[s - 1] : loosening.upper(upper[s]);
    }
    return new ProbabilityIntervals(least, most);
  }

  public int outcomes() {
    return least.length;
  }

  /** Returns the least probability that the outcome can have, given the others' bounds. */
  public double lower(int outcome) {
    double forced = spare - (totalRoom - room[outcome]);
    return least[outcome] + (forced > NOTHING_SPARE ? Math.min(forced, room[outcome]) : 0);
  }

  /** Returns the greatest. */
  public double upper(int outcome) {
    return least[outcome] + Math.min(room[outcome], spare);
  }

  public boolean isPossible(int outcome) {
    return least[outcome] > 0 || (room[outcome] > 0 && spare > NOTHING_SPARE);
  }

  /** Tells whether the outcome's probability is fixed, but for rounding. */
  public boolean isExact(int outcome) {
    return upper(outcome) - lower(outcome) <= 2 * NOTHING_SPARE;
  }

  /** Returns these intervals with one outcome's probability known to be above or below a value. */
  public ProbabilityIntervals narrowed(int outcome, boolean above, double value) {
    double[] lower = least.clone();
    double[] upper = new double[least.length];
    Arrays.setAll(upper, s -> least[s] + room[s]);
    (above ? lower : upper)[outcome] = value;
    return new ProbabilityIntervals(lower, upper);
  }

  /** Adds the bounds as constraints on these events, given a condition if there is one. */
  void spellOut(
      IntFunction<SparseGamble> events, int @Nullable [] condition, List<Constraint> out) {
    for (int s = 0; s < least.length; s++) {
      SparseGamble event = events.apply(s);
      if (least[s] > 0) {
        out.add(Constraint.implicit(event, condition, true, least[s]));
      }
      if (room[s] < spare) {
        out.add(Constraint.implicit(event, condition, false, least[s] + room[s]));
      }
    }
  }

  /** Returns the lower expectation, which for a constant gamble has no rounding error. */
  public double lowerExpectation(double[] gamble) {
    double level = level(gamble);
    double rest = 0;
    for (int s = 0; s < least.length; s++) {
      rest += (gamble[s] - level) * (gamble[s] < level ? least[s] + room[s] : least[s]);
    }
    return level + rest;
  }

  /** Writes the distribution under which the gamble's expectation is least. */
  void minimise(double[] gamble, double[] out) {
    double level = level(gamble);
    for (int s = 0; s < least.length; s++) {
      // The sign bit picks the room, since a branch here would be mispredicted half the time.
      out[s] = room[s] * (int) (Double.doubleToRawLongBits(gamble[s] - level + 0.0) >>> 63);
    }
    double left = leftOf(spare, out, least.length);
    double error = 0;
    for (int s = 0; s < least.length && left + error > 0; s++) {
      if (gamble[s] == level) {
        out[s] = Math.min(room[s], left + error);
        error += Accurate.roundingOf(left, -out[s]);
        left -= out[s];
      }
    }
    Kernels.FASTEST.addScaled(1, least, out, least.length);
  }

  /** Returns a distribution well within the bounds. */
  public double[] centre() {
    double share = totalRoom > spare ? spare / totalRoom : 1;
    double[] centre = least.clone();
    Kernels.FASTEST.addScaled(share, room, centre, centre.length);
    return centre;
  }

  /** Moves shares that rounding has taken outside the bounds back within them. */
  void mend(double[] shares) {
    Arrays.setAll(shares, s -> Math.max(least[s], Math.min(least[s] + room[s], shares[s])));
    double missing = 1 - Accurate.sum(shares);
    for (int s = 0; s < shares.length && Math.abs(missing) > Kernels.ULP; s++) {
      double mended = Math.max(least[s], Math.min(least[s] + room[s], shares[s] + missing));
      missing -= mended - shares[s];
      shares[s] = mended;
    }
  }

  /** Returns the least of the gamble's values at or under which the spare probability fits. */
  double level(double[] gamble) {
    return level(gamble, room, spare);
  }

  /** Sorts the values into buckets, and goes on within the one where the probability runs out. */
  private static double level(double[] values, double[] rooms, double left) {
    if (rooms.length <= FEW) {
      return levelOfFew(values, rooms, left);
    }
    double low = Kernels.FASTEST.min(values, rooms.length);
    double high = Kernels.FASTEST.max(values, rooms.length);
    if (low == high) {
      return low;
    }
    int last = Math.min(MOST_BUCKETS, rooms.length / 2) - 1;
    double scale = (last + 1) / (high - low);
    double[] fits = new double[last + 1];
    int[] counts = new int[last + 1];
    short[] buckets = new short[rooms.length];
    for (int i = 0; i < rooms.length; i++) {
      int bucket = Math.min(last, (int) ((values[i] - low) * scale));
      buckets[i] = (short) bucket;
      fits[bucket] += rooms[i];
      counts[bucket]++;
    }
    int full = 0;
    double rest = left;
    while (full < last && fits[full] < rest) {
      rest -= fits[full++];
    }
    double[] fewerValues = new double[counts[full]];
    double[] fewerRooms = new double[counts[full]];
    for (int i = 0, k = 0; k < fewerRooms.length; i++) {
      if (buckets[i] == full) {
        fewerValues[k] = values[i];
        fewerRooms[k++] = rooms[i];
      }
    }
    return level(fewerValues, fewerRooms, rest);
  }

  private static double levelOfFew(double[] values, double[] rooms, double left) {
    // Upper bounds that add up to 1 can fall short by rounding, and then the greatest value serves.
    double level = Kernels.FASTEST.max(values, rooms.length);
    for (int i = 0; i < rooms.length; i++) {
      double fits = 0;
      for (int j = 0; j < rooms.length && values[i] < level; j++) {
        fits += values[j] <= values[i] ? rooms[j] : 0;
      }
      level = values[i] < level && fits >= left ? values[i] : level;
    }
    return level;
  }
}
