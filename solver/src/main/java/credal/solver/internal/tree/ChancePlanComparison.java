package credal.solver.internal.tree;

import credal.solver.internal.belief.ChanceModel;
import credal.solver.internal.belief.Draw;
import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.support.SignificantDigits;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compares the plans of a chance tree, given that their node is reached. Draws after different
 * histories vary independently, so this needs only the plans' own branches, and no states.
 */
final class ChancePlanComparison extends PlanComparison {
  private static final long BYTES_A_NODE = 96;

  private final CheckedNode root;
  private final ChanceModel model;
  private final double sign;
  private @Nullable Rollback rollback;

  /** The nodes that every distribution gives some probability. */
  private final BitSet surelyPossible = new BitSet();

  /** The nodes with a next decision that some distribution never reaches. */
  private final BitSet maySkipDecision = new BitSet();

  ChancePlanComparison(
      CheckedProblem problem,
      CheckedNode root,
      ChanceModel model,
      Tally tally,
      @Nullable PlannedChoices reasons) {
    super(problem, root, tally, reasons);
    this.root = root;
    this.model = model;
    sign = problem.costs() ? -1 : 1;
    survey(root, true);
  }

  private void survey(CheckedNode node, boolean possible) {
    surelyPossible.set(node.index, possible);
    maySkipDecision.set(node.index, node.decides() && !possible);
    for (CheckedNode child : node.children) {
      Draw.Outcome outcome = child.outcome;
      survey(
          child,
          possible
              && (outcome == null || model.bounds(outcome.draw()).lower(outcome.position()) > 0));
      if (outcome != null && maySkipDecision.get(child.index)) {
        maySkipDecision.set(node.index);
      }
    }
  }

  @Override
  List<Plan> undominated(CheckedNode node, List<Plan> plans) {
    // A mixture of leads that are all ties is a tie, so unbeaten parts make an unbeaten whole.
    if (!surelyPossible.get(node.index) || !(node.decides() || maySkipDecision.get(node.index))) {
      return plans;
    }
    List<Candidate> candidates = new ArrayList<>(plans.size());
    for (Plan plan : plans) {
      candidates.add(new Candidate(node, plan));
    }
    List<Candidate> ranked = new ArrayList<>(candidates);
    ranked.sort((a, b) -> Double.compare(b.lower, a.lower));
    Map<CheckedNode, List<Candidate>> keptByFirst = new LinkedHashMap<>();
    for (Candidate candidate : ranked) {
      candidate.kept = !isBeaten(node, candidate, keptByFirst);
      if (candidate.kept) {
        keptByFirst.computeIfAbsent(candidate.first, key -> new ArrayList<>()).add(candidate);
      }
    }
    List<Plan> kept = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (candidate.kept) {
        kept.add(candidate.plan);
      }
    }
    return kept;
  }

  private boolean isBeaten(
      CheckedNode node, Candidate own, Map<CheckedNode, List<Candidate>> keptByFirst) {
    tally.spend(keptByFirst.size());
    for (List<Candidate> rivals : keptByFirst.values()) {
      CheckedNode first = rivals.get(0).first;
      // At a decision, the plans through one chance node have been compared there.
      if (node.decides() && first.equals(own.first)) {
        continue;
      }
      double bar = first.draw != null && first.draw.equals(own.first.draw) ? own.lower : own.upper;
      for (int i = 0; i < rivals.size() && rivals.get(i).lower > bar; i++) {
        if (rivals.get(i).upper > own.upper && beats(node, rivals.get(i), own)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean beats(CheckedNode node, Candidate rival, Candidate own) {
    tally.comparisons++;
    Payoffs better = rival.payoffs();
    Payoffs worse = own.payoffs();
    tally.spend(16L * worse.size);
    double lead = better.leadOver(worse, model);
    boolean beats = lead > 0 && lead > better.threshold(worse, model, problem.tolerance());
    if (beats && explains()) {
      double round =
          SignificantDigits.withinRange(
              lead, Math.max(better.most, worse.most) - Math.min(better.least, worse.least));
      note(node, own.plan, rival.plan, round > 0 ? round : lead, Map.of(), false);
    }
    return beats;
  }

  @Override
  boolean beatsWholeBranch(CheckedNode node, List<Plan> plans, CheckedNode choice) {
    if (rollback == null) {
      rollback = new Rollback(root, model::bounds, problem.costs(), tally);
    }
    Candidate rival =
        plans.stream()
            .map(plan -> new Candidate(node, plan))
            .max(Comparator.comparingDouble(each -> each.lower))
            .orElseThrow();
    return surelyPossible.get(node.index)
        && dropsWholeBranch(
            node, choice, rival.plan, rival.payoffs().leadOverAll(choice, model, rollback));
  }

  /** A plan with its expectations. Its payoffs are worked out again if memory is short. */
  private final class Candidate {
    final Plan plan;
    final CheckedNode first;
    final double lower;
    final double upper;
    boolean kept;
    private final CheckedNode from;
    private final @Nullable Payoffs stored;

    Candidate(CheckedNode from, Plan plan) {
      this.from = from;
      this.plan = plan;
      Payoffs payoffs = Payoffs.of(plan, from, model, sign);
      tally.spend(16L * payoffs.size);
      first = payoffs.first;
      lower = payoffs.lower;
      upper = payoffs.upper;
      stored = tally.budget.reserveIfPlentiful(BYTES_A_NODE * payoffs.size) ? payoffs : null;
    }

    Payoffs payoffs() {
      return stored != null ? stored : Payoffs.of(plan, from, model, sign);
    }
  }
}
