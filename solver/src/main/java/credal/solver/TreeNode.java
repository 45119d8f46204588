package credal.solver;

import credal.solver.internal.input.NodeInput;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A node of a decision tree, such as {@code TreeNode.choice("drill").reward(-70).observe(...)}. One
 * with no children ends its path. Immutable; checked when its problem is built.
 */
public final class TreeNode {
  /** The most nodes on a path from the root, which counts as one. */
  public static final int MAX_DEPTH = 200;

  private static final TreeNode ROOT = new TreeNode(NodeInput.EMPTY);

  final NodeInput input;

  private TreeNode(NodeInput input) {
    this.input = input;
  }

  /** Starts a tree. */
  public static TreeNode root() {
    return ROOT;
  }

  /** Starts a child of a decision, with a name that its siblings do not have. */
  public static TreeNode choice(String name) {
    return ROOT.named(name);
  }

  /** Starts a child of a chance node, with a name that its siblings do not have. */
  public static TreeNode branch(String name) {
    return ROOT.named(name);
  }

  /** Starts a child of an observation, which is taken when one of these states holds. */
  public static TreeNode event(String... states) {
    return event(List.of(states));
  }

  /** Starts a child of an observation, which is taken when one of these states holds. */
  public static TreeNode event(List<String> states) {
    return new TreeNode(NodeInput.EMPTY.withLabels(null, List.copyOf(states), null));
  }

  /** Returns a copy with this name, which a choice and a branch need. */
  public TreeNode named(String name) {
    return new TreeNode(input.withLabels(name, input.event(), input.variable()));
  }

  /**
   * Returns a copy whose chance branches are this uncertainty, which may be the same one under
   * other choices.
   */
  public TreeNode variable(String name) {
    return new TreeNode(input.withLabels(input.name(), input.event(), name));
  }

  /** Returns a copy that adds this to the utility of each state that passes through it. */
  public TreeNode reward(double amount) {
    return new TreeNode(input.withReward(amount));
  }

  /** Returns a copy whose event has at least this probability, given that its parent is reached. */
  public TreeNode atLeast(double probability) {
    return new TreeNode(input.withBounds(OptionalDouble.of(probability), input.upper()));
  }

  /** Returns a copy whose event has at most this probability, given that its parent is reached. */
  public TreeNode atMost(double probability) {
    return new TreeNode(input.withBounds(input.lower(), OptionalDouble.of(probability)));
  }

  /** Returns a copy with both bounds. */
  public TreeNode between(double lower, double upper) {
    return atLeast(lower).atMost(upper);
  }

  /** Returns a copy whose event has just this probability, given that its parent is reached. */
  public TreeNode probability(double value) {
    return between(value, value);
  }

  /** Returns a copy at which one of these is chosen. */
  public TreeNode decide(TreeNode... choices) {
    return decide(List.of(choices));
  }

  /** Returns a copy at which one of these is chosen. */
  public TreeNode decide(List<TreeNode> choices) {
    return new TreeNode(input.withChildren(inputs(choices), input.observe(), input.chance()));
  }

  /** Returns a copy at which one of these happens. Each state that reaches it must be in one. */
  public TreeNode observe(TreeNode... events) {
    return observe(List.of(events));
  }

  /** Returns a copy at which one of these happens. Each state that reaches it must be in one. */
  public TreeNode observe(List<TreeNode> events) {
    return new TreeNode(input.withChildren(input.decide(), inputs(events), input.chance()));
  }

  /**
   * Returns a copy at which one of these branches happens. A tree of such nodes needs no states.
   */
  public TreeNode chance(TreeNode... branches) {
    return chance(List.of(branches));
  }

  /**
   * Returns a copy at which one of these branches happens. A tree of such nodes needs no states.
   */
  public TreeNode chance(List<TreeNode> branches) {
    return new TreeNode(input.withChildren(input.decide(), input.observe(), inputs(branches)));
  }

  private static List<NodeInput> inputs(List<TreeNode> nodes) {
    return nodes.stream().map(node -> node.input).toList();
  }
}
