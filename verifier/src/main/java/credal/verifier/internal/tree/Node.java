package credal.verifier.internal.tree;

import static credal.verifier.internal.support.Rejection.require;

import credal.schemas.PlannedChoice;
import credal.schemas.TreeNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A node of a tree that can be reached.
 *
 * @param label a choice's or a branch's name, or an event in words
 * @param reach the states that reach it, or in a chance tree its one history
 * @param total the sum of the rewards from the root
 */
record Node(
    String path,
    String label,
    List<Integer> reach,
    double total,
    boolean decides,
    List<Node> children) {
  private static final int MAX_DEPTH = 200;

  /** Returns a stated node's children, of which it may have only one kind. */
  static List<TreeNode> childrenOf(TreeNode stated, String path, int depth) {
    require(depth <= MAX_DEPTH, "the tree is more than " + MAX_DEPTH + " nodes deep");
    List<List<TreeNode>> kinds =
        Stream.of(stated.getDecide(), stated.getObserve(), stated.getChance())
            .filter(Node::any)
            .toList();
    require(kinds.size() <= 1, path + " has children of two kinds");
    List<TreeNode> children = kinds.isEmpty() ? List.of() : kinds.get(0);
    require(
        any(stated.getObserve())
            || children.stream().map(TreeNode::getName).filter(Objects::nonNull).distinct().count()
                == children.size(),
        path + " has a child with no name of its own");
    return children;
  }

  static boolean any(@Nullable List<TreeNode> children) {
    return children != null && !children.isEmpty();
  }

  /** Returns a plan's choices by the paths of their decisions. */
  static Map<String, String> byNode(List<PlannedChoice> plan) {
    Map<String, String> choices = new HashMap<>();
    plan.forEach(choice -> choices.put(choice.getNode(), choice.getChoice()));
    return choices;
  }

  /** Returns the children to which a plan may lead. */
  List<Node> followed(Map<String, String> plan) {
    return children.stream()
        .filter(child -> !decides || child.label.equals(plan.get(path)))
        .toList();
  }

  /** Returns this node and all that lie below it, in the tree's order. */
  Stream<Node> andBelow() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Node::andBelow));
  }

  int history() {
    return reach.get(0);
  }

  /** Returns the greatest absolute payoff at the end of any path from here. */
  double largest() {
    return children.stream().mapToDouble(Node::largest).max().orElse(Math.abs(total));
  }
}
