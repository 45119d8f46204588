package credal.solver.internal.lp;

import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.math.Exact;
import credal.solver.internal.math.Kernels;
import credal.solver.internal.work.Tally;
import java.util.Arrays;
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

  private static final double CONDITIONAL_GAP = 1e-10;

  /** A vertex must pass the threshold by this, or the referee's caution would undo the stop. */
  private static final double MARGIN = 1e-13;

  /** How far a threshold may lie from a gamble's worst state toward the centre to try ascent. */
  private static final double PROVABLE = 0.25;

  private static final int EXTRA_PIVOTS = 2;
  final Polytope polytope;
  final Centre centre;
  final Simplex simplex;
  final Referee referee;
  private final Tableau tableau;
  private final double gap;
  final Tally tally;
  private final @Nullable Ascent ascent;
  private @Nullable ExactSimplex exact;

  SimplexSet(Simplex simplex, Centre centre, Tally tally) {
    this.simplex = simplex;
    this.centre = centre;
    this.tally = tally;
    tableau = simplex.tableau;
    polytope = tableau.polytope;
    gap = polytope.condition == null ? GAP : CONDITIONAL_GAP;
    referee = new Referee(polytope, centre);
    boolean wide = polytope.states >= 16 && polytope.states >= 2 * polytope.rows();
    ascent = polytope.isPlain() && wide ? new Ascent(polytope) : null;
  }

  @Override
  public void minimise(double[] gamble, double threshold) {
    tally.linearPrograms++;
    referee.pose(gamble, threshold);
    if (ascent != null
        && looksProvable()
        && ascent.prove(referee.costs, referee.threshold, referee.multipliers)
        && offerAsTheyAre()) {
      tally.earlyStops++;
    } else {
      finish();
    }
  }

  /** The lower expectation tends to lie far nearer the gamble's worst state than the centre. */
  private boolean looksProvable() {
    double[] gamble = referee.costs;
    double worst = Kernels.FASTEST.min(gamble, gamble.length);
    double central = Kernels.FASTEST.dot(gamble, centre.point.masses, gamble.length);
    return referee.threshold - worst < PROVABLE * (central - worst);
  }

  /** Settles the question that the referee holds. */
  void finish() {
    tally.spend(polytope.base.mapSize());
    long before = simplex.pivots;
    boolean settled = descend() || (!tableau.isWorn() && polishAndDescend());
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
        overshoot();
        return stopEarly(offerVertex());
      }
      // The weights add up to 1, so no vertex is lower than this by more than the steepest slope.
      if (tableau.objective + Kernels.FASTEST.min(tableau.costs, tableau.width) > threshold
          && offerMultipliers()) {
        return stopEarly(true);
      }
    } while (simplex.improve());
    return offerVertex()
        || offerMultipliers()
        || (polytope.condition != null && offerTiltedMultipliers());
  }

  /** On many states, a witness that passes the threshold by more saves programs on other rivals. */
  private void overshoot() {
    int left = ascent == null ? 0 : EXTRA_PIVOTS;
    while (left > 0 && simplex.improve()) {
      left--;
    }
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
    return referee.settled(gap);
  }

  private boolean offerMultipliers() {
    double[] multipliers = referee.multipliers;
    tableau.readMultipliers(tableau.costs, multipliers);
    // Outside a given event, even a multiplier that is only a rounding error can spoil the proof.
    for (int i = 0; polytope.condition != null && i < multipliers.length; i++) {
      multipliers[i] = multipliers[i] > Simplex.COARSE ? multipliers[i] : 0;
    }
    return offerAsTheyAre();
  }

  /** The slightest tilt that works keeps the proof tightest. */
  private boolean offerTiltedMultipliers() {
    for (double price = Simplex.COARSE; price < gap; price *= 8) {
      tableau.price(referee.tiltedCosts(price));
      do {
        if (offerMultipliers()) {
          return true;
        }
      } while (simplex.improve());
    }
    return false;
  }

  private boolean offerAsTheyAre() {
    referee.offerMultipliers();
    return referee.settled(gap);
  }

  private ExactSimplex exact() {
    tally.exactFallbacks++;
    if (exact == null) {
      exact = ExactSimplex.feasible(tableau, tally);
    } else {
      exact.moveTo(tableau);
      exact.restoreFeasibility();
    }
    return exact;
  }

  @Override
  public BigFraction exactMinimum(BigFraction[] gamble) {
    minimise(Arrays.stream(gamble).mapToDouble(Exact::round).toArray(), NO_THRESHOLD);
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
