package credal.solver.blackbox;

import credal.solver.Problem;
import credal.solver.TreeNode;
import credal.solver.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A small chance tree, which can also be written with one variable for each draw. */
final class RandomChanceTree {
  enum Kind {
    EXACT,
    RANGES,
    MAYBE_NEVER
  }

  private static final int MOST_STATES = 48;

  /** By history and variable: the name of the draw's own variable, and its outcomes' bounds. */
  final Map<String, Event> events = new LinkedHashMap<>();

  private final Node root;
  private final Dice dice;
  private final Kind kind;
  private int states = 1;
  private int nodes;

  record Event(String name, double[] lower, double[] upper) {}

  private record Node(double reward, String variable, Event event, List<Node> children) {}

  RandomChanceTree(Dice dice, Kind kind) {
    this.dice = dice;
    this.kind = kind;
    root = draw("", 4, !dice.oneIn(6));
  }

  private Node draw(String history, int depth, boolean decides) {
    double reward = dice.between(-4000, 4000) / 100.0;
    List<Node> children = new ArrayList<>();
    if (depth == 0 || ++nodes > 16) {
      return new Node(reward, null, null, children);
    }
    if (decides) {
      for (int i = dice.between(2, 3); i > 0; i--) {
        children.add(draw(history, dice.oneIn(5) ? 0 : depth - 1, dice.oneIn(6)));
      }
      return new Node(reward, null, null, children);
    }
    String variable = dice.oneIn(3) ? "own" + nodes : "shared" + history.length();
    if (!events.containsKey(history + variable) && 2 * states > MOST_STATES) {
      return new Node(reward, null, null, children);
    }
    Event event = events.computeIfAbsent(history + variable, key -> newEvent());
    for (int k = 0; k < event.lower.length; k++) {
      children.add(draw(history + event.name + k, depth - 1, !dice.oneIn(3)));
    }
    return new Node(reward, variable, event, children);
  }

  private Event newEvent() {
    int count = 3 * states <= MOST_STATES && dice.oneIn(3) ? 3 : 2;
    states *= count;
    double[] centre = Dice.rescaled(Dice.vector(count, k -> 0.2 + dice.uniform()));
    double width = kind == Kind.EXACT ? 0 : dice.oneOf(0, 0.1, 0.4, kind == Kind.RANGES ? 0.6 : 1);
    return new Event(
        "v" + events.size(),
        Dice.vector(count, k -> centre[k] * (1 - width)),
        Dice.vector(count, k -> Math.min(1, centre[k] * (1 + width))));
  }

  Problem.Builder withChance() {
    return Problem.builder().tree(write(root, TreeNode.root(), true));
  }

  Problem.Builder withVariables() {
    List<Variable> variables = new ArrayList<>(List.of(new Variable("none", List.of("b0"))));
    events
        .values()
        .forEach(
            event ->
                variables.add(
                    new Variable(
                        event.name,
                        IntStream.range(0, event.lower.length).mapToObj(k -> "b" + k).toList())));
    return Problem.overVariables(variables).tree(write(root, TreeNode.root(), false));
  }

  private static TreeNode write(Node node, TreeNode start, boolean chance) {
    List<TreeNode> children = new ArrayList<>();
    for (int k = 0; k < node.children.size(); k++) {
      TreeNode child =
          node.event == null
              ? TreeNode.choice("c" + k)
              : (chance ? TreeNode.branch("b" + k) : TreeNode.event(node.event.name + "=b" + k))
                  .between(node.event.lower[k], node.event.upper[k]);
      children.add(write(node.children.get(k), child, chance));
    }
    TreeNode made = start.reward(node.reward);
    return node.event == null
        ? made.decide(children)
        : chance ? made.variable(node.variable).chance(children) : made.observe(children);
  }

  /** Returns the bounds behind a branch's path, and its position among them. */
  Map.Entry<Event, Integer> branchAt(String path) {
    Node node = root;
    Map.Entry<Event, Integer> branch = null;
    for (String step : path.substring("tree".length()).split("]")) {
      int position = Integer.parseInt(step.substring(step.indexOf('[') + 1));
      branch = node.event == null ? null : Map.entry(node.event, position);
      node = node.children.get(position);
    }
    return branch;
  }
}
