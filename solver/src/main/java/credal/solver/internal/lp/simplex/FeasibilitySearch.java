package credal.solver.internal.lp.simplex;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.lp.certificate.CandidatePoint;
import credal.solver.internal.lp.certificate.CertificateChecker;
import credal.solver.internal.lp.certificate.GamblesWithThresholds;
import credal.solver.internal.lp.certificate.Polytope;
import credal.solver.internal.lp.certificate.Restriction;
import credal.solver.internal.lp.certificate.RowArithmetic;
import credal.solver.internal.lp.tableau.ExactSimplex;
import credal.solver.internal.support.Fractions;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;

/** Cuts a credal set down, one bound at a time, while it has a distribution left. */
public final class FeasibilitySearch {
  private final SimplexSet set;
  private final Polytope polytope;
  private final Tally tally;
  private final List<Supplier<Restriction>> methods;
  private final List<Restriction> prepared = new ArrayList<>();
  private Restriction restriction;
  private final CandidatePoint point;
  private final double[] extended;
  private final double[] shifted;

  private double[] factors = new double[16];
  private int added;

  public FeasibilitySearch(SimplexSet set) {
    this.set = set;
    polytope = set.polytope;
    tally = set.tally;
    methods = set.restrictions();
    restriction = methods.get(0).get();
    prepared.add(restriction);
    point = new CandidatePoint(polytope);
    extended = new double[polytope.states];
    shifted = new double[polytope.givenStates()];
  }

  /** Returns how many methods there are to try, the fastest first. */
  public int methods() {
    return methods.size();
  }

  /** Goes back to the whole set, and takes up one of the methods. They are tried in order. */
  public void reset(int method) {
    tally.linearPrograms++;
    if (method == prepared.size()) {
      prepared.add(methods.get(method).get());
    }
    restriction = prepared.get(method);
    restriction.reset();
    added = 0;
  }

  /** Returns a distribution that seems to meet every bound so far. Nothing has checked it. */
  public double[] candidate() {
    restriction.readWeights(point.weights);
    point.normalise();
    return point.conditional;
  }

  /** Tells whether the candidate is in the credal set, after polishing it if need be. */
  public boolean confirm() {
    for (boolean more = true; !isMember(); more = restriction.polish()) {
      if (!more) {
        return false;
      }
    }
    return true;
  }

  private boolean isMember() {
    restriction.readWeights(point.weights);
    if (!point.normalise()) {
      return false;
    }
    point.measure(set.centre.depths, CertificateChecker.ULPS);
    return point.error <= CredalSet.WITNESS_ERROR;
  }

  /** Returns how far, in total variation, the confirmed candidate may be from the set. */
  public double error() {
    return point.error + RowArithmetic.rounding(polytope.states);
  }

  /** Returns the candidate that was confirmed, or found exactly. */
  public double[] confirmed() {
    return point.conditional;
  }

  /** Returns the confirmed candidate before conditioning, as weights of the base. */
  public double[] weights() {
    return set.checker.weightsOf(point);
  }

  /** Requires that the gamble is worth at most the bound; false if it seems that it cannot be. */
  public boolean require(double[] gamble, double bound) {
    if (added == factors.length) {
      factors = Arrays.copyOf(factors, 2 * added);
    }
    double size = Double.MIN_NORMAL;
    for (int s = 0; s < gamble.length; s++) {
      shifted[s] = bound - gamble[s];
      size = Math.max(size, Math.abs(shifted[s]));
    }
    factors[added] = 1 / size;
    polytope.extend(shifted, factors[added++], extended);
    return restriction.require(extended);
  }

  /** After a bound has failed, returns weights on all of them under which they seem to conflict. */
  public double[] blame() {
    double[] weights = restriction.blame();
    Arrays.setAll(weights, i -> weights[i] * factors[i]);
    return weights;
  }

  /**
   * Decides without rounding whether one distribution keeps every gamble within its threshold.
   *
   * @return nothing if one does, which {@link #weights} then gives; else a weight for each gamble,
   *     under which they conflict
   */
  public Optional<double[]> settleExactly(int count, GamblesWithThresholds gambles) {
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
