package credal.solver.internal.lp.certificate;

import credal.solver.internal.support.Kernels;

/** A point known to be in the polytope, and how far inside each constraint it lies. Immutable. */
public final class Centre {
  public final CandidatePoint point;

  /** Each constraint's slack, or 0 where rounding could account for it. */
  public final double[] depths;

  /** Takes a normalised point. */
  public Centre(Polytope polytope, CandidatePoint point) {
    this.point = point;
    depths = new double[polytope.rows()];
    double rounding = 2 * RowArithmetic.rounding(polytope.states);
    point.arithmetic.slacks(point.masses, depths);
    for (int i = 0; i < depths.length; i++) {
      depths[i] = Math.max(0, depths[i] - rounding * point.arithmetic.terms(i, point.masses));
    }
  }

  /**
   * Tells whether it meets every constraint with this room to spare. Any at all proves consistency.
   */
  public boolean isDeeperThan(double room) {
    return Kernels.FASTEST.min(depths, depths.length) > room;
  }
}
