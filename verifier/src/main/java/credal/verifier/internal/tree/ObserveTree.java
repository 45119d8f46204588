package credal.verifier.internal.tree;

import static credal.verifier.internal.support.Rejection.require;

import credal.schemas.Assessment;
import credal.schemas.DecisionProblem;
import credal.schemas.DroppedPlan;
import credal.schemas.TreeNode;
import credal.verifier.internal.belief.StatedBelief;
import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.DistinctNames;
import credal.verifier.internal.support.Rejection;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A tree over states, with those that reach each node. */
public final class ObserveTree extends StatedTree {
  /** The problem's belief, with the assessments on the branches. */
  public final StatedBelief belief;

  private final Map<String, Assessment> assessments = new LinkedHashMap<>();
  private final double largest;
  private final DistinctNames states;
  private final Node root;

  public ObserveTree(DecisionProblem problem, DistinctNames states) {
    this.states = states;
    root = node(problem.getTree(), "tree", "", states.positions(), 0, 1);
    largest = root.largest();
    belief = new StatedBelief(problem.getBelief(), assessments, states);
  }

  @Override
  Node root() {
    return root;
  }

  @Override
  Gambles strategies(List<List<Node>> leaves) {
    return plans(root, leaves);
  }

  /** Off the node all get the largest utility, as the threshold for a tie grows with it. */
  @Override
  Gambles plans(Node from, List<List<Node>> leaves) {
    return new Gambles(leaves.stream().map(this::payoffs).toList(), belief);
  }

  @Override
  void checkWholeBranch(Node decision, Node choice, DroppedPlan reason) {
    throw new Rejection(
        "it was too large to list, and was dropped with no proof that can be checked");
  }

  private BigDecimal[] payoffs(List<Node> leaves) {
    BigDecimal[] payoffs = new BigDecimal[states.size()];
    Arrays.fill(payoffs, Decimals.of(largest));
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
