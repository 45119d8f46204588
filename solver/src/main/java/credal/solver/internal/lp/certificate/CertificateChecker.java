package credal.solver.internal.lp.certificate;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Fractions;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Tally;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Holds one question and the best evidence offered for it. Floor and ceiling rest on the original
 * numbers alone, so a drifting engine can be slow but not wrong.
 */
public final class CertificateChecker {
  private static final Kernels KERNELS = Kernels.FASTEST;

  /** How many ulps of its own terms a point may miss a constraint by. */
  public static final double ULPS = 12;

  private final Polytope polytope;
  private final Centre centre;
  private final DualBound dualBound;
  private final double rounding;

  private final double[] proof;
  private CandidatePoint best;
  private int exponent;
  private double unit;
  private double size;
  private double floor;
  private double ceiling;

  /** The question, scaled to a size near 1: by state and by weight, and the threshold. */
  public final double[] gamble;

  public final double[] costs;

  public double threshold;

  /** Where an engine writes what it offers. */
  public CandidatePoint point;

  public final double[] multipliers;

  public CertificateChecker(Polytope polytope, Centre centre) {
    this.polytope = polytope;
    this.centre = centre;
    dualBound = new DualBound(polytope);
    rounding = RowArithmetic.rounding(polytope.states);
    gamble = new double[polytope.states];
    costs = polytope.base.isVacuous() ? gamble : new double[polytope.weights];
    point = new CandidatePoint(polytope);
    best = new CandidatePoint(polytope);
    multipliers = new double[polytope.rows()];
    proof = new double[polytope.rows()];
  }

  public void pose(double[] asked, double askedThreshold) {
    double askedSize = KERNELS.size(asked);
    exponent = askedSize == 0 ? 0 : -Math.getExponent(askedSize);
    double factor = Kernels.powerOfTwo(exponent);
    unit = 1 / factor;
    size = askedSize * factor;
    threshold = askedThreshold * factor;
    polytope.extend(asked, factor, gamble);
    if (!polytope.base.isVacuous()) {
      polytope.base.costs(gamble, costs);
    }
    floor = Double.NEGATIVE_INFINITY;
    ceiling = Double.POSITIVE_INFINITY;
  }

  /** Lowers the ceiling to the offered point's value, if that point is in the set. */
  public void offerPoint() {
    if (point.normalise()) {
      point.measure(centre.depths, ULPS);
      double value = KERNELS.dot(gamble, point.masses, gamble.length);
      // Far less rounding is possible where the gamble lies on rare states.
      boolean doubtful = value <= threshold && value + rounding * size > threshold;
      value += rounding * (doubtful ? absoluteExpectation() : size) + 2 * point.error * size;
      if (point.error <= CredalSet.WITNESS_ERROR && value < ceiling) {
        ceiling = value;
        keepPoint();
      }
    }
  }

  private double absoluteExpectation() {
    double total = 0;
    for (int s = 0; s < gamble.length; s++) {
      total += Math.abs(gamble[s]) * point.masses[s];
    }
    return total;
  }

  /** Raises the floor to what the offered multipliers prove. */
  public void offerMultipliers() {
    offerMultipliers(null);
  }

  /** Does the same for multipliers that have further digits. */
  public void offerMultipliers(double @Nullable [] tails) {
    double value = dualBound.floor(gamble, size, multipliers, tails, threshold);
    if (value > floor) {
      floor = value;
      System.arraycopy(multipliers, 0, proof, 0, proof.length);
    }
  }

  /** Takes the exact engine's answer, whose evidence has been written in the usual places. */
  public void accept(BigFraction scaledValue) {
    point.normalise();
    point.error = 0;
    keepPoint();
    System.arraycopy(multipliers, 0, proof, 0, proof.length);
    double value = Fractions.round(scaledValue);
    if (Double.isFinite(threshold)) {
      boolean above = scaledValue.compareTo(Fractions.of(threshold)) > 0;
      value = above ? Math.max(value, Math.nextUp(threshold)) : Math.min(value, threshold);
    }
    floor = value;
    ceiling = value;
  }

  /**
   * Returns the costs, lowered a little outside the given event. A proof has no margin there,
   * unless its multipliers come from these.
   *
   * @param price about how much lower the offered point's value may become
   */
  public double[] tiltedCosts(double price, Tally tally) {
    double[] tilted = new double[gamble.length];
    polytope
        .dense(tally)
        .termsOutside(requireNonNull(polytope.condition).indicator, multipliers, tilted);
    double total = KERNELS.dot(tilted, best.masses, tilted.length);
    double tilt = price / Math.max(1, total);
    Arrays.setAll(tilted, s -> gamble[s] - tilt * tilted[s]);
    double[] tiltedCosts = new double[costs.length];
    polytope.base.costs(tilted, tiltedCosts);
    return tiltedCosts;
  }

  /** Returns the scaled gamble on all states. */
  public BigFraction[] exactGamble() {
    return Fractions.of(gamble);
  }

  private void keepPoint() {
    CandidatePoint previous = best;
    best = point;
    point = previous;
  }

  /** Tells whether the question is answered; with no threshold, to within the gap. */
  public boolean settled(double gap) {
    return Double.isNaN(threshold)
        ? ceiling - floor <= gap
        : floor > threshold || ceiling <= threshold;
  }

  public double floor() {
    // Underflow must not bring a floor that was above the threshold back to it.
    double value = floor * unit;
    return floor > threshold && value <= threshold * unit ? Math.nextUp(value) : value;
  }

  /** Returns the ceiling of the scaled question. */
  public double scaledCeiling() {
    return ceiling;
  }

  public double ceiling() {
    return ceiling * unit;
  }

  public double[] witness() {
    return best.conditional;
  }

  public double[] weights() {
    return weightsOf(best);
  }

  /** Returns a measured point's weights, mended by the centre and adding up to 1. */
  public double[] weightsOf(CandidatePoint measured) {
    double[] weights = new double[polytope.weights];
    Arrays.setAll(weights, j -> measured.weights[j] + measured.error * centre.point.weights[j]);
    GivenEvent condition = polytope.condition;
    if (condition != null) {
      condition.toMember.accept(weights);
    }
    double total = Accurate.sum(weights);
    Arrays.setAll(weights, j -> weights[j] / total);
    return weights;
  }

  public Map<Constraint, Double> proof() {
    return polytope.named(proof, exponent);
  }
}
