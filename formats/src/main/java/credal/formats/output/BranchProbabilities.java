package credal.formats.output;

import credal.common.text.Wording;
import credal.schemas.TreeNode;
import java.util.ArrayList;
import java.util.List;

/** Puts a distribution over a chance tree into words, naming the nodes where it had any freedom. */
final class BranchProbabilities {
  private static final int MOST_NODES = 20;
  private static final double NOISE = 1e-9;

  private final List<Fork> forks = new ArrayList<>();
  private int branches;

  /** A chance node, the way to it, and where each child's number stands in a distribution. */
  private record Fork(TreeNode node, String path, List<Integer> positions) {}

  private final TreeNode root;

  BranchProbabilities(TreeNode root) {
    this.root = root;
    visit(root, "");
  }

  String inWords(List<Double> probabilities) {
    if (probabilities.size() != branches) {
      return "not a distribution over this tree";
    }
    List<Fork> moved = forks.stream().filter(fork -> !isAsStated(fork, probabilities)).toList();
    if (moved.isEmpty()) {
      return "the probabilities as stated";
    }
    List<String> sentences = new ArrayList<>();
    moved.stream().limit(MOST_NODES).forEach(fork -> sentences.add(inWords(fork, probabilities)));
    if (moved.size() > MOST_NODES) {
      sentences.add("--json has the other nodes.");
    } else if (moved.size() < forks.size()) {
      sentences.add("Elsewhere as stated.");
    }
    return String.join(" ", sentences);
  }

  private void visit(TreeNode node, String path) {
    Fork fork = new Fork(node, path, new ArrayList<>());
    if (TreePaths.isChance(node)) {
      forks.add(fork);
    }
    List<TreeNode> children = TreePaths.children(node);
    for (int i = 0; i < children.size(); i++) {
      if (TreePaths.isChance(node)) {
        fork.positions.add(branches++);
      }
      visit(children.get(i), path + "[" + i + "]");
    }
  }

  private static boolean isAsStated(Fork fork, List<Double> probabilities) {
    int unstated = 0;
    for (int i = 0; i < fork.positions.size(); i++) {
      Double stated = fork.node.getChance().get(i).getProbability();
      if (stated == null) {
        unstated++;
      } else if (Math.abs(stated - probabilities.get(fork.positions.get(i))) > NOISE * stated) {
        return false;
      }
    }
    return unstated <= 1;
  }

  private String inWords(Fork fork, List<Double> probabilities) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < fork.positions.size(); i++) {
      double probability = probabilities.get(fork.positions.get(i));
      if (probability >= 1e-15) {
        parts.add(
            TreePaths.title(fork.node.getChance().get(i)) + " " + Wording.number(probability));
      }
    }
    return TreePaths.place(root, fork.path) + ": " + String.join(", ", parts) + ".";
  }
}
