package credal.solver.internal.lp.tableau;

import static credal.solver.internal.lp.tableau.Tableau.NONE;

import credal.solver.internal.support.Kernels;

/**
 * The primal simplex method's choice of pivots: the steepest edge, and Bland's rule, which cannot
 * cycle, once that has stalled. It promises nothing, since what it finds is checked.
 */
public final class PivotRule {
  /** Smaller cells are taken for rounding errors. Rows and objectives have a size near 1. */
  static final double LEAST_PIVOT = 1e-10;

  /** How far a step may take a variable below zero, to get a larger pivot. */
  public static final double COARSE = 1e-14;

  /** The same after refining, when values far under an ulp are meaningful. */
  private static final double FINE = 1e-23;

  private static final double LEAST_SLOPE = 1e-13;

  public final Tableau tableau;

  /** Pivots made so far. */
  public long pivots;

  private long pivotLimit;
  private int stalls;

  public PivotRule(Tableau tableau) {
    this.tableau = tableau;
  }

  /** Starts a new program, with an allowance of pivots that only numerical trouble uses up. */
  void begin() {
    stalls = 0;
    pivotLimit = pivots + 1000 + 100L * (tableau.rows + tableau.width);
  }

  /** Lowers the objective by one pivot, and returns false if there is none to make. */
  boolean improve() {
    int c = entering(tableau.costs, LEAST_SLOPE);
    int r = c == NONE ? NONE : leaving(c, COARSE, Double.NEGATIVE_INFINITY);
    if (r != NONE) {
      step(r, c, COARSE);
    }
    return r != NONE;
  }

  /** Makes the basis feasible, and returns NONE, or else a row that cannot reach zero. */
  public int restoreFeasibility(double tolerance) {
    begin();
    double[] values = tableau.values;
    while (true) {
      int worst = 0;
      for (int i = 1; i < tableau.rows; i++) {
        worst = values[i] < values[worst] ? i : worst;
      }
      if (!(values[worst] < -tolerance)) {
        return NONE;
      }
      if (!raise(worst, tolerance)) {
        return worst;
      }
    }
  }

  /** Removes the errors in the vertex, even those of an ulp. Returns as for feasibility. */
  public int polish() {
    tableau.refine();
    int stuck = restoreFeasibility(FINE);
    tableau.refine();
    return stuck;
  }

  /** Raises one row to zero, while the feasible rows stay so. */
  private boolean raise(int row, double tolerance) {
    double[] values = tableau.values;
    while (values[row] < -tolerance) {
      int c = entering(tableau.cells[row], LEAST_PIVOT);
      if (c == NONE) {
        return false;
      }
      int r = leaving(c, tolerance, -2 * tolerance);
      double[] column = tableau.column;
      if (r == NONE || values[row] / column[row] <= values[r] / column[r]) {
        pivots++;
        stalls = 0;
        tableau.pivot(row, c);
      } else {
        step(r, c, tolerance);
      }
    }
    return true;
  }

  private void step(int r, int c, double tolerance) {
    stalls = tableau.values[r] > tolerance ? 0 : stalls + 1;
    tableau.values[r] = Math.max(0, tableau.values[r]);
    pivots++;
    tableau.pivot(r, c);
  }

  private boolean stalled() {
    return stalls > 20 + tableau.rows;
  }

  private int entering(double[] slopes, double least) {
    if (pivots > pivotLimit) {
      return NONE;
    }
    if (!stalled()) {
      return Kernels.FASTEST.steepest(slopes, tableau.norms, least);
    }
    int first = NONE;
    for (int j = 0; j < slopes.length; j++) {
      if (slopes[j] < -least && (first == NONE || tableau.nonbasic[j] < tableau.nonbasic[first])) {
        first = j;
      }
    }
    return first;
  }

  /** Finds the row that first blocks column c, among those whose value is at least the cutoff. */
  private int leaving(int c, double tolerance, double cutoff) {
    tableau.readColumn(c);
    double[] column = tableau.column;
    double[] values = tableau.values;
    int best = NONE;
    double bestRoom = 1;
    double bestCell = 0;
    for (int i = 0; i < tableau.rows; i++) {
      // The tolerance in the numerator breaks ties in favour of the largest pivot.
      double room = (values[i] > 0 ? values[i] : 0) + tolerance;
      if (room * bestCell < bestRoom * column[i]
          && column[i] > LEAST_PIVOT
          && values[i] >= cutoff) {
        best = i;
        bestRoom = room;
        bestCell = column[i];
      }
    }
    if (best != NONE && stalled() && values[best] <= tolerance) {
      for (int i = 0; i < tableau.rows; i++) {
        boolean tied = values[i] <= tolerance && values[i] >= cutoff && column[i] > 1e-3 * bestCell;
        best = tied && tableau.basic[i] < tableau.basic[best] ? i : best;
      }
    }
    return best;
  }
}
