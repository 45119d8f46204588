package credal.formats.output;

import static credal.formats.internal.text.Wording.number;
import static java.util.Objects.requireNonNullElse;

import credal.formats.internal.text.Wording;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.PlannedChoice;
import credal.schemas.Strategy;
import credal.schemas.TreeNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A node as report.js draws it.
 *
 * @param label its name or event, its probability and its reward
 * @param kind decide, observe or end
 * @param kept whether a strategy that some criterion keeps passes through it
 */
record TreeDrawing(String label, String kind, boolean kept, List<TreeDrawing> children) {
  /** A larger drawing could not be read. The nodes nearest the root come first. */
  private static final int MOST_NODES = 600;

  private static final int MOST_CHILDREN = 100;
  private static final Pattern STEP = Pattern.compile("\\[(\\d{1,9})]");

  private record Pending(TreeNode node, String path, boolean kept, List<TreeDrawing> siblings) {}

  /** Returns the root, unless the problem has no tree or was not solved. */
  static @Nullable TreeDrawing of(DecisionProblem problem, DecisionResult result) {
    if (problem.getTree() == null || result.getStrategies() == null) {
      return null;
    }
    Set<PlannedChoice> chosen = keptChoices(result);
    List<TreeDrawing> roots = new ArrayList<>();
    Queue<Pending> queue =
        new ArrayDeque<>(List.of(new Pending(problem.getTree(), "tree", true, roots)));
    int room = MOST_NODES;
    while (!queue.isEmpty()) {
      Pending next = queue.remove();
      List<TreeNode> children = children(next.node);
      int shown = Math.min(children.size(), MOST_CHILDREN);
      shown = shown <= room ? shown : 0;
      room -= shown;
      boolean decides = decides(next.node);
      TreeDrawing drawn =
          new TreeDrawing(
              Wording.printable(label(next.node)) + (shown < children.size() ? " …" : ""),
              decides ? "decide" : children.isEmpty() ? "end" : "observe",
              next.kept,
              new ArrayList<>());
      next.siblings.add(drawn);
      for (int i = 0; i < shown; i++) {
        TreeNode child = children.get(i);
        boolean kept =
            next.kept
                && (!decides || chosen.contains(new PlannedChoice(next.path, child.getName())));
        String path = next.path + (decides ? ".decide[" : ".observe[") + i + "]";
        queue.add(new Pending(child, path, kept, drawn.children));
      }
    }
    return roots.get(0);
  }

  private static Set<PlannedChoice> keptChoices(DecisionResult result) {
    Set<String> kept = new HashSet<>();
    result.getChoices().values().forEach(kept::addAll);
    Set<PlannedChoice> chosen = new HashSet<>();
    for (Strategy strategy : result.getStrategies()) {
      if (kept.contains(strategy.getName())) {
        chosen.addAll(strategy.getChoices());
      }
    }
    return chosen;
  }

  /** Puts a node's path into words, such as {@code After survey > survey=good}. */
  static String place(TreeNode root, String path) {
    List<String> steps = new ArrayList<>();
    TreeNode node = root;
    for (Matcher step = STEP.matcher(path); step.find(); ) {
      int position = Integer.parseInt(step.group(1));
      if (position >= children(node).size()) {
        return "At " + path;
      }
      node = children(node).get(position);
      steps.add(title(node));
    }
    return steps.isEmpty() ? "At the start" : "After " + String.join(" > ", steps);
  }

  static boolean decides(TreeNode node) {
    return node.getDecide() != null && !node.getDecide().isEmpty();
  }

  static List<TreeNode> children(TreeNode node) {
    return decides(node) ? node.getDecide() : requireNonNullElse(node.getObserve(), List.of());
  }

  private static String title(TreeNode node) {
    return requireNonNullElse(
        node.getName(), String.join(" or ", requireNonNullElse(node.getEvent(), List.of())));
  }

  private static String label(TreeNode node) {
    String label = title(node);
    if (node.getProbability() != null) {
      label += " (" + Wording.percent(node.getProbability()) + ")";
    } else if (node.getLower() != null || node.getUpper() != null) {
      label +=
          " (%s to %s)"
              .formatted(
                  Wording.percent(requireNonNullElse(node.getLower(), 0.0)),
                  Wording.percent(requireNonNullElse(node.getUpper(), 1.0)));
    }
    double reward = node.getReward();
    return reward == 0 ? label : label + (reward > 0 ? " +" : " ") + number(reward);
  }
}
