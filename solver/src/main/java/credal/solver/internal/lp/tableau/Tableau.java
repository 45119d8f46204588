package credal.solver.internal.lp.tableau;

import credal.solver.internal.belief.Base;
import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Combination;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Tally;
import java.util.Arrays;

/**
 * The polytope seen from one basis, with columns for the nonbasic variables only: basic variable i
 * is values[i] - &Sigma; cells[i][j] x[j], and the objective is objective + &Sigma; costs[j] x[j].
 * Variables are numbered with the weights first, then each constraint's slack.
 */
public final class Tableau {
  /** No row or column; also the variable of an equality, whose column is all zeros. */
  public static final int NONE = -1;

  private static final Kernels KERNELS = Kernels.FASTEST;

  /** What refining leaves of a true zero is far smaller than this. */
  private static final double NOISE = 1e-24;

  public final Polytope polytope;
  public final int width;
  public final int[] nonbasic;
  final double[] costs;

  /** For each column, the squared length of its edge. */
  final double[] norms;

  double objective;
  public int rows;
  public double[][] cells;
  public double[] values;
  public int[] basic;

  /** The column of the next pivot, as {@link #readColumn} left it. */
  double[] column;

  /** Each slack's definition, as costs of the weights: the polytope's, then any added. */
  private double[][] definitions;

  private final double[] pivotRow;
  private final Combination combination = new Combination();
  private final Tally tally;
  public long bytes;
  private long pivotsSinceLoad;

  /** Starts from some basis, feasible or not. */
  public Tableau(Polytope polytope, Tally tally) {
    this(polytope, polytope.rows() + polytope.base.blocks(), tally);
    load(new boolean[variables()]);
  }

  public Tableau(Tableau other, Tally tally) {
    this(other.polytope, other.rows, tally);
    copy(other);
  }

  private Tableau(Polytope polytope, int rows, Tally tally) {
    this.polytope = polytope;
    this.tally = tally;
    this.rows = rows;
    width = Kernels.padded(polytope.weights);
    bytes = tally.budget.reserveTable(rows, width);
    cells = Kernels.table(rows, width);
    values = new double[rows];
    column = new double[rows];
    basic = new int[rows];
    definitions = Arrays.copyOf(polytope.dense(tally).weightRows, rows);
    nonbasic = new int[width];
    costs = new double[width];
    norms = new double[width];
    pivotRow = new double[width];
  }

  public int variables() {
    return polytope.weights + rows - polytope.base.blocks();
  }

  /** Takes on the basis of a tableau that has no added rows, and drops any of its own. */
  public void copy(Tableau other) {
    rows = other.rows;
    for (int i = 0; i < rows; i++) {
      System.arraycopy(other.cells[i], 0, cells[i], 0, width);
    }
    System.arraycopy(other.values, 0, values, 0, rows);
    System.arraycopy(other.basic, 0, basic, 0, rows);
    System.arraycopy(other.nonbasic, 0, nonbasic, 0, width);
    System.arraycopy(other.norms, 0, norms, 0, width);
  }

  /** Makes the objective these costs of the weights. */
  void price(double[] weightCosts) {
    objective = express(weightCosts, costs, combination);
  }

  /** Returns the value of a function of the weights here, and writes its slope on each edge. */
  public double express(double[] weightCosts, double[] slopes, Combination scratch) {
    int weights = polytope.weights;
    for (int j = 0; j < width; j++) {
      int variable = nonbasic[j];
      slopes[j] = variable >= 0 && variable < weights ? weightCosts[variable] : 0;
    }
    double value = 0;
    for (int i = 0; i < rows; i++) {
      if (basic[i] < weights) {
        value += weightCosts[basic[i]] * values[i];
        scratch.take(i, -weightCosts[basic[i]]);
      }
    }
    scratch.addTo(cells, slopes, width);
    return value;
  }

  /** Adds the constraint that these costs of the weights total at least 0. Keeps the array. */
  public void addRow(double[] definition) {
    if (rows == cells.length) {
      int capacity = rows + rows / 2 + 1;
      bytes += tally.budget.reserveTable(capacity - rows, 2L * width);
      cells = Arrays.copyOf(cells, capacity);
      for (int i = rows; i < capacity; i++) {
        cells[i] = new double[width];
      }
      values = Arrays.copyOf(values, capacity);
      column = Arrays.copyOf(column, capacity);
      basic = Arrays.copyOf(basic, capacity);
      definitions = Arrays.copyOf(definitions, capacity);
    }
    double[] row = cells[rows];
    values[rows] = express(definition, row, combination);
    for (int j = 0; j < width; j++) {
      row[j] = -row[j];
    }
    basic[rows] = variables();
    definitions[variables() - polytope.weights] = definition;
    rows++;
  }

  public void readColumn(int j) {
    for (int i = 0; i < rows; i++) {
      column[i] = cells[i][j];
    }
  }

  /** Swaps the variables of row r and column c, which must be the column last read. */
  public void pivot(int r, int c) {
    tally.spend((long) rows * width);
    pivotsSinceLoad++;
    double inverse = 1 / column[r];
    double step = values[r] * inverse;
    double[] row = cells[r];
    for (int j = 0; j < width; j++) {
      pivotRow[j] = row[j] * inverse;
    }
    System.arraycopy(pivotRow, 0, row, 0, width);
    column[r] = 0;
    Arrays.fill(norms, 1);
    KERNELS.eliminate(cells, rows, column, pivotRow, norms);
    double cost = costs[c];
    KERNELS.addScaled(-cost, pivotRow, costs, width);
    objective += cost * step;

    double kept = basic[r] == NONE ? 0 : inverse;
    double norm = 1;
    column[r] = -1;
    values[r] = 0;
    for (int i = 0; i < rows; i++) {
      double cell = -column[i] * kept;
      cells[i][c] = cell;
      norm += cell * cell;
      values[i] -= column[i] * step;
    }
    costs[c] = -cost * kept;
    norms[c] = norm;
    int entering = nonbasic[c];
    nonbasic[c] = basic[r];
    basic[r] = entering;
  }

  /** Writes the vertex's weights. */
  public void readWeights(double[] weights) {
    Arrays.fill(weights, 0);
    for (int i = 0; i < rows; i++) {
      if (basic[i] < weights.length && values[i] > 0) {
        weights[basic[i]] = values[i];
      }
    }
  }

  /** Writes the positive slopes that belong to slacks, by constraint, as far as there is room. */
  void readMultipliers(double[] slopes, double[] multipliers) {
    Arrays.fill(multipliers, 0);
    for (int j = 0; j < width; j++) {
      int constraint = nonbasic[j] - polytope.weights;
      if (constraint >= 0 && constraint < multipliers.length && slopes[j] > 0) {
        multipliers[constraint] = slopes[j];
      }
    }
  }

  /** Writes the multipliers under which the constraints conflict, from a row stuck below zero. */
  public void readConflict(int row, double[] multipliers) {
    readMultipliers(cells[row], multipliers);
    if (basic[row] >= polytope.weights) {
      multipliers[basic[row] - polytope.weights] = 1;
    }
  }

  /** Corrects the values against the definitions, so that even the tiny ones have true signs. */
  void refine() {
    int count = polytope.weights;
    tally.spend(4L * rows * width);
    double[] weights = new double[count];
    readWeights(weights);
    if (polytope.base.blocks() > 1) {
      polytope.base.rebalance(weights, Accurate.sum(weights));
    }
    double[] misses = new double[width];
    for (int j = 0; j < width; j++) {
      misses[j] = nonbasic[j] == NONE ? 0 : valueOf(nonbasic[j], weights);
    }
    double scale = 1 / Accurate.dot(weights, polytope.givenCosts);
    for (int i = 0; i < rows; i++) {
      double value = scale * (valueOf(basic[i], weights) + KERNELS.dot(cells[i], misses, width));
      values[i] = Math.abs(value) > NOISE ? value : 0;
    }
  }

  private double valueOf(int variable, double[] weights) {
    return variable < weights.length
        ? weights[variable]
        : Accurate.dot(weights, definitions[variable - weights.length]);
  }

  /** Tells whether so many pivots have passed that a doubt is most likely drift. */
  boolean isWorn() {
    return pivotsSinceLoad > 8L * rows;
  }

  /** Computes the same basis afresh from the definitions, which undoes all drift. */
  public void refactorise() {
    load(basis());
  }

  /** Returns, for each variable, whether it is basic. */
  boolean[] basis() {
    boolean[] basis = new boolean[variables()];
    for (int i = 0; i < rows; i++) {
      basis[basic[i]] = true;
    }
    return basis;
  }

  private void load(boolean[] wanted) {
    int weights = polytope.weights;
    int blocks = polytope.base.blocks();
    pivotsSinceLoad = 0;
    Arrays.fill(costs, 0);
    Arrays.setAll(nonbasic, j -> j < weights ? j : NONE);
    for (int i = 0; i < rows; i++) {
      values[i] = i == 0 ? 1 : 0;
      basic[i] = i < blocks ? NONE : weights + i - blocks;
      writeEquation(i, cells[i]);
    }
    for (int j = 0; j < weights; j++) {
      if (wanted[j]) {
        bringIn(j, wanted);
      }
    }
    for (int i = 0; i < blocks; i++) {
      if (basic[i] == NONE) {
        int best = 0;
        for (int j = 1; j < weights; j++) {
          best = Math.abs(cells[i][j]) > Math.abs(cells[i][best]) ? j : best;
        }
        readColumn(best);
        pivot(i, best);
      }
    }
  }

  /** Row 0 makes P(given) 1, the next give the other blocks their shares, the rest are slacks. */
  private void writeEquation(int i, double[] row) {
    Base base = polytope.base;
    Arrays.fill(row, 0);
    if (i == 0) {
      System.arraycopy(polytope.givenCosts, 0, row, 0, polytope.weights);
    } else if (i < base.blocks()) {
      Arrays.fill(row, 0, polytope.weights, -base.mass(i));
      Arrays.fill(row, base.blockStart(i), base.blockStart(i + 1), 1 - base.mass(i));
    } else {
      KERNELS.addScaled(-1, definitions[i - base.blocks()], row, polytope.weights);
    }
  }

  private void bringIn(int c, boolean[] wanted) {
    readColumn(c);
    int best = NONE;
    double largest = PivotRule.LEAST_PIVOT;
    for (int i = 0; i < rows; i++) {
      if ((basic[i] == NONE || !wanted[basic[i]]) && Math.abs(column[i]) > largest) {
        best = i;
        largest = Math.abs(column[i]);
      }
    }
    if (best != NONE) {
      pivot(best, c);
    }
  }
}
