package credal.solver.blackbox;

import credal.solver.TreeNode;
import java.util.ArrayList;
import java.util.List;

/** A small tree, rich in ties and in branches that may never happen, and its full table. */
final class RandomTree {
  final TreeNode root;
  final List<double[]> strategies;
  final List<Spec.Bet> assessments = new ArrayList<>();

  private final Dice dice;
  private final List<String> states;

  /** A node, and each of its strategies' rewards from there on. */
  private record Drawn(TreeNode node, List<double[]> table) {}

  RandomTree(Dice dice, List<String> states) {
    this.dice = dice;
    this.states = states;
    Drawn drawn;
    do {
      assessments.clear();
      drawn = draw(TreeNode.root(), states, 4, dice.oneIn(2));
    } while (drawn.table.size() > 150);
    root = drawn.node;
    strategies = drawn.table;
  }

  private Drawn draw(TreeNode start, List<String> reach, int depth, boolean decides) {
    int reward = dice.between(-2, 2);
    Drawn below =
        depth == 0 || (depth < 3 && dice.oneIn(4))
            ? new Drawn(start, List.<double[]>of(new double[states.size()]))
            : decides ? decide(start, reach, depth) : observe(start, reach, depth);
    below.table.forEach(row -> reach.forEach(state -> row[states.indexOf(state)] += reward));
    return new Drawn(below.node.reward(reward), below.table);
  }

  private Drawn decide(TreeNode start, List<String> reach, int depth) {
    List<TreeNode> choices = new ArrayList<>();
    List<double[]> table = new ArrayList<>();
    for (int i = dice.between(1, 3); i > 0; i--) {
      Drawn choice = draw(TreeNode.choice("c" + i), reach, depth - 1, dice.oneIn(5));
      choices.add(choice.node);
      table.addAll(choice.table);
    }
    return new Drawn(start.decide(choices), table);
  }

  private Drawn observe(TreeNode start, List<String> reach, int depth) {
    List<TreeNode> branches = new ArrayList<>();
    List<double[]> table = List.<double[]>of(new double[states.size()]);
    List<String> left = dice.shuffled(reach);
    while (!left.isEmpty()) {
      List<String> event = left.subList(0, dice.between(1, (left.size() + 1) / 2));
      left = left.subList(event.size(), left.size());
      TreeNode branch = TreeNode.event(event);
      if (dice.oneIn(5)) {
        double lower = dice.oneOf(0, 0.05, 0.2);
        double upper = dice.oneOf(0.7, 1, 1);
        branch = branch.between(lower, upper);
        assessments.add(new Spec.Bet(null, List.copyOf(event), lower, upper, List.copyOf(reach)));
      }
      Drawn drawn = draw(branch, event, depth - 1, !dice.oneIn(5));
      branches.add(drawn.node);
      List<double[]> sums = new ArrayList<>();
      for (double[] first : table) {
        drawn.table.forEach(
            second -> sums.add(Dice.vector(first.length, s -> first[s] + second[s])));
      }
      table = sums;
    }
    return new Drawn(start.observe(branches), table);
  }
}
