package credal.solver;

import credal.solver.internal.belief.CompiledBelief;
import credal.solver.internal.input.BeliefCompiler;
import credal.solver.internal.input.BeliefPart;
import credal.solver.internal.input.InputChecker;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the probabilities. Start from {@link #vacuous()} and add any constraints
 * (assessments, intervals, cumulative bounds, a possibility distribution) and at most one base
 * model (distributions, masses, contamination, counts). Immutable; checked when its problem is
 * built.
 */
public final class Belief {
  private static final Belief VACUOUS = new Belief(List.of(), List.of(), 0);

  private final List<Assessment> assessments;
  private final List<BeliefPart> parts;
  private final double rounding;

  private Belief(List<Assessment> assessments, List<BeliefPart> parts, double rounding) {
    this.assessments = assessments;
    this.parts = parts;
    this.rounding = rounding;
  }

  /** Returns the belief that allows every distribution. */
  public static Belief vacuous() {
    return VACUOUS;
  }

  /** Returns the belief made of these assessments alone. */
  public static Belief of(Assessment... assessments) {
    return VACUOUS.withAssessments(List.of(assessments));
  }

  /** Adds assessments after those already made. */
  public Belief withAssessments(List<Assessment> more) {
    List<Assessment> all = new ArrayList<>(assessments);
    all.addAll(more);
    return new Belief(List.copyOf(all), parts, rounding);
  }

  /** Bounds each state's probability. Either side may be null, for no bounds. */
  public Belief withIntervals(double @Nullable [] lower, double @Nullable [] upper) {
    return with(BeliefPart.intervals(copy(lower), copy(upper)));
  }

  /** Bounds the probability of the first 1, 2, ... states. Either side may be null. */
  public Belief withCumulative(double @Nullable [] lower, double @Nullable [] upper) {
    return with(BeliefPart.cumulative(copy(lower), copy(upper)));
  }

  /** For each value t, gives the states of possibility at most t a probability of at most t. */
  public Belief withPossibility(double... possibility) {
    return with(BeliefPart.possibility(possibility.clone()));
  }

  /** Allows only mixtures of these distributions. */
  public Belief withDistributions(List<double[]> distributions) {
    return with(BeliefPart.distributions(distributions.stream().map(double[]::clone).toList()));
  }

  /** Allows only the distributions that share each mass out within its event. */
  public Belief withMasses(List<Mass> masses) {
    return with(BeliefPart.masses(List.copyOf(masses)));
  }

  /** Allows only (1 - epsilon) &times; distribution + epsilon &times; anything. */
  public Belief withContamination(double[] distribution, double epsilon) {
    return with(BeliefPart.contamination(distribution.clone(), epsilon));
  }

  /** Allows only the imprecise Dirichlet model's predictions. A strength of 2 is customary. */
  public Belief withCounts(double[] observed, double strength) {
    return with(BeliefPart.counts(observed.clone(), strength));
  }

  /**
   * Says how far each stated probability may be from the true one, from 0 to 0.1. It loosens by
   * that much the intervals, cumulative bounds, possibilities and assessments of events. It leaves
   * gambles and base models alone.
   */
  public Belief withRounding(double amount) {
    return new Belief(assessments, parts, amount);
  }

  /** Returns the assessments, in the order they were made. */
  public List<Assessment> assessments() {
    return assessments;
  }

  CompiledBelief compile(InputChecker check) {
    return compiler(check).finish();
  }

  /** Returns a compiler that holds this belief, to which a tree may add. */
  BeliefCompiler compiler(InputChecker check) {
    BeliefCompiler compiler = new BeliefCompiler(check, rounding);
    for (int i = 0; i < assessments.size(); i++) {
      compiler.assess(i, assessments.get(i).input);
    }
    for (BeliefPart part : parts) {
      compiler.add(part);
    }
    return compiler;
  }

  private Belief with(BeliefPart part) {
    List<BeliefPart> more = new ArrayList<>(parts);
    more.add(part);
    return new Belief(assessments, more, rounding);
  }

  private static double @Nullable [] copy(double @Nullable [] values) {
    return values == null ? null : values.clone();
  }

  /** Probability that lies somewhere within an event, given as names of states. */
  public record Mass(List<String> event, double mass) {
    /** Copies the event. */
    public Mass {
      event = List.copyOf(event);
    }
  }
}
