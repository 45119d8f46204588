package credal.solver.internal.lp.revised;

import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.lp.certificate.SparseRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** One gamble with the constraints that bound it below and above, which make one row together. */
final class ConstraintPair {
  static final int NONE = -1;

  /** Of a constraint's widening, an engine takes this share, and leaves the rest for rounding. */
  private static final double WIDENING = 0.75 * Constraint.WIDENING;

  private final SparseRows rows;
  final int numerator;
  private final int denominator;

  /** The constraints, by position, or NONE. */
  int lower = NONE;

  int upper = NONE;

  private ConstraintPair(SparseRows rows, int constraint) {
    this.rows = rows;
    numerator = rows.numerators[constraint];
    denominator = rows.denominators[constraint];
  }

  /** Pairs the wanted constraints up. Two that cross stay apart, so that they can conflict. */
  static List<ConstraintPair> of(SparseRows rows, Predicate<Constraint> wanted) {
    List<ConstraintPair> ranges = new ArrayList<>();
    ConstraintPair[] byGamble = new ConstraintPair[rows.gambles.size()];
    for (int i = 0; i < rows.constraints.size(); i++) {
      if (!wanted.test(rows.constraints.get(i))) {
        continue;
      }
      boolean conditional = rows.denominators[i] != SparseRows.TOTAL;
      ConstraintPair known = conditional ? null : byGamble[rows.numerators[i]];
      if (known == null || !known.take(i)) {
        ConstraintPair range = new ConstraintPair(rows, i);
        range.take(i);
        ranges.add(range);
        if (known == null && !conditional) {
          byGamble[range.numerator] = range;
        }
      }
    }
    return ranges;
  }

  private boolean take(int position) {
    Constraint constraint = rows.constraints.get(position);
    if (constraint.sign > 0 ? constraint.bound > most() : constraint.bound < least()) {
      return false;
    }
    lower = constraint.sign > 0 && constraint.bound > least() ? position : lower;
    upper = constraint.sign < 0 && constraint.bound < most() ? position : upper;
    return true;
  }

  SparseGamble gamble() {
    return rows.gambles.get(numerator);
  }

  boolean isConditional() {
    return denominator != SparseRows.TOTAL;
  }

  double least() {
    return lower == NONE ? Double.NEGATIVE_INFINITY : rows.constraints.get(lower).bound;
  }

  double most() {
    return upper == NONE ? Double.POSITIVE_INFINITY : rows.constraints.get(upper).bound;
  }

  /**
   * Writes the row.
   *
   * @param width the length of a dense row, which is at least the number of states
   * @param zeros one a state, and left so
   */
  ScaledRow row(int width, double[] zeros) {
    SparseGamble gamble = gamble();
    SparseGamble support = isConditional() ? rows.gambles.get(denominator) : gamble;
    boolean dense = 4 * support.count() > rows.states;
    // Measuring from the bound keeps the digits that an offset would take.
    double shift = dense || isConditional() ? (lower == NONE ? most() : least()) : 0;
    double widening = isConditional() ? (lower == NONE ? -WIDENING : WIDENING) : 0;
    int[] where = dense ? null : new int[support.count()];
    double[] entries = new double[dense ? width : support.count()];
    if (dense && !isConditional()) {
      Arrays.fill(entries, 0, rows.states, -shift);
    }
    gamble.write(zeros);
    for (int k = 0; k < support.count(); k++) {
      int s = support.state(k);
      entries[dense ? s : k] = zeros[s] - shift + widening * (Math.abs(zeros[s]) + Math.abs(shift));
      zeros[s] = 0;
      if (where != null) {
        where[k] = s;
      }
    }
    double room = isConditional() ? 0 : 2 * WIDENING;
    return new ScaledRow(
        where,
        entries,
        lower == NONE ? least() : least() - shift - room * Math.abs(least()),
        upper == NONE ? most() : most() - shift + room * Math.abs(most()));
  }
}
