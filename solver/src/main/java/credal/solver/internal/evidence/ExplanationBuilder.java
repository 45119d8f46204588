package credal.solver.internal.evidence;

import credal.solver.Explanation;
import credal.solver.internal.belief.CompiledBelief;
import credal.solver.internal.belief.Conflict;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.support.Budget;
import credal.solver.internal.tree.BeatenPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Collects the parts of an explanation, keeping each distribution and constraint once. */
public final class ExplanationBuilder {
  private static final long BYTES_A_NUMBER = 24;
  private static final long BYTES_AN_ENTRY = 48;
  private static final String OUT_OF_RANGE =
      "explain: some of the evidence is beyond the range of doubles, so it may not verify; use units nearer 1";

  final List<Explanation.Verdict> verdicts = new ArrayList<>();
  final List<Explanation.Expectation> expectations = new ArrayList<>();
  final List<Explanation.Regret> regrets = new ArrayList<>();
  final List<Explanation.Proof> impossibleStates = new ArrayList<>();
  final List<Explanation.ShortlistProof> shortlistProofs = new ArrayList<>();
  private final List<Explanation.DroppedPlan> droppedPlans = new ArrayList<>();

  private final CompiledBelief belief;
  private final Budget budget;
  private final List<String> warnings;
  private final Map<Constraint, String> paths = new LinkedHashMap<>();
  private final Map<Explanation.Distribution, Integer> distributions = new LinkedHashMap<>();

  public ExplanationBuilder(CheckedProblem problem, Budget budget, List<String> warnings) {
    this.warnings = warnings;
    this.budget = budget;
    belief = problem.belief();
  }

  /** Files the distribution that these weights make, and returns its position. */
  int distribution(double[] weights) {
    Explanation.Distribution distribution = belief.describe(weights);
    Integer known = distributions.get(distribution);
    if (known != null) {
      return known;
    }
    budget.reserve(
        BYTES_A_NUMBER * (distribution.probabilities().size() + distribution.weights().size()));
    distributions.put(distribution, distributions.size());
    return distributions.size() - 1;
  }

  /** Files the constraints of a proof, and converts its multipliers to the user's unit. */
  List<Explanation.Multiplier> multipliers(
      Map<Constraint, Double> proof, DoubleUnaryOperator unit) {
    reserveEntries(proof.size() + 1L);
    List<Explanation.Multiplier> multipliers = new ArrayList<>();
    proof.forEach(
        (constraint, weight) -> {
          double converted = checked(unit.applyAsDouble(weight), 1);
          if (converted > 0) {
            String path = paths.computeIfAbsent(constraint, Constraint::path);
            multipliers.add(new Explanation.Multiplier(path, converted));
          }
        });
    return List.copyOf(multipliers);
  }

  /**
   * Returns a number in the user's unit, and warns if it did not fit a double as the original did.
   */
  double checked(double converted, double original) {
    double size = Math.abs(converted);
    boolean fits = size < Double.MAX_VALUE && (size >= Double.MIN_NORMAL || original == 0);
    if (!fits && !warnings.contains(OUT_OF_RANGE)) {
      warnings.add(OUT_OF_RANGE);
    }
    return converted;
  }

  void reserveEntries(long count) {
    budget.reserve(BYTES_AN_ENTRY * count);
  }

  public void add(BeatenPlan plan) {
    droppedPlans.add(
        new Explanation.DroppedPlan(
            plan.node(),
            plan.plan(),
            plan.choices(),
            plan.rival(),
            plan.rivalChoices(),
            plan.margin(),
            multipliers(plan.proof(), weight -> weight),
            plan.wholeBranch()));
  }

  public Explanation ofConflict(Conflict conflict) {
    List<Explanation.Multiplier> stakes = multipliers(conflict.stakes(), stake -> stake);
    return close(Optional.of(new Explanation.Conflict(stakes, conflict.loss())));
  }

  Explanation close(Optional<Explanation.Conflict> conflict) {
    Map<String, String> statements = new LinkedHashMap<>();
    paths.forEach((constraint, path) -> statements.put(path, constraint.statement()));
    return new Explanation(
        Collections.unmodifiableMap(statements),
        List.copyOf(distributions.keySet()),
        List.copyOf(verdicts),
        List.copyOf(expectations),
        List.copyOf(regrets),
        List.copyOf(impossibleStates),
        conflict,
        List.copyOf(shortlistProofs),
        List.copyOf(droppedPlans));
  }
}
