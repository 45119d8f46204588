package credal.solver.internal.tree;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.belief.ChanceModel;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.criteria.UtilityTable;
import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.input.Compilation;
import credal.solver.internal.support.SignificantDigits;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Drops each plan that another from the same node beats, and may keep the reasons. */
abstract class PlanComparison {
  final List<BeatenPlan> beaten = new ArrayList<>();

  /** The memory that the reasons take, which outlives the plans. */
  long reasonBytes;

  final CheckedProblem problem;
  final Tally tally;

  /** The tree's greatest absolute payoff. */
  final double largest;

  private final @Nullable PlannedChoices reasons;

  PlanComparison(
      CheckedProblem problem, CheckedNode root, Tally tally, @Nullable PlannedChoices reasons) {
    this.problem = problem;
    this.tally = tally;
    this.reasons = reasons;
    largest = largestPayoff(root);
  }

  /**
   * Returns the comparison for a tree's kind. It keeps reasons if it is given a way to spell them.
   */
  static PlanComparison of(
      CheckedProblem problem,
      Compilation compiled,
      CredalSet set,
      @Nullable PlannedChoices reasons) {
    CheckedNode root = requireNonNull(compiled.tree());
    ChanceModel chance = compiled.belief().chance();
    return chance == null
        ? new ObservePlanComparison(problem, root, set, reasons)
        : new ChancePlanComparison(problem, root, chance, set.tally(), reasons);
  }

  private static double largestPayoff(CheckedNode node) {
    double size = node.children.isEmpty() ? Math.abs(node.total) : 0;
    for (CheckedNode child : node.children) {
      size = Math.max(size, largestPayoff(child));
    }
    return size;
  }

  /** Returns the plans that no other beats, in their order. */
  abstract List<Plan> undominated(CheckedNode node, List<Plan> plans);

  /** Tells whether the most promising of a decision's plans beats all that follows a choice. */
  abstract boolean beatsWholeBranch(CheckedNode node, List<Plan> plans, CheckedNode choice);

  /** Tells whether a rival's least lead over a choice's plans is above any threshold for a tie. */
  final boolean dropsWholeBranch(CheckedNode node, CheckedNode choice, Plan rival, double margin) {
    boolean drops = margin > (2 * problem.tolerance() + UtilityTable.ROUNDING) * largest;
    if (drops && explains()) {
      note(
          node,
          new Plan(List.of(choice)),
          rival,
          SignificantDigits.withinRange(margin, 1e3 * largest),
          Map.of(),
          true);
    }
    return drops;
  }

  final boolean explains() {
    return reasons != null;
  }

  final void note(
      CheckedNode node,
      Plan plan,
      Plan rival,
      double margin,
      Map<Constraint, Double> proof,
      boolean whole) {
    PlannedChoices choices = requireNonNull(reasons);
    long before = tally.budget.bytesTaken.get();
    BeatenPlan reason =
        new BeatenPlan(
            node.path(),
            plan.name(node),
            choices.of(plan),
            rival.name(node),
            choices.of(rival),
            margin,
            proof,
            whole);
    long letters = (long) reason.node().length() + reason.plan().length() + reason.rival().length();
    tally.budget.reserve(256 + letters + 64L * proof.size());
    reasonBytes += tally.budget.bytesTaken.get() - before;
    beaten.add(reason);
  }
}
