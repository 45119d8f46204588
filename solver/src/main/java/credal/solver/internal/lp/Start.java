package credal.solver.internal.lp;

import static credal.solver.internal.lp.Tableau.NONE;

import credal.solver.internal.belief.Conflict;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.work.Tally;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The work done once for a belief: a feasible basis and a centre, or else proof of a sure loss. */
final class Start {
  /** Consistency is judged more strictly than a question: no more than rounding the point costs. */
  private static final double ULPS = 1;

  final Polytope polytope;
  final Simplex simplex;
  private final Tally tally;

  /** Exactly one of these two is set. */
  @Nullable Centre centre;

  @Nullable Conflict conflict;

  Start(Polytope polytope, Tally tally) {
    this.polytope = polytope;
    this.tally = tally;
    simplex = new Simplex(new Tableau(polytope, tally));
    int stuck = simplex.restoreFeasibility(Simplex.COARSE);
    if (stuck == NONE) {
      Centre inner = innerPoint();
      centre = inner != null && inner.isStrict() ? inner : null;
    } else {
      conflict = provenConflict(stuck);
    }
    if (centre == null && conflict == null) {
      lookClosely();
    }
    if (centre == null && conflict == null) {
      settleExactly();
    }
  }

  /** Frees the memory of a start that will not be used. */
  void discard() {
    tally.job.release(polytope.bytes + simplex.tableau.bytes);
  }

  /** The belief has equalities, or is on the edge of a sure loss. */
  private void lookClosely() {
    simplex.tableau.refactorise();
    simplex.restoreFeasibility(Simplex.COARSE);
    int stuck = simplex.polish();
    Point vertex = new Point(polytope);
    simplex.tableau.readWeights(vertex.weights);
    if (meets(vertex, ULPS)) {
      Centre inner = innerPoint();
      centre =
          inner != null && meets(inner.point, Referee.ULPS) ? inner : new Centre(polytope, vertex);
    } else if (stuck != NONE) {
      conflict = provenConflict(stuck);
    }
  }

  private void settleExactly() {
    tally.exactFallbacks++;
    try (ExactSimplex exact = new ExactSimplex(polytope, Constraint.WIDENING, tally)) {
      exact.moveTo(simplex.tableau);
      if (exact.restoreFeasibility()) {
        Point vertex = new Point(polytope);
        exact.readWeights(vertex.weights);
        vertex.normalise();
        centre = new Centre(polytope, vertex);
      } else {
        double[] stakes = new double[polytope.rows()];
        exact.readMultipliers(stakes);
        conflict = conflict(stakes, exact.shortfall());
      }
    }
  }

  private @Nullable Centre innerPoint() {
    Point point = new Point(polytope);
    double[] values = new Interior(simplex, polytope.weights).values;
    System.arraycopy(values, 0, point.weights, 0, polytope.weights);
    return point.normalise() ? new Centre(polytope, point) : null;
  }

  private static boolean meets(Point point, double ulps) {
    if (!point.normalise()) {
      return false;
    }
    point.measure(null, ulps);
    return point.error == 0;
  }

  private @Nullable Conflict provenConflict(int row) {
    if (polytope.condition != null) {
      return null;
    }
    Tableau tableau = simplex.tableau;
    double[] stakes = new double[polytope.rows()];
    tableau.readMultipliers(tableau.cells[row], stakes);
    Arrays.setAll(stakes, i -> stakes[i] > Simplex.LEAST_PIVOT ? stakes[i] : 0);
    if (tableau.basic[row] >= polytope.weights) {
      stakes[tableau.basic[row] - polytope.weights] = 1;
    }
    double loss = new Bounder(polytope).floor(new double[polytope.states], 0, stakes, 0);
    return loss > 0 ? conflict(stakes, loss) : null;
  }

  private Conflict conflict(double[] stakes, double loss) {
    // Scaled so that the largest stake is near 1 in the user's units, whatever those are.
    int exponent = Integer.MIN_VALUE;
    for (int i = 0; i < stakes.length; i++) {
      if (stakes[i] > 0) {
        exponent = Math.max(exponent, Math.getExponent(stakes[i]) + polytope.exponents[i]);
      }
    }
    return Conflict.of(polytope.named(stakes, exponent), Math.scalb(loss, -exponent));
  }
}
