package credal.solver.internal.lp.revised;

import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Tally;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A linear program with bounded variables, seen from one basis. Each row says A x + s = 0, where s
 * is that row's logical variable. Variables are numbered with the columns first, then the logical
 * ones. A nonbasic variable rests at one of its bounds.
 */
public final class Basis {
  static final int NONE = -1;

  /** Smaller entries are taken for rounding errors. Rows and objectives have a size near 1. */
  static final double LEAST_PIVOT = 1e-11;

  private static final int MOST_UPDATES = 100;

  /** An entry of the inverse is kept twice, in arrays that grow by doubling. */
  private static final int BYTES_AN_ENTRY = 36;

  public final int columns;
  final RowMatrix matrix;
  final Tally tally;

  /** By variable. After changing a bound, call {@link #settle}. */
  public double[] lower;

  public double[] upper;
  public double[] costs;
  public double[] values;

  /** Each variable's column times the dual values, and its cost less that. */
  public double[] prices;

  public double[] reduced;

  /** The way that a variable can move: 1 up, -1 down, or 0 if it is basic or fixed. */
  double[] directions;

  private boolean[] atUpper;
  private boolean[] isBasic;

  /** The pivot row, by variable, and the pivot column, by position. */
  double[] row;

  double[] column = new double[0];
  int[] basic = new int[0];

  /** A variable may pass a bound by this, and counts as fixed if its range is no more. */
  double tolerance;

  private final SparseLu lu;
  private final EtaFile inverse = new EtaFile();
  private int factorisedCount;
  private int factorisedSize;

  /** What it takes to invert afresh, less what the updates have added to the solves since. */
  private long workInHand;

  private long bytes;
  private boolean stale = true;
  private double[] work = new double[0];
  private int[] entryRows = new int[0];
  private double[] entryValues = new double[0];

  /** Starts with no rows, and every variable from 0 up. */
  public Basis(int columns, int expectedRows, Tally tally) {
    this.columns = columns;
    this.tally = tally;
    matrix = new RowMatrix(columns);
    lu = new SparseLu(tally);
    lower = upper = costs = values = prices = reduced = directions = row = new double[0];
    atUpper = isBasic = new boolean[0];
    grow(expectedRows);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
  }

  private void grow(int rows) {
    int variables = columns + rows;
    lower = Arrays.copyOf(lower, variables);
    upper = Arrays.copyOf(upper, variables);
    costs = Arrays.copyOf(costs, variables);
    values = Arrays.copyOf(values, variables);
    atUpper = Arrays.copyOf(atUpper, variables);
    isBasic = Arrays.copyOf(isBasic, variables);
    prices = new double[variables];
    reduced = new double[variables];
    directions = new double[variables];
    row = new double[variables];
    basic = Arrays.copyOf(basic, rows);
    column = new double[rows];
    work = new double[rows];
    entryRows = new int[rows + 1];
    entryValues = new double[rows + 1];
  }

  public int rows() {
    return matrix.rows();
  }

  /** Returns the memory that has been claimed for the inverse. */
  public long bytes() {
    return bytes;
  }

  public int variables() {
    return columns + rows();
  }

  /** Tells whether rows have come or gone since it last settled. */
  public boolean isUnsettled() {
    return stale;
  }

  public boolean isBasic(int variable) {
    return isBasic[variable];
  }

  /**
   * Adds a row, and returns its logical variable, which is minus the row's value.
   *
   * @param where the columns of its entries, or null if it is dense; sparse rows come before any
   *     solving
   */
  public int addRow(int @Nullable [] where, double[] entries, double least, double most) {
    if (rows() == basic.length) {
      grow(rows() + rows() / 4 + 8);
    }
    int logical = variables();
    basic[rows()] = logical;
    matrix.add(where, entries);
    isBasic[logical] = true;
    lower[logical] = least;
    upper[logical] = most;
    costs[logical] = 0;
    stale = true;
    return logical;
  }

  /** Makes a variable basic in place of a row's logical one, before any solving. */
  public void startWith(int variable, int logical) {
    basic[logical - columns] = variable;
    isBasic[variable] = true;
    isBasic[logical] = false;
  }

  /** Returns a way back to this basis, which also removes the dense rows added since. */
  public Runnable bookmark() {
    int[] savedBasic = Arrays.copyOf(basic, rows());
    boolean[] savedAtUpper = Arrays.copyOf(atUpper, variables());
    return () -> {
      while (rows() > savedBasic.length) {
        matrix.removeLast();
      }
      System.arraycopy(savedBasic, 0, basic, 0, savedBasic.length);
      System.arraycopy(savedAtUpper, 0, atUpper, 0, savedAtUpper.length);
      stale = true;
    };
  }

  /** Puts the nonbasic variables at their bounds, and the basic ones where the rows put them. */
  public void settle(double newTolerance) {
    tolerance = newTolerance;
    if (stale) {
      invert();
    }
    for (int v = variables() - 1; v >= 0; v--) {
      rest(v, atUpper[v]);
    }
    correct(false);
  }

  /** Moves a variable to a bound, unless it is basic. The basic ones do not follow. */
  void rest(int v, boolean toUpper) {
    if (isBasic[v]) {
      directions[v] = 0;
      return;
    }
    boolean up =
        toUpper
            ? upper[v] < Double.POSITIVE_INFINITY
            : lower[v] == Double.NEGATIVE_INFINITY && upper[v] < Double.POSITIVE_INFINITY;
    double bound = up ? upper[v] : lower[v];
    atUpper[v] = up;
    values[v] = bound == Double.NEGATIVE_INFINITY ? 0 : bound;
    directions[v] = upper[v] - lower[v] <= tolerance ? 0 : up ? -1 : 1;
  }

  /** Corrects the basic variables by what the rows now miss: a step of iterative refinement. */
  public void correct(boolean accurately) {
    int rows = rows();
    tally.spend(matrix.size());
    for (int i = 0; i < rows; i++) {
      double logical = values[columns + i];
      work[i] =
          accurately ? matrix.accurateDot(i, values, -logical) : matrix.dot(i, values) + logical;
    }
    inverse.apply(work);
    for (int i = 0; i < rows; i++) {
      values[basic[i]] -= work[i];
    }
  }

  /** Returns what a logical variable would be by its row alone, as if in twice the precision. */
  public double accurateValue(int logical) {
    return -matrix.accurateDot(logical - columns, values, 0);
  }

  public double objective() {
    return Kernels.FASTEST.dot(costs, values, variables());
  }

  /** Computes the reduced costs afresh, and returns the error to expect in them. */
  public double price() {
    int rows = rows();
    for (int i = 0; i < rows; i++) {
      work[i] = costs[basic[i]];
    }
    timesInverse(prices);
    int variables = variables();
    for (int v = 0; v < variables; v++) {
      reduced[v] = costs[v] - prices[v];
    }
    double largest = 0;
    for (int i = 0; i < rows; i++) {
      reduced[basic[i]] = 0;
      largest = Math.max(largest, Math.abs(work[i]));
    }
    return 16 * Kernels.ULP * largest;
  }

  /** Computes how much the variable at a position falls as each other rises. */
  void loadRow(int position) {
    Arrays.fill(work, 0);
    work[position] = 1;
    timesInverse(row);
  }

  private void timesInverse(double[] out) {
    tally.spend(matrix.size() + inverse.size());
    inverse.applyTransposed(work);
    matrix.transposedTimes(work, out);
    System.arraycopy(work, 0, out, columns, rows());
  }

  /** Computes how much each basic variable falls as this one rises. */
  void loadColumn(int variable) {
    Arrays.fill(column, 0);
    if (variable >= columns) {
      column[variable - columns] = 1;
    } else {
      for (int e = matrix.readColumn(variable, entryRows, entryValues) - 1; e >= 0; e--) {
        column[entryRows[e]] = entryValues[e];
      }
    }
    tally.spend(inverse.size());
    inverse.apply(column);
  }

  /** Moves the variable whose column is loaded, and the basic ones with it. */
  void move(int variable, double step) {
    values[variable] += step;
    for (int i = rows() - 1; i >= 0; i--) {
      values[basic[i]] -= column[i] * step;
    }
  }

  /**
   * Swaps the variables of the loaded row and column. Positions may change.
   *
   * @return false if the basis came out singular, and has been replaced
   */
  boolean exchange(int position, int entering, boolean toUpper) {
    tally.iterations++;
    int leaving = basic[position];
    double pivot = column[position];
    boolean accurate = Math.abs(row[entering] - pivot) <= 1e-7 * Math.abs(pivot);
    double dualStep = reduced[entering] / pivot;
    Kernels.FASTEST.addScaled(-dualStep, row, reduced, variables());
    reduced[entering] = 0;
    reduced[leaving] = -dualStep;
    basic[position] = entering;
    isBasic[entering] = true;
    isBasic[leaving] = false;
    directions[entering] = 0;
    rest(leaving, toUpper);
    int rows = rows();
    workInHand -= 2L * (inverse.size() - factorisedSize);
    if (!accurate || workInHand < 0 || inverse.count() - factorisedCount >= MOST_UPDATES) {
      return reinvert();
    }
    for (int i = 0; i < rows; i++) {
      if (i != position && column[i] != 0) {
        inverse.add(i, column[i]);
      }
    }
    inverse.close(position, 1 / pivot);
    return true;
  }

  /** Inverts the basis afresh, and returns false if it came out singular and has been replaced. */
  public boolean reinvert() {
    boolean same = invert();
    if (same) {
      correct(false);
    } else {
      settle(tolerance);
    }
    return same;
  }

  /** Returns whether the basic variables are those that were so before. */
  private boolean invert() {
    long needed = (long) BYTES_AN_ENTRY * inverse.size();
    if (needed > bytes) {
      tally.budget.reserve(needed - bytes);
      bytes = needed;
    }
    workInHand = lu.invert(matrix, basic, inverse) + matrix.size();
    factorisedCount = inverse.count();
    factorisedSize = inverse.size();
    stale = false;
    boolean same = true;
    for (int i = rows() - 1; i >= 0; i--) {
      same &= isBasic[basic[i]];
    }
    Arrays.fill(isBasic, false);
    for (int i = rows() - 1; i >= 0; i--) {
      isBasic[basic[i]] = true;
    }
    return same;
  }
}
