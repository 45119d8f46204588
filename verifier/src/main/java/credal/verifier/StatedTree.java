package credal.verifier;

import static credal.verifier.Rejection.require;
import static java.util.Objects.requireNonNullElse;

import credal.schemas.Assessment;
import credal.schemas.TreeNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A problem's tree, with the states that reach each node and the assessments on its branches. */
final class StatedTree {
  private static final int MAX_DEPTH = 200;

  final Node root;
  final Map<String, Assessment> assessments = new LinkedHashMap<>();

  /** The greatest absolute utility at the end of any path. */
  double largest;

  private final DistinctNames states;

  /**
   * A node that some state reaches.
   *
   * @param label a choice's name, or an event in words
   * @param total the sum of the rewards from the root
   */
  record Node(
      String path,
      String label,
      List<Integer> reach,
      double total,
      boolean decides,
      List<Node> children) {}

  StatedTree(TreeNode tree, DistinctNames states) {
    this.states = states;
    root = node(tree, "tree", "", states.positions(), 0, 1);
  }

  private Node node(
      TreeNode stated, String path, String label, List<Integer> reach, double before, int depth) {
    require(depth <= MAX_DEPTH, "the tree is more than " + MAX_DEPTH + " nodes deep");
    List<TreeNode> choices = requireNonNullElse(stated.getDecide(), List.of());
    List<TreeNode> branches = requireNonNullElse(stated.getObserve(), List.of());
    require(choices.isEmpty() || branches.isEmpty(), path + " both decides and observes");
    double total = before + stated.getReward();
    List<Node> children = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (TreeNode choice : choices) {
      String place = path + ".decide[" + children.size() + "]";
      require(
          choice.getName() != null && names.add(choice.getName()),
          place + " has no name of its own");
      children.add(node(choice, place, choice.getName(), reach, total, depth + 1));
    }
    Set<Integer> left = new HashSet<>(reach);
    for (int i = 0; i < branches.size(); i++) {
      TreeNode branch = branches.get(i);
      String place = path + ".observe[" + i + "]";
      require(branch.getEvent() != null, place + " has no event");
      Set<Integer> event = new HashSet<>(states.positions(branch.getEvent()));
      List<Integer> taken = reach.stream().filter(event::contains).toList();
      require(taken.stream().allMatch(left::remove), place + " shares a state with a sibling");
      assess(place, branch, taken, reach);
      if (!taken.isEmpty()) {
        children.add(
            node(branch, place, String.join(" or ", branch.getEvent()), taken, total, depth + 1));
      }
    }
    require(branches.isEmpty() || left.isEmpty(), path + " has no branch for some state");
    largest = children.isEmpty() ? Math.max(largest, Math.abs(total)) : largest;
    return new Node(path, label, reach, total, !choices.isEmpty(), children);
  }

  private void assess(String place, TreeNode branch, List<Integer> event, List<Integer> given) {
    boolean precise = branch.getProbability() != null;
    Double lower = precise ? branch.getProbability() : branch.getLower();
    Double upper = precise ? branch.getProbability() : branch.getUpper();
    if (lower != null || upper != null) {
      assessments.put(place, new Assessment(null, names(event), lower, upper, names(given)));
    }
  }

  private List<String> names(List<Integer> positions) {
    return positions.stream().map(states.all::get).toList();
  }
}
