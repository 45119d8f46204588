package credal.solver.internal.criteria;

import credal.solver.internal.belief.ChanceModel;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.support.Budget;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Order;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The options' utilities on the given states, and the rule for ties. Immutable. */
public final class UtilityTable {
  private static final Kernels KERNELS = Kernels.FASTEST;

  /** The part of a threshold that covers the rounding of the utilities themselves. */
  public static final double ROUNDING = 4 * Kernels.ULP;

  private final double[][] utilities;
  private final double[] sizes;
  private final double[] payoffSizes;
  private final double largestSize;
  private final double tolerance;

  /** A chance tree's model, whose lottery magnifies the utilities. Ties go by the real payoffs. */
  private final @Nullable ChanceModel lottery;

  private final double magnification;

  private final int exponent;

  /** Takes the numbers as the user wrote them, and copies them only if they must change. */
  public UtilityTable(CheckedProblem problem, double[][] numbers, Budget budget) {
    int[] given = problem.given();
    boolean costs = problem.costs();
    tolerance = problem.tolerance();
    lottery = problem.belief().chance();
    magnification = lottery == null ? 1 : lottery.magnification();
    budget.reserveTable(8, numbers.length);
    double[][] rows =
        given == null && !costs ? numbers : copy(numbers, given, costs ? -1 : 1, budget);
    sizes = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      sizes[i] = KERNELS.size(rows[i]);
    }
    // Near either end of the range of doubles, differences would overflow or thresholds vanish.
    double largest = KERNELS.max(sizes, sizes.length);
    exponent = largest > 0x1p1015 ? -8 : largest < 0x1p-500 && largest > 0 ? 600 : 0;
    utilities = exponent == 0 ? rows : copy(rows, null, Math.scalb(1.0, exponent), budget);
    for (int i = 0; exponent != 0 && i < rows.length; i++) {
      sizes[i] = KERNELS.size(utilities[i]);
    }
    payoffSizes =
        lottery == null
            ? sizes
            : Arrays.stream(utilities).mapToDouble(lottery::payoffSize).toArray();
    largestSize = largest * Kernels.powerOfTwo(exponent);
  }

  private static double[][] copy(
      double[][] rows, int @Nullable [] given, double factor, Budget budget) {
    int states = given == null ? rows[0].length : given.length;
    budget.reserveTable(rows.length, states);
    double[][] copy = new double[rows.length][states];
    for (int i = 0; i < rows.length; i++) {
      for (int s = 0; s < states; s++) {
        copy[i][s] = factor * rows[i][given == null ? s : given[s]];
      }
    }
    return copy;
  }

  public int count() {
    return utilities.length;
  }

  public int states() {
    return utilities[0].length;
  }

  public int[] all() {
    return Order.natural(count());
  }

  /** Do not change the array. */
  public double[] utilities(int option) {
    return utilities[option];
  }

  /** Returns the option's greatest absolute utility. */
  public double size(int option) {
    return sizes[option];
  }

  public double largestSize() {
    return largestSize;
  }

  /** Returns an option whose size is about the least. */
  public int smallest() {
    return KERNELS.nearlyLeast(sizes, sizes.length);
  }

  /** Converts an amount of these utilities to the user's unit. */
  public double inUsersUnit(double amount) {
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, Math.scalb(amount, -exponent)));
  }

  /** Writes g - f, and returns the lead up to which g only ties with f. */
  public double difference(int g, int f, double[] out) {
    double largest = KERNELS.subtract(utilities[g], utilities[f], out);
    return tolerance * (lottery == null ? largest : lottery.payoffSize(out))
        + ROUNDING * (payoffSizes[g] > payoffSizes[f] ? payoffSizes[g] : payoffSizes[f]);
  }

  /** Returns a share of two options' largest difference here that their threshold is at least. */
  double leastTolerance() {
    return tolerance / magnification;
  }

  /** Returns the option's greatest absolute payoff, which no lottery has magnified. */
  double payoffSize(int option) {
    return payoffSizes[option];
  }

  /** Returns a number that no threshold of these two can pass. */
  public double greatestThreshold(int g, int f) {
    return (3 * tolerance + ROUNDING) * (sizes[g] > sizes[f] ? sizes[g] : sizes[f]);
  }

  /** Returns an option whose expectation is the best, but for rounding. */
  public int best(int[] options, double[] distribution) {
    int best = options[0];
    double most = Double.NEGATIVE_INFINITY;
    for (int option : options) {
      double expectation = KERNELS.dot(distribution, utilities[option], distribution.length);
      if (expectation > most) {
        best = option;
        most = expectation;
      }
    }
    return best;
  }

  /** Writes sign x (utilities - middle), so that an offset costs no digits; returns the middle. */
  public double centred(int option, double sign, double[] out) {
    double[] values = utilities[option];
    double middle = (KERNELS.min(values, out.length) + KERNELS.max(values, out.length)) / 2;
    for (int s = 0; s < out.length; s++) {
      out[s] = sign * (values[s] - middle);
    }
    return middle;
  }

  /**
   * Sorts options from the best expectation to the worst, as a {@link Ranking} does, equals too.
   */
  public int[] ranked(int[] options, double[] distribution) {
    return new Ranking(this, options, distribution).withEqualsInOrder();
  }
}
