package credal.solver.internal.tree;

import static java.util.Objects.requireNonNull;

import credal.solver.Criterion;
import credal.solver.Decision;
import credal.solver.Result;
import credal.solver.Strategy;
import credal.solver.internal.belief.ChanceModel;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.support.SignificantDigits;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A tree's strategies as options. A beaten strategy changes no criterion's choice but interval
 * dominance's, so unless that is asked for, the table leaves such strategies out.
 */
public final class StrategyTable {
  private static final long BOXED = 20;

  private final CheckedProblem problem;
  private final CheckedNode root;
  private final @Nullable ChanceModel chance;
  private final List<Plan> plans;
  private final List<String> names;
  private final List<BeatenPlan> beaten;
  private final PlannedChoices choices;
  private final Tally tally;

  /**
   * Finds the strategies.
   *
   * @param most how many are worth listing
   * @throws TooManyStrategies if it becomes clear that there are more
   */
  public StrategyTable(CheckedProblem problem, CredalSet set, double most) {
    this.problem = problem;
    root = requireNonNull(problem.tree());
    chance = problem.belief().chance();
    tally = set.tally();
    choices = new PlannedChoices(tally.budget);
    if (listsAll()) {
      double count = BackwardInduction.countStrategies(root);
      if (count > most) {
        throw new TooManyStrategies(count, false, root.path());
      }
      plans = new BackwardInduction(null, most, tally).plans(root);
      beaten = List.of();
    } else {
      PlanComparison comparison =
          PlanComparison.of(problem, problem.compiled(), set, problem.explain() ? choices : null);
      plans = new BackwardInduction(comparison, most, tally).plans(root);
      beaten = comparison.beaten;
    }
    names = namesOfPlans();
  }

  private boolean listsAll() {
    return problem.criteria().contains(Criterion.INTERVAL_DOMINANCE);
  }

  /** Returns the least memory that a listed strategy takes. */
  public static long bytesEach(CheckedProblem problem) {
    long perState = Double.BYTES + (problem.criteria().contains(Criterion.MAXIMALITY) ? BOXED : 0);
    return 200 + perState * problem.states().size();
  }

  /** Tells whether the last comparison was of whole strategies, by their own thresholds. */
  public boolean hasOnlyMaximal() {
    return !listsAll() && (root.decides() || chance != null);
  }

  /** Choices may be named so that two plans read alike, and then the later gets a number. */
  private List<String> namesOfPlans() {
    List<String> all = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Plan plan : plans) {
      String name = plan.name(root);
      tally.budget.reserve(64L + name.length());
      tally.spend(16L * name.length());
      while (!taken.add(name)) {
        name += " #" + (all.size() + 1);
      }
      all.add(name);
    }
    return all;
  }

  public List<String> names() {
    return names;
  }

  /** Returns the problem with these strategies as its options. */
  public CheckedProblem asTable() {
    int states = problem.belief().base().usersStates();
    tally.budget.reserveTable(plans.size(), states);
    double[][] utilities = new double[plans.size()][];
    for (int i = 0; i < utilities.length; i++) {
      tally.spend(4L * states);
      utilities[i] =
          chance == null
              ? plans.get(i).utilities(root, states, 0)
              : Payoffs.of(plans.get(i), root, chance, 1).utilities(chance);
    }
    return problem.withOptions(names, utilities);
  }

  /** Returns the bounds of a chance tree's strategy, which need no table. */
  public Result.Bounds bounds(int option) {
    Payoffs payoffs = Payoffs.of(plans.get(option), root, requireNonNull(chance), 1);
    tally.spend(16L * payoffs.size);
    double range = payoffs.most - payoffs.least;
    return new Result.Bounds(
        names.get(option),
        SignificantDigits.withinRange(payoffs.lower, range),
        SignificantDigits.withinRange(payoffs.upper, range));
  }

  /** Returns why each plan was dropped on the way, if the problem asks for reasons. */
  public List<BeatenPlan> beaten() {
    return beaten;
  }

  public Strategy strategy(int option) {
    int states = problem.states().size();
    tally.budget.reserve(BOXED * states);
    tally.spend(4L * states);
    double[] utilities =
        chance == null ? plans.get(option).utilities(root, states, 0) : new double[0];
    return new Strategy(
        names.get(option),
        Arrays.stream(utilities).boxed().toList(),
        choices.of(plans.get(option)));
  }

  /** Returns the indices of the nodes that any of these strategies chooses. */
  public BitSet choicesOf(int[] strategies) {
    BitSet made = new BitSet();
    for (int option : strategies) {
      plans.get(option).chosen().forEach(choice -> made.set(choice.index));
    }
    return made;
  }

  /** Returns each decision of a chance tree, with the choices of these strategies as kept. */
  public List<Decision> decisions(int[] maximal) {
    List<Decision> decisions = new ArrayList<>();
    addDecisions(
        root,
        root.path(),
        new Rollback(root, requireNonNull(chance)::bounds, problem.costs(), tally),
        choicesOf(maximal),
        decisions);
    return Collections.unmodifiableList(decisions);
  }

  private void addDecisions(
      CheckedNode node, String path, Rollback rollback, BitSet kept, List<Decision> out) {
    if (node.decides()) {
      tally.budget.reserve(path.length() + 64L * (node.children.size() + 2));
      List<Decision.Choice> worth = new ArrayList<>(node.children.size());
      for (CheckedNode choice : node.children) {
        worth.add(rollback.describe(choice, kept.get(choice.index)));
      }
      out.add(new Decision(path, Collections.unmodifiableList(worth)));
    }
    for (CheckedNode child : node.children) {
      if (!child.children.isEmpty()) {
        addDecisions(child, child.pathUnder(path), rollback, kept, out);
      }
    }
  }
}
