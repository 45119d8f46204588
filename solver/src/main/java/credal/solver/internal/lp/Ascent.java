package credal.solver.internal.lp;

import credal.solver.internal.math.Combination;
import credal.solver.internal.math.Kernels;
import java.util.Arrays;

/**
 * A few projected subgradient steps on the multipliers, each of which lifts the gamble's worst
 * state past the threshold. On many states that often proves in five matrix-vector products what
 * the simplex method needs nine pivots for. Only for a plain polytope.
 */
final class Ascent {
  private static final Kernels KERNELS = Kernels.FASTEST;
  private static final int MOST_STEPS = 24;

  /** Overshooting by nearly as much again converges soonest. */
  private static final double OVERSHOOT = 1.9;

  private static final double CLEARANCE = 0.003;

  private final double[][] rows;
  private final double[] rest;
  private final double[] direction;
  private final Combination combination = new Combination();

  Ascent(Polytope polytope) {
    rows = polytope.stateRows;
    rest = new double[polytope.states];
    direction = new double[rows.length];
  }

  /**
   * Looks for multipliers that prove the gamble above the threshold, and tells if it found some.
   */
  boolean prove(double[] gamble, double threshold, double[] multipliers) {
    Arrays.fill(multipliers, 0);
    System.arraycopy(gamble, 0, rest, 0, rest.length);
    for (int step = 0; step < MOST_STEPS; step++) {
      int worst = KERNELS.nearlyLeast(rest, rest.length);
      double shortfall = threshold - rest[worst];
      if (shortfall < 0) {
        return true;
      }
      // A multiplier at zero cannot fall; the huge factor says so without a branch.
      for (int i = 0; i < rows.length; i++) {
        direction[i] = Math.max(-rows[i][worst], -1e100 * multipliers[i]);
      }
      double norm = KERNELS.dot(direction, direction, direction.length);
      if (!(norm > Simplex.LEAST_PIVOT)) {
        return false;
      }
      double length = OVERSHOOT * (shortfall + CLEARANCE) / norm;
      for (int i = 0; i < rows.length; i++) {
        double change = Math.max(-multipliers[i], length * direction[i]);
        multipliers[i] += change;
        combination.take(i, -change);
      }
      combination.addTo(rows, rest, rest.length);
    }
    return false;
  }
}
