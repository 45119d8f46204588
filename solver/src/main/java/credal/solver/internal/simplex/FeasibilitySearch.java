package credal.solver.internal.simplex;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.lp.CandidatePoint;
import credal.solver.internal.lp.CertificateChecker;
import credal.solver.internal.lp.DualBound;
import credal.solver.internal.lp.Gambles;
import credal.solver.internal.lp.Polytope;
import credal.solver.internal.math.Fractions;
import credal.solver.internal.tableau.ExactSimplex;
import credal.solver.internal.tableau.PivotRule;
import credal.solver.internal.tableau.Tableau;
import credal.solver.internal.work.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;

/** Cuts a credal set down, one bound at a time, while it has a distribution left. */
public final class FeasibilitySearch {
  private final SimplexSet set;
  private final Polytope polytope;
  private final Tally tally;
  private final Tableau tableau;
  private final PivotRule simplex;
  private final CandidatePoint point;
  private final double[] extended;
  private final double[] shifted;
  private final List<double[]> definitions = new ArrayList<>();
  private double[] factors = new double[16];
  private int added;
  private int stuck;

  public FeasibilitySearch(SimplexSet set) {
    this.set = set;
    polytope = set.polytope;
    tally = set.tally;
    tableau = new Tableau(set.tableau(), tally);
    simplex = new PivotRule(tableau);
    point = new CandidatePoint(polytope);
    extended = new double[polytope.states];
    shifted = new double[polytope.givenStates()];
  }

  /** Goes back to the whole set. */
  public void reset() {
    tally.linearPrograms++;
    tableau.copy(set.tableau());
    added = 0;
  }

  /** Returns a distribution that seems to meet every bound so far. Nothing has checked it. */
  public double[] candidate() {
    tableau.readWeights(point.weights);
    point.normalise();
    return point.conditional;
  }

  /** Tells whether the candidate is in the credal set, after polishing it if need be. */
  public boolean confirm() {
    if (isMember()) {
      return true;
    }
    tableau.refactorise();
    simplex.polish();
    return isMember();
  }

  private boolean isMember() {
    tableau.readWeights(point.weights);
    if (!point.normalise()) {
      return false;
    }
    point.measure(set.centre.depths, CertificateChecker.ULPS);
    return point.error <= CredalSet.WITNESS_ERROR;
  }

  /** Returns how far, in total variation, the confirmed candidate may be from the set. */
  public double error() {
    return point.error + DualBound.rounding(polytope.states);
  }

  /** Returns the confirmed candidate before conditioning, as weights of the base. */
  public double[] weights() {
    return set.checker.weightsOf(point);
  }

  /** Requires that the gamble is worth at most the bound; false if it seems that it cannot be. */
  public boolean require(double[] gamble, double bound) {
    if (added == definitions.size()) {
      tally.budget.reserveTable(1, polytope.weights);
      definitions.add(new double[polytope.weights]);
      factors = Arrays.copyOf(factors, Math.max(factors.length, 2 * added));
    }
    double size = Double.MIN_NORMAL;
    for (int s = 0; s < gamble.length; s++) {
      shifted[s] = bound - gamble[s];
      size = Math.max(size, Math.abs(shifted[s]));
    }
    factors[added] = 1 / size;
    polytope.extend(shifted, factors[added], extended);
    polytope.base.costs(extended, definitions.get(added));
    tableau.addRow(definitions.get(added++));
    long before = simplex.pivots;
    stuck = simplex.restoreFeasibility(PivotRule.COARSE);
    tally.iterations += simplex.pivots - before;
    return stuck == Tableau.NONE;
  }

  /** After a bound has failed, returns weights on all of them under which they seem to conflict. */
  public double[] blame() {
    double[] multipliers = new double[polytope.rows() + added];
    tableau.readConflict(stuck, multipliers);
    double[] weights = new double[added];
    Arrays.setAll(weights, i -> multipliers[polytope.rows() + i] * factors[i]);
    return weights;
  }

  /**
   * Decides without rounding whether one distribution keeps every gamble within its threshold.
   *
   * @return nothing if one does, which {@link #weights} then gives; else a weight for each gamble,
   *     under which they conflict
   */
  public Optional<double[]> settleExactly(int count, Gambles gambles) {
    tally.exactFallbacks++;
    try (ExactSimplex exact = ExactSimplex.feasible(set.tableau(), tally)) {
      List<Integer> required = new ArrayList<>();
      for (int next = 0, passed = 0; passed < count; next = (next + 1) % count) {
        tally.budget.check();
        BigFraction threshold = Fractions.of(gambles.write(next, shifted));
        BigFraction[] room = Fractions.of(shifted);
        Arrays.setAll(room, s -> threshold.subtract(room[s]));
        passed++;
        if (exact.isNegative(polytope.extend(room))) {
          passed = 1;
          required.add(next);
          exact.require(polytope.extend(room));
          if (!exact.restoreFeasibility()) {
            return Optional.of(blame(exact, required, count));
          }
        }
      }
      exact.readWeights(point.weights);
      point.normalise();
      point.error = 0;
      return Optional.empty();
    }
  }

  private double[] blame(ExactSimplex exact, List<Integer> required, int count) {
    double[] multipliers = new double[polytope.rows() + required.size()];
    exact.readMultipliers(multipliers);
    double[] weights = new double[count];
    for (int i = 0; i < required.size(); i++) {
      weights[required.get(i)] = multipliers[polytope.rows() + i];
    }
    return weights;
  }
}
