package credal.formats.output;

import static credal.common.text.Wording.number;
import static credal.common.text.Wording.percent;
import static java.util.Objects.requireNonNullElse;

import credal.common.text.Wording;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.PlannedChoice;
import credal.schemas.TreeNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node as tree.js draws it, and as the terminal's outline shows it.
 *
 * @param name its name or event
 * @param numbers its probability, its reward and what it is worth, where it has them
 * @param kind decide, chance, observe or end
 * @param kept whether a kept strategy passes through it
 * @param omitted how many of its children are left out
 */
record TreeDrawing(
    String name,
    String numbers,
    String kind,
    boolean kept,
    int omitted,
    List<TreeDrawing> children) {
  /** A larger tree could not be read. Kept branches come first, then those nearest the root. */
  private static final int MOST_NODES = 600;

  private static final int MOST_CHILDREN = 100;

  private record Pending(
      TreeNode node,
      String path,
      String numbers,
      boolean kept,
      List<TreeDrawing> siblings,
      int at) {}

  /** Returns the root, unless the problem has no tree or was not solved. */
  static @Nullable TreeDrawing of(@Nullable DecisionProblem problem, DecisionResult result) {
    TreeNode root = problem == null ? null : problem.getTree();
    if (root == null || result.getStrategies() == null) {
      return null;
    }
    TreeChoices choices = TreeChoices.of(result);
    List<TreeDrawing> roots = new ArrayList<>();
    Deque<Pending> kept = new ArrayDeque<>();
    Deque<Pending> dropped = new ArrayDeque<>();
    kept.add(new Pending(root, "tree", numbers(root, "", null), true, roots, 0));
    int room = MOST_NODES;
    while (!kept.isEmpty() || !dropped.isEmpty()) {
      Pending next = (kept.isEmpty() ? dropped : kept).remove();
      List<TreeDrawing> drawn = new ArrayList<>();
      List<Pending> shown = branches(next, choices, drawn);
      shown = shown.size() <= room ? shown : List.of();
      room -= shown.size();
      shown.forEach(branch -> (branch.kept ? kept : dropped).add(branch));
      int all = TreePaths.children(next.node).size();
      // The kept come out of turn, but in their order, so those before a dropped one are in place.
      next.siblings.add(
          Math.min(next.at, next.siblings.size()),
          new TreeDrawing(
              Wording.printable(TreePaths.title(next.node)),
              next.numbers,
              all == 0 ? "end" : TreePaths.kind(next.node),
              next.kept,
              all - shown.size(),
              drawn));
    }
    return roots.get(0);
  }

  /** Returns a line for each node, with a box before each choice that is ticked if it is kept. */
  List<String> outline() {
    List<String> lines = new ArrayList<>();
    if (!numbers.isEmpty()) {
      lines.add("At the start: " + numbers);
    }
    addBranches(lines, "");
    return lines;
  }

  private void addBranches(List<String> lines, String indent) {
    for (TreeDrawing child : children) {
      String mark = !kind.equals("decide") ? "- " : child.kept ? "[x] " : "[ ] ";
      lines.add(indent + mark + child.name + (child.numbers.isEmpty() ? "" : ": " + child.numbers));
      child.addBranches(lines, indent + " ".repeat(mark.length()));
    }
    if (omitted > 0) {
      lines.add(
          indent + "... and " + omitted + (omitted == 1 ? " branch" : " branches") + " not shown");
    }
  }

  /** Returns the first of a node's children, and past those the first kept choices. */
  private static List<Pending> branches(
      Pending parent, TreeChoices choices, List<TreeDrawing> drawn) {
    List<TreeNode> children = TreePaths.children(parent.node);
    boolean decides = TreePaths.decides(parent.node);
    boolean oneUnstated = children.stream().filter(child -> odds(child).isEmpty()).count() == 1;
    String unstated = TreePaths.isChance(parent.node) && oneUnstated ? "the rest" : "";
    List<Pending> shown = new ArrayList<>();
    for (int i = 0; i < children.size() && shown.size() < 2 * MOST_CHILDREN; i++) {
      TreeNode child = children.get(i);
      PlannedChoice choice = new PlannedChoice(parent.path, TreePaths.title(child));
      boolean kept = parent.kept && (decides ? choices.kept().contains(choice) : possible(child));
      if (i < MOST_CHILDREN || (decides && kept)) {
        String path = parent.path + "." + TreePaths.kind(parent.node) + "[" + i + "]";
        String numbers = numbers(child, unstated, choices.values().get(choice));
        shown.add(new Pending(child, path, numbers, kept, drawn, shown.size()));
      }
    }
    return shown;
  }

  private static boolean possible(TreeNode branch) {
    Double most = branch.getProbability() == null ? branch.getUpper() : branch.getProbability();
    return most == null || most > 0;
  }

  private static String numbers(TreeNode node, String unstated, @Nullable ExpectationRange value) {
    // What to expect of a choice that ends its path is just its reward.
    double reward = value != null && TreePaths.children(node).isEmpty() ? 0 : node.getReward();
    List<String> parts = new ArrayList<>();
    parts.add(odds(node).isEmpty() ? unstated : odds(node));
    parts.add(reward == 0 ? "" : (reward > 0 ? "+" : "") + number(reward));
    parts.add(value == null ? "" : "expect " + value.text());
    parts.removeIf(String::isEmpty);
    return String.join(", ", parts);
  }

  private static String odds(TreeNode node) {
    if (node.getProbability() != null) {
      return percent(node.getProbability());
    } else if (node.getLower() == null && node.getUpper() == null) {
      return "";
    }
    return percent(requireNonNullElse(node.getLower(), 0.0))
        + " to "
        + percent(requireNonNullElse(node.getUpper(), 1.0));
  }
}
