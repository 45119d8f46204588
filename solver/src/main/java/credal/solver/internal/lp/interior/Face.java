package credal.solver.internal.lp.interior;

import static credal.solver.internal.lp.tableau.Tableau.NONE;

import credal.solver.internal.lp.certificate.GivenEvent;
import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.lp.tableau.PivotRule;
import credal.solver.internal.lp.tableau.RelativeInterior;
import credal.solver.internal.lp.tableau.Tableau;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Combination;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Tally;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What remains of the polytope without its implied equalities, so that it has the interior that a
 * primal-dual method needs: basic + matrix &times; nonbasic = values, all at least 0. It holds the
 * feasible start that every program shares. Immutable once built.
 */
public final class Face {
  private static final Kernels KERNELS = Kernels.FASTEST;

  /** An unbounded polytope has no interior dual points, so it is cut off this far out. */
  private static final double CUT_OFF = 16;

  /** A row with no larger cell repeats the others. */
  private static final double LEAST_PIVOT = 1e-9;

  private static final int CENTRING_STEPS = 30;

  final Polytope polytope;
  final double[][] matrix;
  final double[] values;

  /** The variable of each row and each column. */
  final int[] basic;

  public final int[] nonbasic;

  /** The analytic centre, with dual slacks that are feasible for the zero gamble. */
  public final Iterate start;

  private final Tableau tableau;
  private final RelativeInterior interior;
  private final int[] rows;
  private final int[] columns;

  public Face(Tableau feasible, Tally tally) {
    polytope = feasible.polytope;
    tableau = new Tableau(feasible, tally);
    PivotRule pivoting = new PivotRule(tableau);
    if (polytope.condition != null) {
      cutOff(polytope.condition);
    }
    pivoting.polish();
    interior = new RelativeInterior(pivoting, 0);
    pivotOutEqualities();
    rows = IntStream.range(0, tableau.rows).filter(i -> isLive(tableau.basic[i])).toArray();
    columns = IntStream.range(0, tableau.width).filter(j -> isLive(tableau.nonbasic[j])).toArray();
    basic = Arrays.stream(rows).map(i -> tableau.basic[i]).toArray();
    nonbasic = Arrays.stream(columns).map(j -> tableau.nonbasic[j]).toArray();
    values = Arrays.stream(rows).mapToDouble(i -> tableau.values[i]).toArray();
    tally.budget.reserveTable(rows.length, columns.length);
    matrix = new double[rows.length][columns.length];
    for (int i = 0; i < rows.length; i++) {
      onColumns(tableau.cells[rows[i]], matrix[i]);
    }
    start = new Iterate(rows.length, columns.length);
    centre(tally);
    chooseMultipliers(polytope.dense(tally).weightRows);
  }

  private void cutOff(GivenEvent condition) {
    double[] weights = new double[polytope.weights];
    tableau.readWeights(weights);
    double limit = CUT_OFF * Math.max(condition.reach, Accurate.sum(weights));
    Arrays.setAll(weights, j -> limit * polytope.givenCosts[j] - 1);
    tableau.addRow(weights);
  }

  private boolean isLive(int variable) {
    return variable != NONE && interior.live[variable];
  }

  /** A basic variable that is always zero ties live ones together, so one of them takes its row. */
  private void pivotOutEqualities() {
    for (int i = 0; i < tableau.rows; i++) {
      int best = NONE;
      double largest = LEAST_PIVOT;
      for (int j = 0; j < tableau.width && !isLive(tableau.basic[i]); j++) {
        if (isLive(tableau.nonbasic[j]) && Math.abs(tableau.cells[i][j]) > largest) {
          best = j;
          largest = Math.abs(tableau.cells[i][j]);
        }
      }
      if (best != NONE) {
        tableau.readColumn(best);
        tableau.pivot(i, best);
      }
    }
  }

  /** Takes Newton steps on the sum of the variables' logarithms. */
  private void centre(Tally tally) {
    Arrays.setAll(start.xBasic, i -> interior.values[basic[i]]);
    Arrays.setAll(start.xNonbasic, j -> interior.values[nonbasic[j]]);
    NewtonStep newton = new NewtonStep(matrix, nonbasic.length, tally);
    Iterate target = new Iterate(rows.length, columns.length);
    double[] noCosts = new double[columns.length];
    for (int step = 0, fullSteps = 0; step < CENTRING_STEPS && fullSteps < 2; step++) {
      Arrays.setAll(start.zBasic, i -> 1 / start.xBasic[i]);
      Arrays.setAll(start.zNonbasic, j -> 1 / start.xNonbasic[j]);
      if (!newton.aim(start, 1, values, noCosts, target)) {
        break;
      }
      double length = Math.min(1, 0.7 * start.primalRoom(target));
      start.movePrimal(target, length);
      fullSteps += length == 1 ? 1 : 0;
    }
    newton.close();
  }

  /** Any positive multipliers will do; one over each slack makes the start well centred. */
  private void chooseMultipliers(double[][] weightRows) {
    double[] x = new double[tableau.variables()];
    double[] z = new double[x.length];
    scatter(start, x);
    int weights = polytope.weights;
    for (int i = 0; i < polytope.rows(); i++) {
      if (isLive(weights + i)) {
        z[weights + i] = 1 / x[weights + i];
        KERNELS.addScaled(-z[weights + i], weightRows[i], z, weights);
      }
    }
    double shift = 0;
    for (int v = 0; v < x.length; v++) {
      shift = isLive(v) && isShifted(v) ? Math.max(shift, 1 / x[v] - z[v]) : shift;
    }
    for (int v = 0; v < x.length; v++) {
      z[v] += isShifted(v) ? shift : 0;
    }
    Arrays.setAll(start.zBasic, i -> z[basic[i]]);
    Arrays.setAll(start.zNonbasic, j -> z[nonbasic[j]]);
  }

  /** Tells whether lowering the dual's free variable raises this variable's dual slack. */
  boolean isShifted(int variable) {
    return variable < polytope.weights || variable >= polytope.weights + polytope.rows();
  }

  int width() {
    return tableau.width;
  }

  /** Writes a function's slopes on all columns and on the live ones, and returns its constant. */
  double express(double[] weightCosts, double[] allSlopes, double[] slopes, Combination scratch) {
    double constant = tableau.express(weightCosts, allSlopes, scratch);
    onColumns(allSlopes, slopes);
    return constant;
  }

  private void onColumns(double[] all, double[] live) {
    for (int j = 0; j < columns.length; j++) {
      live[j] = all[columns[j]];
    }
  }

  /** Writes the primal variables by their numbers, as far as there is room. */
  void scatter(Iterate iterate, double[] out) {
    Arrays.fill(out, 0);
    for (int i = 0; i < basic.length; i++) {
      if (basic[i] < out.length) {
        out[basic[i]] = iterate.xBasic[i];
      }
    }
    for (int j = 0; j < nonbasic.length; j++) {
      if (nonbasic[j] < out.length) {
        out[nonbasic[j]] = iterate.xNonbasic[j];
      }
    }
  }

  /** Tells whether the polytope has no implied equalities, so that every variable is here. */
  boolean isWhole() {
    return basic.length + nonbasic.length == tableau.variables();
  }

  /** Writes the multipliers of a whole face, which are its slacks' dual slacks. */
  void readMultipliers(Iterate at, double scale, double[] out) {
    readMultipliers(basic, at.zBasic, scale, out);
    readMultipliers(nonbasic, at.zNonbasic, scale, out);
  }

  private void readMultipliers(int[] variables, double[] z, double scale, double[] out) {
    for (int i = 0; i < variables.length; i++) {
      if (!isShifted(variables[i])) {
        out[variables[i] - polytope.weights] = scale * z[i];
      }
    }
  }

  /**
   * Writes multipliers for every constraint, the equalities too, from the live rows' dual slacks.
   *
   * @param allSlopes the objective's slopes, which this overwrites
   */
  void multipliers(double[] allSlopes, double[] zBasic, double scale, double[] out) {
    int weights = polytope.weights;
    Arrays.fill(out, 0);
    for (int i = 0; i < rows.length; i++) {
      KERNELS.addScaled(scale * zBasic[i], tableau.cells[rows[i]], allSlopes, tableau.width);
      if (!isShifted(basic[i])) {
        out[basic[i] - weights] = scale * zBasic[i];
      }
    }
    double lift = 0;
    for (int j = 0; j < tableau.width; j++) {
      int variable = tableau.nonbasic[j];
      if (variable != NONE && !isLive(variable)) {
        lift = Math.max(lift, -allSlopes[j]);
      }
      if (!isShifted(variable)) {
        out[variable - weights] = allSlopes[j];
      }
    }
    for (int i = 0; i < out.length; i++) {
      double multiplier = out[i] + lift * interior.certificate[weights + i];
      out[i] = multiplier > 0 ? multiplier : 0;
    }
  }
}
