package credal.solver.internal.tree;

import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.criteria.UtilityTable;
import credal.solver.internal.criteria.WitnessSearch;
import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.SignificantDigits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compares the plans of a tree over states. Two strategies that differ only in those plans differ
 * only on the states that reach the node, so the plans are compared as options that are equal
 * elsewhere. Nothing is conditioned on the node: where it may never be reached, all tie.
 *
 * <p>Elsewhere both get the tree's largest utility, so that the threshold for a tie is at least
 * that of any two such strategies.
 */
final class ObservePlanComparison extends PlanComparison {
  /** With so few plans, a search's set-up and threads would cost more than they save. */
  private static final int FEW = 16;

  private final CredalSet set;
  private final double[] difference;

  ObservePlanComparison(
      CheckedProblem problem, CheckedNode root, CredalSet set, @Nullable PlannedChoices reasons) {
    super(problem, root, set.tally(), reasons);
    this.set = set;
    difference = new double[set.centre().length];
  }

  @Override
  List<Plan> undominated(CheckedNode node, List<Plan> plans) {
    UtilityTable options = asOptions(node, plans);
    int[] kept =
        plans.size() <= FEW
            ? pairwise(options)
            : WitnessSearch.maximal(options, options.all(), set);
    if (explains() && kept.length < plans.size()) {
      int[] rivals = options.ranked(kept, set.centre());
      for (int plan = 0; plan < plans.size(); plan++) {
        if (Arrays.binarySearch(kept, plan) < 0) {
          explain(node, plans, options, plan, rivals);
        }
      }
    }
    return Arrays.stream(kept).mapToObj(plans::get).toList();
  }

  @Override
  boolean beatsWholeBranch(CheckedNode node, List<Plan> plans, CheckedNode choice) {
    UtilityTable options = asOptions(node, plans);
    Plan rival = plans.get(options.best(options.all(), set.centre()));
    double[] utilities = rival.utilities(node, problem.states().size(), 0);
    return dropsWholeBranch(
        node, choice, rival, new BranchBound(problem, set, utilities).leastLeadOver(choice));
  }

  private UtilityTable asOptions(CheckedNode node, List<Plan> plans) {
    int states = problem.states().size();
    tally.budget.reserveTable(plans.size(), states);
    double[][] table = new double[plans.size()][];
    for (int i = 0; i < table.length; i++) {
      set.tally().spend(4L * states);
      table[i] = plans.get(i).utilities(node, states, largest);
    }
    return new UtilityTable(problem, table, tally.budget);
  }

  private int[] pairwise(UtilityTable options) {
    List<Integer> kept = new ArrayList<>();
    for (int plan : options.ranked(options.all(), set.centre())) {
      if (kept.stream().noneMatch(rival -> beats(options, rival, plan, 0))) {
        kept.add(plan);
      }
    }
    return kept.stream().mapToInt(plan -> plan).sorted().toArray();
  }

  private boolean beats(UtilityTable options, int rival, int plan, double leeway) {
    set.tally().comparisons++;
    double threshold = options.difference(rival, plan, difference);
    threshold -= leeway * Kernels.FASTEST.size(difference);
    return Kernels.FASTEST.max(difference, difference.length) > threshold
        && set.exceeds(difference, threshold);
  }

  private void explain(
      CheckedNode node, List<Plan> plans, UtilityTable options, int plan, int[] rivals) {
    int rival = winnerOver(options, plan, rivals);
    double floor = set.floor();
    Map<Constraint, Double> multipliers = set.multipliers();
    set.minimise(difference, CredalSet.NO_THRESHOLD);
    if (set.floor() > floor) {
      floor = set.floor();
      multipliers = set.multipliers();
    }
    Map<Constraint, Double> proof = new LinkedHashMap<>();
    multipliers.forEach((constraint, weight) -> proof.put(constraint, options.inUsersUnit(weight)));
    double margin = options.inUsersUnit(floor);
    double size = options.inUsersUnit(Kernels.FASTEST.size(difference));
    double round = SignificantDigits.withinRange(margin, 1e2 * size);
    note(node, plans.get(plan), plans.get(rival), round > 0 ? round : margin, proof, false);
  }

  /** A second program may round a lead of just the threshold the other way, hence the leeway. */
  private int winnerOver(UtilityTable options, int plan, int[] rivals) {
    for (double leeway : new double[] {0, 1e-13}) {
      for (int rival : rivals) {
        if (beats(options, rival, plan, leeway)) {
          return rival;
        }
      }
    }
    throw new IllegalStateException("no rival beats a dropped plan");
  }
}
