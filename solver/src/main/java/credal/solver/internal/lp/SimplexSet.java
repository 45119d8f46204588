package credal.solver.internal.lp;

import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.math.Kernels;
import credal.solver.internal.work.Tally;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Answers by the simplex method, from the basis that the last question left, and stops as soon as
 * the vertex or the multipliers settle the question. Where the referee doubts them it polishes the
 * vertex, then refactorises, and at last settles that one question exactly.
 */
public sealed class SimplexSet implements CredalSet permits InteriorPointSet {
  /** How near floor and ceiling must come, for a gamble of size near 1. */
  private static final double GAP = 2e-12;

  /** A vertex must pass the threshold by this, or the referee's caution would undo the stop. */
  private static final double MARGIN = 1e-13;

  final Polytope polytope;
  final Centre centre;
  final Simplex simplex;
  final Referee referee;
  private final Tableau tableau;
  final Tally tally;
  private @Nullable ExactSimplex exact;

  SimplexSet(Simplex simplex, Centre centre, Tally tally) {
    this.simplex = simplex;
    this.centre = centre;
    this.tally = tally;
    tableau = simplex.tableau;
    polytope = tableau.polytope;
    referee = new Referee(polytope, centre);
  }

  @Override
  public void minimise(double[] gamble, double threshold) {
    tally.linearPrograms++;
    referee.pose(gamble, threshold);
    finish();
  }

  /** Settles the question that the referee holds. */
  void finish() {
    tally.spend(polytope.base.mapSize());
    long before = simplex.pivots;
    boolean settled = descend() || polishAndDescend();
    if (!settled) {
      tableau.refactorise();
      simplex.restoreFeasibility(Simplex.COARSE);
      settled = descend() || polishAndDescend();
    }
    tally.iterations += simplex.pivots - before;
    if (!settled) {
      ExactSimplex engine = exact();
      BigFraction value = engine.minimise(referee.exactGamble());
      engine.readWeights(referee.point.weights);
      engine.readMultipliers(referee.multipliers);
      referee.accept(value);
    }
  }

  private boolean descend() {
    double threshold = referee.threshold;
    tableau.price(referee.costs);
    simplex.begin();
    do {
      if (tableau.objective <= threshold - MARGIN) {
        return stopEarly(offerVertex());
      }
      // The weights add up to 1, so no vertex is lower than this by more than the steepest slope.
      if (tableau.objective + Kernels.FASTEST.min(tableau.costs, tableau.width) > threshold
          && offerMultipliers()) {
        return stopEarly(true);
      }
    } while (simplex.improve());
    return offerMultipliers() || offerVertex();
  }

  private boolean stopEarly(boolean settled) {
    if (settled && Kernels.FASTEST.min(tableau.costs, tableau.width) < -MARGIN) {
      tally.earlyStops++;
    }
    return settled;
  }

  private boolean polishAndDescend() {
    simplex.polish();
    return offerVertex() || descend();
  }

  private boolean offerVertex() {
    tableau.readWeights(referee.point.weights);
    referee.offerPoint();
    return referee.settled(GAP);
  }

  private boolean offerMultipliers() {
    double[] multipliers = referee.multipliers;
    tableau.readMultipliers(tableau.costs, multipliers);
    // Outside a given event, even a multiplier that is only a rounding error spoils the proof.
    for (int i = 0; polytope.condition != null && i < multipliers.length; i++) {
      multipliers[i] = multipliers[i] > MARGIN ? multipliers[i] : 0;
    }
    referee.offerMultipliers();
    return referee.settled(GAP);
  }

  private ExactSimplex exact() {
    tally.exactFallbacks++;
    if (exact == null) {
      exact = ExactSimplex.feasible(polytope, tally);
    }
    return exact;
  }

  @Override
  public BigFraction exactMinimum(BigFraction[] gamble) {
    return exact().minimise(polytope.extend(gamble));
  }

  @Override
  public double floor() {
    return referee.floor();
  }

  @Override
  public double ceiling() {
    return referee.ceiling();
  }

  @Override
  public double[] witness() {
    return referee.witness();
  }

  @Override
  public double[] weights() {
    return referee.weights();
  }

  @Override
  public Map<Constraint, Double> multipliers() {
    return referee.proof();
  }

  @Override
  public double[] centre() {
    return centre.point.conditional;
  }

  @Override
  public Tally tally() {
    return tally;
  }

  @Override
  public SimplexSet fork() {
    Tally own = tally.job.newTally();
    return new SimplexSet(new Simplex(new Tableau(tableau, own)), centre, own);
  }
}
