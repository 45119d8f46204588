package credal.solver.internal.lp.revised;

import credal.solver.internal.support.Kernels;
import java.util.Arrays;

/**
 * The dual simplex method, with a ratio test that flips bounds: one pivot can take hundreds of
 * variables from one bound to the other. It suits probability intervals, and it finds feasible
 * bases. It promises nothing, since what it finds is checked.
 */
public final class RevisedDual {
  private static final int NONE = Basis.NONE;

  /** Reduced costs are raised by about this, so that no two tie and the method cannot cycle. */
  private static final double PERTURBATION = 1e-11;

  /** The objective must pass the threshold by this, to allow for the perturbation. */
  private static final double MARGIN = 100 * PERTURBATION;

  /** How a run ended. */
  public enum Ending {
    FEASIBLE,
    /** The objective passed the threshold, and the basis is not feasible. */
    ABOVE_THRESHOLD,
    /** The reduced costs are now multipliers under which the bounds seem to conflict. */
    INFEASIBLE,
    GAVE_UP
  }

  private final Basis basis;
  private final Breakpoints breakpoints = new Breakpoints();

  /** For each basic variable, an estimate of the squared length of its row of the inverse. */
  private double[] norms = new double[0];

  private double objective;

  public RevisedDual(Basis basis) {
    this.basis = basis;
  }

  /** Looks for any feasible basis near this one, whatever the costs. */
  public Ending findFeasible() {
    begin();
    if (leaving() == NONE) {
      return Ending.FEASIBLE;
    }
    for (int v = basis.variables() - 1; v >= 0; v--) {
      basis.reduced[v] = basis.directions[v] * noise(v);
    }
    return run(Double.NaN);
  }

  /**
   * Moves each nonbasic variable to the bound that its cost favours, and from there to a feasible
   * basis. That is optimal, unless the favoured bound of some variable is infinite.
   */
  public Ending minimise(double threshold) {
    begin();
    basis.price();
    boolean boxed = true;
    for (int v = basis.variables() - 1; v >= 0; v--) {
      double slope = basis.directions[v] * basis.reduced[v];
      if (slope < -basis.tolerance) {
        boolean flips = basis.upper[v] - basis.lower[v] < Double.POSITIVE_INFINITY;
        boxed &= flips;
        basis.rest(v, flips == (basis.directions[v] > 0));
      }
      if (basis.directions[v] != 0) {
        basis.reduced[v] = basis.directions[v] * (Math.abs(slope) + PERTURBATION * noise(v));
      }
    }
    basis.correct(false);
    objective = basis.objective();
    return run(boxed ? threshold : Double.NaN);
  }

  private void begin() {
    norms = norms.length == basis.values.length ? norms : new double[basis.values.length];
    Arrays.fill(norms, 1);
  }

  /** Returns a number from 1 to 2 that looks random. */
  private static double noise(int variable) {
    int bits = (variable + 1) * 0x9E3779B9;
    return 1 + (((bits ^ (bits >>> 15)) * 0x85EBCA6B) >>> 8) * 0x1p-24;
  }

  private Ending run(double threshold) {
    for (int left = 200 + 20 * basis.rows() + basis.columns; left > 0; left--) {
      int position = leaving();
      if (position == NONE) {
        return Ending.FEASIBLE;
      }
      if (objective > threshold + MARGIN) {
        basis.tally.earlyStops++;
        return Ending.ABOVE_THRESHOLD;
      }
      int leaving = basis.basic[position];
      double sign = basis.values[leaving] < basis.lower[leaving] ? 1 : -1;
      basis.loadRow(position);
      int entering = entering(sign, violation(leaving));
      if (entering == NONE) {
        for (int v = basis.variables() - 1; v >= 0; v--) {
          basis.reduced[v] = v == leaving || !basis.isBasic(v) ? sign * basis.row[v] : 0;
        }
        return Ending.INFEASIBLE;
      }
      if (!pivot(position, entering, sign)) {
        break;
      }
    }
    return Ending.GAVE_UP;
  }

  private double violation(int v) {
    double value = basis.values[v];
    return Math.max(basis.lower[v] - value, value - basis.upper[v]);
  }

  private int leaving() {
    int best = NONE;
    double bestScore = 0;
    for (int i = basis.rows() - 1; i >= 0; i--) {
      int v = basis.basic[i];
      double violation = violation(v);
      if (violation > basis.tolerance + 2 * Kernels.ULP * Math.abs(basis.values[v])
          && violation * violation > bestScore * norms[v]) {
        best = i;
        bestScore = violation * violation / norms[v];
      }
    }
    return best;
  }

  /** Finds the variable that makes up the violation, once all cheaper ones have been flipped. */
  private int entering(double sign, double violation) {
    double[] row = basis.row;
    double[] directions = basis.directions;
    int variables = basis.variables();
    breakpoints.clear(variables);
    for (int v = 0; v < variables; v++) {
      double gain = -sign * row[v] * directions[v];
      if (gain > Basis.LEAST_PIVOT) {
        // The tolerance in the numerator keeps small pivots from coming first.
        double ratio = (Math.abs(basis.reduced[v]) + basis.tolerance) / gain;
        breakpoints.add(v, ratio, gain * (basis.upper[v] - basis.lower[v]));
      }
    }
    return breakpoints.firstReaching(violation - basis.tolerance / 2);
  }

  private boolean pivot(int position, int entering, double sign) {
    for (int k = 0; k < breakpoints.passed(); k++) {
      int v = breakpoints.variable(k);
      double before = basis.values[v];
      basis.rest(v, basis.directions[v] > 0);
      objective += basis.reduced[v] * (basis.values[v] - before);
    }
    if (breakpoints.passed() > 0) {
      basis.correct(false);
    }
    basis.loadColumn(entering);
    double pivot = basis.column[position];
    if (!(Math.abs(pivot) > Basis.LEAST_PIVOT / 2)) {
      return false;
    }
    int leaving = basis.basic[position];
    double step = (basis.values[leaving] - (sign > 0 ? basis.lower : basis.upper)[leaving]) / pivot;
    objective += basis.reduced[entering] * step;
    basis.move(entering, step);
    double scale = Math.min(1e12, norms[leaving] / (pivot * pivot));
    for (int i = basis.rows() - 1; i >= 0; i--) {
      int v = basis.basic[i];
      norms[v] = Math.max(norms[v], basis.column[i] * basis.column[i] * scale);
    }
    norms[entering] = Math.max(1, scale);
    return basis.exchange(position, entering, sign < 0);
  }
}
