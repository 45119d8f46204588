package credal.solver.internal.tree;

import credal.solver.Criterion;
import credal.solver.Strategy;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A tree's strategies as options. A beaten strategy changes no criterion's choice but interval
 * dominance's, so unless that is asked for, the table leaves such strategies out.
 */
public final class StrategyTable {
  private static final long BOXED = 20;

  private final CheckedProblem table;
  private final List<Plan> plans;
  private final List<BeatenPlan> beaten;
  private final PlannedChoices choices;
  private final Tally tally;
  private final boolean onlyMaximal;

  /**
   * Finds the strategies.
   *
   * @param most how many are worth listing
   * @throws TooManyStrategies if it becomes clear that there are more
   */
  public StrategyTable(CheckedProblem problem, CheckedNode root, CredalSet set, double most) {
    tally = set.tally();
    choices = new PlannedChoices(tally.budget);
    if (problem.criteria().contains(Criterion.INTERVAL_DOMINANCE)) {
      double count = BackwardInduction.countStrategies(root);
      if (count > most) {
        throw new TooManyStrategies(count, false, root.path());
      }
      plans = new BackwardInduction(null, most, tally).plans(root);
      beaten = List.of();
    } else {
      PlanComparison comparison = new PlanComparison(problem, root, set, choices);
      plans = new BackwardInduction(comparison, most, tally).plans(root);
      beaten = comparison.beaten;
    }
    // At a decision the last comparison is of whole strategies, by their own thresholds.
    onlyMaximal = root.decides() && !problem.criteria().contains(Criterion.INTERVAL_DOMINANCE);
    table = problem.withOptions(names(root), utilities(root, problem.states().size()));
  }

  /** Returns the least memory that a listed strategy takes. */
  public static long bytesEach(CheckedProblem problem) {
    long perState = Double.BYTES + (problem.criteria().contains(Criterion.MAXIMALITY) ? BOXED : 0);
    return 200 + perState * problem.states().size();
  }

  /** Tells whether every strategy in the table is known to be maximal. */
  public boolean hasOnlyMaximal() {
    return onlyMaximal;
  }

  /** Choices may be named so that two plans read alike, and then the later gets a number. */
  private List<String> names(CheckedNode root) {
    List<String> names = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Plan plan : plans) {
      String name = plan.name(root);
      tally.budget.reserve(64L + name.length());
      tally.spend(16L * name.length());
      while (!taken.add(name)) {
        name += " #" + (names.size() + 1);
      }
      names.add(name);
    }
    return names;
  }

  private double[][] utilities(CheckedNode root, int states) {
    tally.budget.reserveTable(plans.size(), states);
    double[][] utilities = new double[plans.size()][];
    for (int i = 0; i < utilities.length; i++) {
      tally.spend(4L * states);
      utilities[i] = plans.get(i).utilities(root, states, 0);
    }
    return utilities;
  }

  /** Returns the problem with these strategies as its options. */
  public CheckedProblem problem() {
    return table;
  }

  /** Returns why each plan was dropped on the way, if the problem asks for reasons. */
  public List<BeatenPlan> beaten() {
    return beaten;
  }

  public Strategy strategy(int option) {
    double[] utilities = table.utilities()[option];
    tally.budget.reserve(BOXED * utilities.length);
    tally.spend(4L * utilities.length);
    return new Strategy(
        table.options().get(option),
        Arrays.stream(utilities).boxed().toList(),
        choices.of(plans.get(option)));
  }
}
