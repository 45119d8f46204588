package credal.solver.internal.tree;

import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works from the leaves to the root, and keeps at each node only the plans that no other beats. A
 * decision's plans are those of its choices together. Those of an observation or a chance node are
 * one plan for each decision that it leads to, and are multiplied out one decision at a time.
 */
final class BackwardInduction {
  /** Up to so many plans are always compared, which shows at what rate they multiply. */
  private static final int SAMPLE = 2048;

  private final @Nullable PlanComparison comparison;
  private final double most;
  private final Tally tally;

  /** With no comparison, it keeps every plan. It gives up on more than the most. */
  BackwardInduction(@Nullable PlanComparison comparison, double most, Tally tally) {
    this.comparison = comparison;
    this.most = most;
    this.tally = tally;
  }

  static double countStrategies(CheckedNode node) {
    double count = node.decides() ? 0 : 1;
    for (CheckedNode child : node.children) {
      count = node.decides() ? count + countStrategies(child) : count * countStrategies(child);
    }
    return count;
  }

  List<Plan> plans(CheckedNode node) {
    if (node.children.isEmpty()) {
      return List.of(Plan.EMPTY);
    }
    long mark = mark();
    return keep(mark, node.decides() ? decide(node) : observe(node));
  }

  /** Returns the plans that start with a choice. */
  List<Plan> plansWith(CheckedNode choice) {
    return product(List.of(new Plan(List.of(choice))), plans(choice));
  }

  private List<Plan> decide(CheckedNode node) {
    List<Plan> plans = new ArrayList<>();
    Map<CheckedNode, TooManyStrategies> unlisted = new LinkedHashMap<>();
    for (CheckedNode choice : node.children) {
      long mark = mark();
      try {
        plans.addAll(keep(mark, plansWith(choice)));
      } catch (TooManyStrategies tooMany) {
        keep(mark, List.of());
        unlisted.put(choice, tooMany);
      }
    }
    List<Plan> kept = undominated(node, plans);
    unlisted.forEach(
        (choice, tooMany) -> {
          if (comparison == null
              || kept.isEmpty()
              || !comparison.beatsWholeBranch(node, kept, choice)) {
            throw tooMany;
          }
        });
    return kept;
  }

  private List<Plan> observe(CheckedNode node) {
    List<List<Plan>> parts = new ArrayList<>();
    addPlansOfNextDecisions(node, parts);
    long mark = mark();
    List<Plan> plans = List.of(Plan.EMPTY);
    double survival = 1;
    for (int i = 0; i < parts.size(); i++) {
      List<Plan> part = parts.get(i);
      if ((double) plans.size() * part.size() > SAMPLE) {
        requireRoom(node, plans.size(), parts.subList(i, parts.size()), survival);
      }
      List<Plan> all = product(plans, part);
      if (plans.size() > 1 && part.size() > 1) {
        int before = all.size();
        all = undominated(node, all);
        survival = (double) all.size() / before;
      }
      plans = keep(mark, all);
    }
    return plans;
  }

  private void addPlansOfNextDecisions(CheckedNode node, List<List<Plan>> parts) {
    for (CheckedNode branch : node.children) {
      if (branch.decides()) {
        parts.add(plans(branch));
      } else {
        addPlansOfNextDecisions(branch, parts);
      }
    }
  }

  /** Where each branch's probabilities vary on their own, all survive, and the count is exact. */
  private void requireRoom(CheckedNode node, int inHand, List<List<Plan>> rest, double survival) {
    double count = inHand;
    for (List<Plan> part : rest) {
      count *= Math.max(1, survival * part.size());
    }
    if (count > most) {
      throw new TooManyStrategies(count, true, node.path());
    }
  }

  private List<Plan> product(List<Plan> firsts, List<Plan> seconds) {
    List<Plan> plans = new ArrayList<>();
    for (Plan first : firsts) {
      for (Plan second : seconds) {
        tally.budget.reserve(first.bytes() + second.bytes());
        tally.spend(first.bytes() + second.bytes());
        plans.add(Plan.of(first, second));
      }
    }
    return plans;
  }

  private List<Plan> undominated(CheckedNode node, List<Plan> plans) {
    return comparison == null || plans.size() < 2 ? plans : comparison.undominated(node, plans);
  }

  private long mark() {
    return tally.budget.bytesTaken.get() - reasonBytes();
  }

  /** Gives back the memory claimed since a mark, but for these plans and the reasons. */
  private List<Plan> keep(long mark, List<Plan> plans) {
    long bytes = mark + reasonBytes();
    for (Plan plan : plans) {
      bytes += plan.bytes();
    }
    tally.budget.bytesTaken.set(bytes);
    return plans;
  }

  private long reasonBytes() {
    return comparison == null ? 0 : comparison.reasonBytes;
  }
}
