package credal.formats.output;

import static java.util.Objects.requireNonNullElse;

import credal.schemas.Choice;
import credal.schemas.Decision;
import credal.schemas.DecisionResult;
import credal.schemas.PlannedChoice;
import credal.schemas.Strategy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a result says of the choices in a tree.
 *
 * @param kept in a chance tree, those that a maximal strategy makes; in another, those of any
 *     strategy that a criterion keeps
 * @param values what each is worth, in a chance tree
 */
record TreeChoices(Set<PlannedChoice> kept, Map<PlannedChoice, ExpectationRange> values) {
  static TreeChoices of(DecisionResult result) {
    TreeChoices all = new TreeChoices(new HashSet<>(), new HashMap<>());
    if (result.getDecisions() == null) {
      all.addStrategies(result);
    } else {
      result.getDecisions().forEach(all::add);
    }
    return all;
  }

  private void add(Decision decision) {
    for (Choice choice : decision.getChoices()) {
      PlannedChoice key = new PlannedChoice(decision.getNode(), choice.getName());
      values.put(key, new ExpectationRange(choice.getLower(), choice.getUpper()));
      if (choice.getKept()) {
        kept.add(key);
      }
    }
  }

  private void addStrategies(DecisionResult result) {
    Set<String> names = new HashSet<>();
    result.getChoices().values().forEach(names::addAll);
    for (Strategy strategy : requireNonNullElse(result.getStrategies(), List.<Strategy>of())) {
      if (names.contains(strategy.getName())) {
        kept.addAll(strategy.getChoices());
      }
    }
  }
}
