package credal.solver.internal.lp.certificate;

import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import org.jspecify.annotations.Nullable;

/** Weights that an engine proposes, and how well they meet the constraints' original numbers. */
public final class CandidatePoint {
  private static final Kernels KERNELS = Kernels.FASTEST;

  /** A miss that the centre can mend this cheaply is not worth a closer look. */
  private static final double NEGLIGIBLE = 1e-13;

  private final Polytope polytope;
  final RowArithmetic arithmetic;

  /** Each constraint's expectation, when last measured. */
  final double[] slacks;

  /** Non-negative. The engine writes them. */
  public final double[] weights;

  /** What they put on each state, on a scale where the given states have 1 together. */
  final double[] masses;

  /** The distribution on the given states. */
  public final double[] conditional;

  /** The share of the centre that must be mixed in to meet every constraint. */
  public double error;

  public CandidatePoint(Polytope polytope) {
    this.polytope = polytope;
    arithmetic = polytope.newArithmetic();
    slacks = new double[polytope.rows()];
    weights = new double[polytope.weights];
    masses = polytope.base.isVacuous() ? weights : new double[polytope.states];
    conditional = polytope.isOnUsersStates() ? masses : new double[polytope.givenStates()];
  }

  /** Derives the distribution from the weights, and returns false if they make none. */
  public boolean normalise() {
    if (polytope.base.blocks() > 1) {
      polytope.base.rebalance(weights, Accurate.sum(weights));
    }
    double scale = 1 / KERNELS.dot(weights, polytope.givenCosts, weights.length);
    for (int j = 0; j < weights.length; j++) {
      weights[j] *= scale;
    }
    if (!polytope.base.isVacuous()) {
      polytope.base.distribution(weights, masses);
    }
    if (!polytope.isOnUsersStates()) {
      gatherConditional();
    }
    return scale > 0 && scale < Double.POSITIVE_INFINITY;
  }

  private void gatherConditional() {
    GivenEvent condition = polytope.condition;
    for (int i = 0; i < conditional.length; i++) {
      conditional[i] = 0;
      for (int s = condition == null ? i : condition.states[i];
          s < masses.length;
          s += polytope.base.usersStates()) {
        conditional[i] += condition == null ? masses[s] : masses[s] * condition.indicator[s];
      }
    }
  }

  /**
   * Sets the error. A miss counts as none if it is within some ulps of the constraint's own terms.
   *
   * @param depths each constraint's slack at the centre, if there is a centre yet
   */
  public void measure(double @Nullable [] depths, double ulps) {
    error = 0;
    arithmetic.slacks(masses, slacks);
    for (int i = 0; i < slacks.length; i++) {

      double miss = -slacks[i];
      if (miss > 0) {
        double share = depths == null ? Double.POSITIVE_INFINITY : miss / depths[i];
        if (share <= NEGLIGIBLE
            || -arithmetic.accurateSlack(i, masses)
                > ulps * Kernels.ULP * arithmetic.terms(i, masses)) {
          error = Math.max(error, share);
        }
      }
    }
  }

  /** Normalises the weights, and tells whether they miss no constraint by more than some ulps. */
  public boolean meets(double ulps) {
    if (!normalise()) {
      return false;
    }
    measure(null, ulps);
    return error == 0;
  }

  /** Consistency is judged more strictly than a question: no more than rounding the point costs. */
  public boolean provesConsistency() {
    return meets(1);
  }
}
