package credal.service;

import static java.util.Objects.requireNonNullElse;

import credal.schemas.Choice;
import credal.schemas.Decision;
import credal.schemas.PlannedChoice;
import credal.solver.InvalidProblemException;
import credal.solver.Strategy;
import credal.solver.TreeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds the solver's tree from its Avro record, and the Avro form of its strategies and decisions.
 */
final class Trees {
  private Trees() {}

  static TreeNode from(credal.schemas.TreeNode root) {
    return node(root, () -> "tree", 1);
  }

  private static TreeNode node(credal.schemas.TreeNode record, Supplier<String> path, int depth) {
    TreeNode node = record.getEvent() == null ? TreeNode.root() : TreeNode.event(record.getEvent());
    if (depth > TreeNode.MAX_DEPTH) {
      // This is enough for the solver to refuse, and going on could overflow the stack.
      return node.named("too deep");
    }
    node = record.getName() == null ? node : node.named(record.getName());
    node = record.getVariable() == null ? node : node.variable(record.getVariable());
    node = record.getLower() == null ? node : node.atLeast(record.getLower());
    node = record.getUpper() == null ? node : node.atMost(record.getUpper());
    if (record.getProbability() != null) {
      if (record.getLower() != null || record.getUpper() != null) {
        throw InvalidProblemException.of(
            path.get(), "both a probability and a bound", "either probability, or lower and upper");
      }
      node = node.probability(record.getProbability());
    }
    return node.reward(record.getReward())
        .decide(children(record.getDecide(), () -> path.get() + ".decide", depth + 1))
        .observe(children(record.getObserve(), () -> path.get() + ".observe", depth + 1))
        .chance(children(record.getChance(), () -> path.get() + ".chance", depth + 1));
  }

  private static List<TreeNode> children(
      @Nullable List<credal.schemas.TreeNode> records, Supplier<String> path, int depth) {
    List<TreeNode> nodes = new ArrayList<>();
    for (int i = 0; records != null && i < records.size(); i++) {
      int position = i;
      nodes.add(node(records.get(i), () -> path.get() + "[" + position + "]", depth));
    }
    return nodes;
  }

  static int nodes(credal.schemas.TreeNode root) {
    List<credal.schemas.TreeNode> nodes = new ArrayList<>(List.of(root));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(requireNonNullElse(nodes.get(i).getDecide(), List.of()));
      nodes.addAll(requireNonNullElse(nodes.get(i).getObserve(), List.of()));
      nodes.addAll(requireNonNullElse(nodes.get(i).getChance(), List.of()));
    }
    return nodes.size();
  }

  static credal.schemas.Strategy strategy(Strategy strategy) {
    return new credal.schemas.Strategy(
        strategy.name(), strategy.utilities(), choices(strategy.choices()));
  }

  static Decision decision(credal.solver.Decision decision) {
    return new Decision(
        decision.node(),
        decision.choices().stream()
            .map(c -> new Choice(c.name(), c.kept(), c.lower(), c.upper()))
            .toList());
  }

  static List<PlannedChoice> choices(List<Strategy.PlannedChoice> choices) {
    return choices.stream().map(each -> new PlannedChoice(each.node(), each.choice())).toList();
  }
}
