package credal.solver.internal.lp.tableau;

import credal.solver.internal.lp.certificate.CertificateChecker;
import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Tally;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Settles any question by the primal simplex method, from the basis that the last one left, and
 * stops as soon as the vertex or the multipliers do. Where the check doubts them it polishes the
 * vertex, then refactorises, and at last settles that one question exactly.
 */
public final class PrimalSimplex {
  /** A vertex must pass the threshold by this, or the checker's caution would undo the stop. */
  private static final double MARGIN = 1e-13;

  public final PivotRule pivoting;
  private final Tableau tableau;
  private final Polytope polytope;
  private final CertificateChecker checker;
  private final double gap;
  private final Tally tally;
  private @Nullable ExactSimplex exact;

  /** With no threshold, floor and ceiling must come within the gap. */
  public PrimalSimplex(PivotRule pivoting, CertificateChecker checker, double gap, Tally tally) {
    this.pivoting = pivoting;
    this.checker = checker;
    this.gap = gap;
    this.tally = tally;
    tableau = pivoting.tableau;
    polytope = tableau.polytope;
  }

  /** Settles the question that the checker holds. */
  public void settle() {
    tally.spend(polytope.base.mapSize());
    long before = pivoting.pivots;
    boolean settled = descend() || (!tableau.isWorn() && polishAndDescend());
    if (!settled) {
      tableau.refactorise();
      pivoting.restoreFeasibility(PivotRule.COARSE);
      settled = descend() || polishAndDescend();
    }
    tally.iterations += pivoting.pivots - before;
    if (!settled) {
      ExactSimplex engine = exact();
      BigFraction value = engine.minimise(checker.exactGamble());
      engine.readWeights(checker.point.weights);
      engine.readMultipliers(checker.multipliers);
      checker.accept(value);
    }
  }

  private boolean descend() {
    double threshold = checker.threshold;
    tableau.price(checker.costs);
    pivoting.begin();
    do {
      if (tableau.objective <= threshold - MARGIN) {
        return stopEarly(offerVertex());
      }
      // The weights add up to 1, so no vertex is lower than this by more than the steepest slope.
      if (tableau.objective + Kernels.FASTEST.min(tableau.costs, tableau.width) > threshold
          && offerMultipliers()) {
        return stopEarly(true);
      }
    } while (pivoting.improve());
    return offerVertex()
        || offerMultipliers()
        || (polytope.condition != null && offerTiltedMultipliers());
  }

  private boolean stopEarly(boolean settled) {
    if (settled && Kernels.FASTEST.min(tableau.costs, tableau.width) < -MARGIN) {
      tally.earlyStops++;
    }
    return settled;
  }

  private boolean polishAndDescend() {
    pivoting.polish();
    return offerVertex() || descend();
  }

  private boolean offerVertex() {
    tableau.readWeights(checker.point.weights);
    checker.offerPoint();
    return checker.settled(gap);
  }

  private boolean offerMultipliers() {
    double[] multipliers = checker.multipliers;
    tableau.readMultipliers(tableau.costs, multipliers);
    // Outside a given event, even a multiplier that is only a rounding error can spoil the proof.
    for (int i = 0; polytope.condition != null && i < multipliers.length; i++) {
      multipliers[i] = multipliers[i] > PivotRule.COARSE ? multipliers[i] : 0;
    }
    checker.offerMultipliers();
    return checker.settled(gap);
  }

  /** The slightest tilt that works keeps the proof tightest. */
  private boolean offerTiltedMultipliers() {
    for (double price = PivotRule.COARSE; price < gap; price *= 8) {
      tableau.price(checker.tiltedCosts(price, tally));
      do {
        if (offerMultipliers()) {
          return true;
        }
      } while (pivoting.improve());
    }
    return false;
  }

  public ExactSimplex exact() {
    tally.exactFallbacks++;
    if (exact == null) {
      exact = ExactSimplex.feasible(tableau, tally);
    } else {
      exact.moveTo(tableau);
      exact.restoreFeasibility();
    }
    return exact;
  }
}
