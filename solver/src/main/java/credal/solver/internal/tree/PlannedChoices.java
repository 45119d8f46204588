package credal.solver.internal.tree;

import credal.solver.Strategy;
import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.support.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives plans' choices in their public form. Paths are long, so each is spelt out only once. */
final class PlannedChoices {
  private final Map<CheckedNode, Strategy.PlannedChoice> known = new HashMap<>();
  private final Budget budget;

  PlannedChoices(Budget budget) {
    this.budget = budget;
  }

  List<Strategy.PlannedChoice> of(Plan plan) {
    budget.reserve(32 + 32L * plan.chosen().size());
    return plan.chosen().stream().map(node -> known.computeIfAbsent(node, this::spelt)).toList();
  }

  private Strategy.PlannedChoice spelt(CheckedNode choice) {
    String path = choice.parent().path();
    budget.reserve(96L + path.length());
    return new Strategy.PlannedChoice(path, choice.label());
  }
}
