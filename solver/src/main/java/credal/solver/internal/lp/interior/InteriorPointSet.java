package credal.solver.internal.lp.interior;

import credal.solver.internal.lp.simplex.SimplexSet;
import credal.solver.internal.support.Combination;
import credal.solver.internal.support.Kernels;

/**
 * Answers by the paper's primal-dual method: from the shared feasible primal start and a dual start
 * that is written down directly, stopping as soon as either value passes the threshold. The simplex
 * method finishes a sign that it leaves open. With no threshold it gives about six digits.
 */
public final class InteriorPointSet extends SimplexSet {
  /** The share of the way to the boundary that a step takes. */
  static final double STRIDE = 0.99;

  /** The share of the present gap at which a step aims. */
  static final double CENTRING = 0.15;

  static final int MOST_STEPS = 40;
  private static final Kernels KERNELS = Kernels.FASTEST;
  private static final double GAP = 1e-6;

  /** The start's gap, for a gamble of size near 1. */
  private static final double FIRST_GAP = 0.015;

  /** From a feasible point, going on past the full step stays feasible, and often ends sooner. */
  private static final double LONGEST_STEP = 2;

  public final Face face;
  private final NewtonStep newton;
  private final Iterate iterate;
  private final Iterate target;
  private final double[] allSlopes;
  private final double[] slopes;
  private final Combination combination = new Combination();

  public InteriorPointSet(SimplexSet finisher, Face face) {
    super(finisher.polytope, finisher.primal().pivoting, finisher.centre, finisher.tally);
    this.face = face;
    newton = new NewtonStep(face.matrix, face.nonbasic.length, finisher.tally);
    iterate = new Iterate(face.basic.length, face.nonbasic.length);
    target = new Iterate(face.basic.length, face.nonbasic.length);
    allSlopes = new double[face.width()];
    slopes = new double[face.nonbasic.length];
  }

  @Override
  public void minimise(double[] gamble, double threshold) {
    tally.linearPrograms++;
    tally.spend(polytope.base.mapSize());
    checker.pose(gamble, threshold);
    if (!converge()) {
      primal().settle();
    }
  }

  private boolean converge() {
    double threshold = checker.threshold;
    double constant = express(slopes);
    begin();
    for (int step = 0; ; step++) {
      double primal = constant + KERNELS.dot(slopes, iterate.xNonbasic, slopes.length);
      if (primal <= threshold && offerPoint(iterate)) {
        tally.earlyStops++;
        return true;
      }
      // The dual half of the last step is taken only now, as the primal stop often saves it.
      if (step > 0) {
        iterate.moveDual(target, Math.min(1, STRIDE * iterate.dualRoom(target)));
      }
      double gap = iterate.gap();
      if (primal - gap > threshold && offerMultipliers(iterate, 1)) {
        tally.earlyStops++;
        return true;
      }
      if (gap < GAP / 2
          || step == MOST_STEPS
          || !newton.aim(iterate, CENTRING * gap / iterate.size(), face.values, slopes, target)) {
        return offerPoint(iterate) || offerMultipliers(iterate, 1);
      }
      tally.iterations++;
      iterate.movePrimal(target, Math.min(LONGEST_STEP, STRIDE * iterate.primalRoom(target)));
    }
  }

  /**
   * Takes a share of the centre's multipliers, and alpha a little under the least of what they
   * leave. The share is never so large that it alone takes the dual value under the threshold.
   */
  private void begin() {
    Iterate start = face.start;
    System.arraycopy(start.xBasic, 0, iterate.xBasic, 0, start.xBasic.length);
    System.arraycopy(start.xNonbasic, 0, iterate.xNonbasic, 0, start.xNonbasic.length);
    double alpha = KERNELS.min(checker.costs, checker.costs.length);
    alpha = polytope.condition == null ? alpha : Math.min(0, alpha);
    double scale = FIRST_GAP / iterate.size();
    if (alpha > checker.threshold) {
      scale = Math.min(scale, (alpha - checker.threshold) / (2 * start.gap()));
    }
    writeDualStart(face.basic, start.zBasic, scale, alpha, iterate.zBasic);
    writeDualStart(face.nonbasic, start.zNonbasic, scale, alpha, iterate.zNonbasic);
  }

  private void writeDualStart(
      int[] variables, double[] centred, double scale, double alpha, double[] z) {
    double[] costs = checker.costs;
    for (int i = 0; i < z.length; i++) {
      int variable = variables[i];
      double cost = variable < costs.length ? costs[variable] : 0;
      z[i] = scale * centred[i] + (face.isShifted(variable) ? cost - alpha : 0);
    }
  }

  /** Writes the posed gamble's slopes on the face, and returns its constant. */
  double express(double[] out) {
    return face.express(checker.costs, allSlopes, out, combination);
  }

  boolean offerPoint(Iterate at) {
    face.scatter(at, checker.point.weights);
    checker.offerPoint();
    return checker.settled(GAP);
  }

  boolean offerMultipliers(Iterate at, double scale) {
    if (face.isWhole()) {
      face.readMultipliers(at, scale, checker.multipliers);
    } else {
      express(slopes);
      face.multipliers(allSlopes, at.zBasic, scale, checker.multipliers);
    }
    checker.offerMultipliers();
    return checker.settled(GAP);
  }

  @Override
  public InteriorPointSet fork() {
    return new InteriorPointSet(super.fork(), face);
  }
}
