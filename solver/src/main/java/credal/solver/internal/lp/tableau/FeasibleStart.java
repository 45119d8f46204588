package credal.solver.internal.lp.tableau;

import static credal.solver.internal.lp.tableau.Tableau.NONE;

import credal.solver.internal.belief.Conflict;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.lp.certificate.CandidatePoint;
import credal.solver.internal.lp.certificate.Centre;
import credal.solver.internal.lp.certificate.CertificateChecker;
import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.support.Tally;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The work done once for a belief: a centre, or else proof of a sure loss. It first tries equal
 * weights, which a wide belief allows, and otherwise finds a feasible basis.
 */
public final class FeasibleStart {

  /** A point nearer than this to a constraint is a poor centre, since it can mend little. */
  private static final double AMPLE_DEPTH = 1e-3;

  public final Polytope polytope;
  private final Tally tally;

  public @Nullable PivotRule pivoting;

  /** Exactly one of these two is set. */
  public @Nullable Centre centre;

  public @Nullable Conflict conflict;

  public FeasibleStart(Polytope polytope, Tally tally) {
    this.polytope = polytope;
    this.tally = tally;
    CandidatePoint even = new CandidatePoint(polytope);
    Arrays.fill(even.weights, 1);
    Centre first = even.normalise() ? new Centre(polytope, even) : null;
    if (first != null && first.isDeeperThan(AMPLE_DEPTH)) {
      centre = first;
    } else {
      pivoting = new PivotRule(new Tableau(polytope, tally));
      search(pivoting);
    }
  }

  private void search(PivotRule pivoting) {
    int stuck = pivoting.restoreFeasibility(PivotRule.COARSE);
    if (stuck == NONE) {
      Centre inner = innerPoint(pivoting);
      centre = inner != null && inner.isDeeperThan(0) ? inner : null;
    } else {
      conflict = provenConflict(pivoting.tableau, stuck);
    }
    if (centre == null && conflict == null) {
      lookClosely(pivoting);
    }
    if (centre == null && conflict == null) {
      settleExactly(pivoting.tableau);
    }
  }

  /** Frees the memory of a start that will not be used. */
  public void discard() {
    tally.budget.release(polytope.bytes() + (pivoting == null ? 0 : pivoting.tableau.bytes));
  }

  /** The belief has equalities, or is on the edge of a sure loss. */
  private void lookClosely(PivotRule pivoting) {
    pivoting.tableau.refactorise();
    pivoting.restoreFeasibility(PivotRule.COARSE);
    int stuck = pivoting.polish();
    CandidatePoint vertex = new CandidatePoint(polytope);
    pivoting.tableau.readWeights(vertex.weights);
    if (vertex.provesConsistency()) {
      Centre inner = innerPoint(pivoting);
      centre =
          inner != null && inner.point.meets(CertificateChecker.ULPS)
              ? inner
              : new Centre(polytope, vertex);
    } else if (stuck != NONE) {
      conflict = provenConflict(pivoting.tableau, stuck);
    }
  }

  private void settleExactly(Tableau tableau) {
    tally.exactFallbacks++;
    try (ExactSimplex exact = new ExactSimplex(polytope, Constraint.WIDENING, tally)) {
      exact.moveTo(tableau);
      if (exact.restoreFeasibility()) {
        CandidatePoint vertex = new CandidatePoint(polytope);
        exact.readWeights(vertex.weights);
        vertex.normalise();
        centre = new Centre(polytope, vertex);
      } else {
        double[] stakes = new double[polytope.rows()];
        exact.readMultipliers(stakes);
        conflict = polytope.conflict(stakes, exact.shortfall());
      }
    }
  }

  private @Nullable Centre innerPoint(PivotRule pivoting) {
    CandidatePoint point = new CandidatePoint(polytope);
    double[] values = new RelativeInterior(pivoting, polytope.weights).values;
    System.arraycopy(values, 0, point.weights, 0, polytope.weights);
    return point.normalise() ? new Centre(polytope, point) : null;
  }

  private @Nullable Conflict provenConflict(Tableau tableau, int row) {

    double[] stakes = new double[polytope.rows()];
    tableau.readConflict(row, stakes);
    Arrays.setAll(stakes, i -> stakes[i] > PivotRule.LEAST_PIVOT ? stakes[i] : 0);
    return polytope.conflictProvedBy(stakes);
  }
}
