package credal.solver.internal.lp.tableau;

import static credal.solver.internal.lp.tableau.Tableau.NONE;

import credal.solver.internal.support.Kernels;
import java.util.Arrays;

/**
 * Finds a point at which every variable is positive that can be. The others are the belief's
 * implied equalities: a precise probability, bounds that add up to 1, an impossible state.
 */
public final class RelativeInterior {
  /** A variable that cannot pass this counts as always zero. */
  private static final double LEAST = 1e-12;

  /** Each variable's value at the point. */
  public final double[] values;

  /** Whether each variable was seen above zero. */
  public final boolean[] live;

  /**
   * Multipliers, one a variable, that total zero on the whole polytope and are at least 1 on each
   * variable that is not live. Adding them to any others costs nothing.
   */
  public final double[] certificate;

  private final PivotRule pivoting;
  private final Tableau tableau;
  private final int firstWanted;

  /**
   * Explores from a feasible basis, which it moves.
   *
   * @param firstWanted the variables before this one may stay at zero
   */
  public RelativeInterior(PivotRule pivoting, int firstWanted) {
    this.pivoting = pivoting;
    this.firstWanted = firstWanted;
    tableau = pivoting.tableau;
    values = new double[tableau.variables()];
    live = new boolean[values.length];
    certificate = new double[values.length];
    int rounds = 1;
    addNeighbourhood();
    while (raiseTheRest()) {
      addNeighbourhood();
      rounds++;
    }
    for (int v = 0; v < values.length; v++) {
      values[v] /= rounds;
    }
  }

  /** Adds the mean of the vertex and its neighbours. At an ordinary vertex that is inside. */
  private void addNeighbourhood() {
    double[] steps = edgeLengths();
    int count = 1;
    for (double step : steps) {
      count += step > 0 ? 1 : 0;
    }
    for (int j = 0; j < steps.length; j++) {
      if (steps[j] > 0) {
        values[tableau.nonbasic[j]] += steps[j] / count;
        live[tableau.nonbasic[j]] = true;
      }
    }
    for (int i = 0; i < tableau.rows; i++) {
      double shift = Kernels.FASTEST.dot(tableau.cells[i], steps, steps.length);
      double value = Math.max(0, tableau.values[i] - shift / count);
      values[tableau.basic[i]] += value;
      live[tableau.basic[i]] |= value > LEAST || tableau.values[i] > LEAST;
    }
  }

  /** Returns how far each edge goes: 0 if nowhere, and 1 if for ever. */
  private double[] edgeLengths() {
    double[] steps = new double[tableau.width];
    for (int i = 0; i < tableau.rows; i++) {
      double closeness = 1 / Math.max(tableau.values[i], Double.MIN_NORMAL);
      double[] row = tableau.cells[i];
      for (int j = 0; j < steps.length; j++) {
        double rate = row[j] * closeness;
        steps[j] = rate > steps[j] && row[j] > PivotRule.LEAST_PIVOT ? rate : steps[j];
      }
    }
    for (int j = 0; j < steps.length; j++) {
      double step = steps[j] == 0 ? 1 : 1 / steps[j];
      steps[j] = tableau.nonbasic[j] != NONE && step > LEAST ? step : 0;
    }
    return steps;
  }

  /** Raises the total of the variables not yet seen positive, and tells whether one now is. */
  private boolean raiseTheRest() {
    Arrays.setAll(tableau.costs, j -> isOpen(tableau.nonbasic[j]) ? -1 : 0);
    for (int i = 0; i < tableau.rows; i++) {
      if (isOpen(tableau.basic[i])) {
        Kernels.FASTEST.addScaled(1, tableau.cells[i], tableau.costs, tableau.width);
      }
    }
    pivoting.begin();
    while (pivoting.improve()) {
      for (int i = 0; i < tableau.rows; i++) {
        if (isOpen(tableau.basic[i]) && tableau.values[i] > LEAST) {
          return true;
        }
      }
    }
    Arrays.setAll(certificate, v -> isOpen(v) ? 1 : 0);
    for (int j = 0; j < tableau.width; j++) {
      if (tableau.nonbasic[j] != NONE) {
        certificate[tableau.nonbasic[j]] += tableau.costs[j];
      }
    }
    return false;
  }

  private boolean isOpen(int variable) {
    return variable >= firstWanted && !live[variable];
  }
}
