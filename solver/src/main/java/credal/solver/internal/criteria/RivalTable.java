package credal.solver.internal.criteria;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.support.Combination;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Tally;
import java.util.Arrays;

/**
 * A list of options stored state by state, so that one matrix-vector product gives all their
 * expectations and skips the states that a vertex leaves empty.
 */
final class RivalTable {
  /** Covers, as a share of an option's size, both rounding and a witness's own error. */
  private static final double CAUTION = 10 * CredalSet.WITNESS_ERROR;

  private final UtilityTable options;
  final int[] members;
  private final Tally tally;
  private final double[][] byState;
  private final Combination combination = new Combination();

  RivalTable(UtilityTable options, int[] members, Tally tally) {
    this.options = options;
    this.members = members;
    this.tally = tally;
    tally.budget.reserveTable(options.states(), Kernels.padded(members.length));
    byState = Kernels.table(options.states(), Kernels.padded(members.length));
    for (int position = 0; position < members.length; position++) {
      double[] utilities = options.utilities(members[position]);
      double caution = caution(members[position]);
      for (int s = 0; s < byState.length; s++) {
        byState[s][position] = utilities[s] + caution;
      }
    }
  }

  int count() {
    return members.length;
  }

  int option(int position) {
    return members[position];
  }

  /** Returns how much an option's computed expectation must be doubted. */
  double caution(int option) {
    return CAUTION * options.size(option);
  }

  /** Writes each rival's expectation, raised by its caution, to a padded array. */
  void expectations(double[] distribution, double[] out) {
    tally.spend((long) out.length * byState.length / 4);
    Arrays.fill(out, 0);
    for (int s = 0; s < byState.length; s++) {
      combination.take(s, distribution[s]);
    }
    combination.addTo(byState, out, out.length);
  }
}
