package credal.solver;

import credal.solver.internal.belief.Loosening;
import credal.solver.internal.input.BeliefCompiler;
import credal.solver.internal.input.BeliefPart;
import credal.solver.internal.input.Compilation;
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
  private static final Belief VACUOUS = new Belief(List.of(), List.of(), Loosening.NONE);

  private final List<Assessment> assessments;
  private final List<BeliefPart> parts;
  final Loosening loosening;

  private Belief(List<Assessment> assessments, List<BeliefPart> parts, Loosening loosening) {
    this.assessments = assessments;
    this.parts = parts;
    this.loosening = loosening;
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
    return new Belief(List.copyOf(all), parts, loosening);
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
    return new Belief(assessments, parts, loosening.withRounding(amount));
  }

  /**
   * Says that the odds of each stated probability may be up to this many times too high or too low,
   * from 1 to 1,000. It loosens what rounding does, and also distributions and a tree's branches.
   */
  public Belief withDoubt(double factor) {
    return new Belief(assessments, parts, loosening.withDoubt(factor));
  }

  /** Returns the assessments, in the order they were made. */
  public List<Assessment> assessments() {
    return assessments;
  }

  /** Tells whether it says anything of states. */
  boolean hasContent() {
    return !assessments.isEmpty() || !parts.isEmpty();
  }

  Compilation compile(InputChecker check, Loosening under, @Nullable TreeNode tree) {
    BeliefCompiler compiler = new BeliefCompiler(check, under);
    for (int i = 0; i < assessments.size(); i++) {
      compiler.assess(i, assessments.get(i).input);
    }
    for (BeliefPart part : parts) {
      compiler.add(part);
    }
    return compiler.finish(tree == null ? null : tree.input);
  }

  private Belief with(BeliefPart part) {
    List<BeliefPart> more = new ArrayList<>(parts);
    more.add(part);
    return new Belief(assessments, more, loosening);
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
