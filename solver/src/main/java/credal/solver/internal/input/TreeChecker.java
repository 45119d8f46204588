package credal.solver.internal.input;

import credal.solver.InvalidProblemException;
import credal.solver.TreeNode;
import java.util.ArrayList;
import java.util.List;

/** Checks what all trees have: their depth, rewards and decisions. */
abstract class TreeChecker {
  static final int BYTES_A_NODE = 80;

  final InputChecker check;
  final BeliefCompiler belief;
  private int nodes;

  TreeChecker(BeliefCompiler belief) {
    this.belief = belief;
    check = belief.check;
  }

  /** Checks the tree, adds what its branches say to the belief, and returns its root. */
  abstract CheckedNode check(NodeInput tree);

  /** Checks and returns the children of a node that is no decision. */
  abstract List<CheckedNode> branches(CheckedNode node);

  /** Is asked of each node but the root, once those under it have been checked. */
  abstract boolean isReached(CheckedNode node);

  final CheckedNode visit(NodeInput tree, int[] states) {
    CheckedNode root = new CheckedNode(tree, null, 0, states);
    requireNoEvent(root);
    visit(root, 1);
    return root;
  }

  private void visit(CheckedNode node, int depth) {
    check.claim(BYTES_A_NODE);
    node.index = nodes++;
    List<CheckedNode> children;
    try {
      checkAlone(node, depth);
      children = node.decides() ? choices(node) : branches(node);
    } catch (InvalidProblemException fault) {
      throw node.isRoot() ? fault : fault.at(node.route());
    }
    for (CheckedNode child : children) {
      visit(child, depth + 1);
      if (isReached(child)) {
        node.children.add(child);
      }
    }
    node.end = nodes;
  }

  private static void checkAlone(CheckedNode node, int depth) {
    NodeInput input = node.input;
    if (depth > TreeNode.MAX_DEPTH) {
      throw InvalidProblemException.of(
          Phrases.shorten(node.path()),
          "a path of more than " + TreeNode.MAX_DEPTH + " nodes",
          "a tree at most that deep");
    }
    if (!Double.isFinite(node.total)) {
      InputChecker.finite(node.path() + ".reward", input.reward());
      throw InvalidProblemException.of(
          node.path() + ".reward", "a sum of rewards that overflows", "smaller numbers");
    }
    boolean observes = !input.observe().isEmpty();
    boolean draws = !input.chance().isEmpty();
    if (node.decides() ? observes || draws : observes && draws) {
      throw InvalidProblemException.of(
          node.path(),
          "both "
              + (node.decides() ? "decide" : "chance")
              + " and "
              + (observes ? "observe" : "chance"),
          "one of them, with the other in its children");
    }
    if (input.variable() != null && !draws) {
      throw InvalidProblemException.of(node.path(), "a variable", "one only beside chance");
    }
  }

  private static List<CheckedNode> choices(CheckedNode node) {
    List<CheckedNode> children = named(node, node.input.decide(), "choice");
    children.forEach(TreeChecker::requireNoEvent);
    return children;
  }

  /** Makes children that must each have a name of their own. */
  static List<CheckedNode> named(CheckedNode node, List<NodeInput> inputs, String role) {
    List<CheckedNode> children = new ArrayList<>(inputs.size());
    List<String> names = new ArrayList<>(inputs.size());
    for (NodeInput input : inputs) {
      String name = input.name();
      if (name == null || name.isEmpty()) {
        throw InvalidProblemException.of(
            node.pathOf(names.size()), "no name", "one, as it is a " + role);
      }
      children.add(new CheckedNode(input, node, names.size(), node.reach));
      names.add(name);
    }
    int repeat = Phrases.firstRepeat(names);
    if (repeat >= 0) {
      throw InvalidProblemException.of(
          node.pathOf(repeat) + ".name",
          Phrases.quote(names.get(repeat)) + " again",
          "a name that its siblings do not have");
    }
    return children;
  }

  private static void requireNoEvent(CheckedNode node) {
    if (node.input.event() != null) {
      throw InvalidProblemException.of(node.path(), "an event", "one only on a child of observe");
    }
    if (node.input.isAssessed()) {
      throw InvalidProblemException.of(
          node.path(), "a probability", "one only on a child of observe or chance");
    }
  }
}
