package credal.solver.internal.choice;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.math.Combination;
import credal.solver.internal.math.Kernels;
import credal.solver.internal.work.Tally;
import java.util.Arrays;

/**
 * A list of options stored state by state, so that one matrix-vector product gives all their
 * expectations and skips the states that a vertex leaves empty.
 */
final class Rivals {
  /** Covers, as a share of an option's size, both rounding and a witness's own error. */
  private static final double CAUTION = 10 * CredalSet.WITNESS_ERROR;

  private final Options options;
  private final Tally tally;
  private final double[][] byState;
  private int[] members = new int[0];
  private int count;
  private final Combination combination = new Combination();

  Rivals(Options options, Tally tally) {
    this.options = options;
    this.tally = tally;
    byState = new double[options.states()][];
    Arrays.fill(byState, new double[0]);
  }

  int count() {
    return count;
  }

  int capacity() {
    return members.length;
  }

  int option(int position) {
    return members[position];
  }

  /** Returns how much an option's computed expectation must be doubted. */
  double caution(int option) {
    return CAUTION * options.size(option);
  }

  void add(int option) {
    if (count == members.length) {
      int capacity = Kernels.padded(Math.min(options.count(), Math.max(8, 4 * count)));
      tally.job.reserveTable(capacity - count, byState.length);
      members = Arrays.copyOf(members, capacity);
      Arrays.setAll(byState, s -> Arrays.copyOf(byState[s], capacity));
    }
    double[] utilities = options.utilities(option);
    double caution = caution(option);
    for (int s = 0; s < byState.length; s++) {
      byState[s][count] = utilities[s] + caution;
    }
    members[count++] = option;
  }

  /** Forgets all but the first few. */
  void truncate(int length) {
    count = length;
  }

  /** Writes each rival's expectation, raised by its caution. */
  void expectations(double[] distribution, double[] out) {
    tally.spend((long) count * byState.length / 4);
    int length = Kernels.padded(count);
    Arrays.fill(out, 0, length, 0);
    for (int s = 0; s < byState.length; s++) {
      combination.take(s, distribution[s]);
    }
    combination.addTo(byState, out, length);
  }
}
