package credal.verifier.internal.tree;

import static credal.verifier.internal.support.Rejection.require;

import credal.schemas.Assessment;
import credal.schemas.TreeNode;
import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.DistinctNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A tree over states, with those that reach each node and the assessments on its branches. */
public final class ObserveTree extends StatedTree {
  public final Map<String, Assessment> assessments = new LinkedHashMap<>();

  private final DistinctNames states;
  private final Node root;

  public ObserveTree(TreeNode tree, DistinctNames states) {
    this.states = states;
    root = node(tree, "tree", "", states.positions(), 0, 1);
  }

  @Override
  Node root() {
    return root;
  }

  @Override
  BigDecimal[] payoffs(List<Node> leaves, double elsewhere) {
    BigDecimal[] payoffs = new BigDecimal[states.size()];
    Arrays.fill(payoffs, Decimals.of(elsewhere));
    for (Node leaf : leaves) {
      BigDecimal total = Decimals.of(leaf.total());
      leaf.reach().forEach(state -> payoffs[state] = total);
    }
    return payoffs;
  }

  @Override
  List<Double> listed(BigDecimal[] payoffs) {
    return Decimals.doubles(payoffs);
  }

  private Node node(
      TreeNode stated, String path, String label, List<Integer> reach, double before, int depth) {
    List<TreeNode> next = Node.childrenOf(stated, path, depth);
    require(!Node.any(stated.getChance()), path + " is a chance node, but the problem has states");
    boolean decides = Node.any(stated.getDecide());
    List<TreeNode> branches = decides ? List.of() : next;
    double total = before + stated.getReward();
    List<Node> children = new ArrayList<>();
    for (int i = 0; decides && i < next.size(); i++) {
      TreeNode choice = next.get(i);
      children.add(
          node(choice, path + ".decide[" + i + "]", choice.getName(), reach, total, depth + 1));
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
    return new Node(path, label, reach, total, decides, children);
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
