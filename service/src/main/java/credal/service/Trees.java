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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the solver's tree from its Avro record, and the Avro form of its strategies and decisions.
 */
final class Trees {
  private Trees() {}

  /** The way to a node, which is put into words only for an error. */
  private record Place(
      @Nullable Place parent, String kind, int position, @Nullable String name, int depth) {
    String path() {
      return parent == null ? kind : parent.path() + "." + kind + "[" + position + "]";
    }

    Stream<String> names() {
      return parent == null ? Stream.of() : Stream.concat(parent.names(), Stream.ofNullable(name));
    }

    InvalidProblemException fault(String found, String expected) {
      InvalidProblemException fault = InvalidProblemException.of(path(), found, expected);
      List<String> names = names().toList();
      return names.isEmpty() ? fault : fault.at('"' + String.join("\" > \"", names) + '"');
    }
  }

  static TreeNode from(credal.schemas.TreeNode root) {
    return node(root, new Place(null, "tree", 0, null, 1));
  }

  private static TreeNode node(credal.schemas.TreeNode record, Place place) {
    TreeNode node = record.getEvent() == null ? TreeNode.root() : TreeNode.event(record.getEvent());
    node = record.getName() == null ? node : node.named(record.getName());
    if (place.depth > TreeNode.MAX_DEPTH) {
      // This is enough for the solver to refuse, and going on could overflow the stack.
      return node;
    }
    node = record.getVariable() == null ? node : node.variable(record.getVariable());
    node = record.getLower() == null ? node : node.atLeast(record.getLower());
    node = record.getUpper() == null ? node : node.atMost(record.getUpper());
    if (record.getProbability() != null) {
      if (record.getLower() != null || record.getUpper() != null) {
        throw place.fault(
            "both a probability and a bound", "either probability, or lower and upper");
      }
      node = node.probability(record.getProbability());
    }
    return node.reward(record.getReward())
        .decide(children(record.getDecide(), "decide", place))
        .observe(children(record.getObserve(), "observe", place))
        .chance(children(record.getChance(), "chance", place));
  }

  private static List<TreeNode> children(
      @Nullable List<credal.schemas.TreeNode> records, String kind, Place parent) {
    List<TreeNode> nodes = new ArrayList<>();
    for (int i = 0; records != null && i < records.size(); i++) {
      credal.schemas.TreeNode child = records.get(i);
      nodes.add(node(child, new Place(parent, kind, i, child.getName(), parent.depth + 1)));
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
