package credal.verifier.internal.tree;

import static credal.verifier.internal.support.Rejection.require;
import static java.util.Objects.requireNonNull;

import credal.schemas.Belief;
import credal.schemas.Conflict;
import credal.schemas.DecisionProblem;
import credal.schemas.DroppedPlan;
import credal.schemas.Multiplier;
import credal.schemas.TreeNode;
import credal.verifier.internal.belief.Loosening;
import credal.verifier.internal.belief.StatedBelief;
import credal.verifier.internal.support.Rejection;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A tree of chance nodes. A history is a run of chance outcomes from the root. They are numbered,
 * with 0 for the empty one.
 */
public final class ChanceTree extends StatedTree {
  private record Event(int history, String variable) {}

  private final DecisionProblem problem;
  private final Loosening loosening;
  private final List<Draw> byHistory = new ArrayList<>();
  private final Map<Event, Draw> shared = new HashMap<>();
  private final Map<String, Draw> byPath = new HashMap<>();
  private final Set<String> variablesOnPath = new HashSet<>();
  private final Node whole;
  private @Nullable Node reachable;
  private int branches;

  public ChanceTree(DecisionProblem problem) {
    this.problem = problem;
    Belief stated = problem.getBelief();
    require(
        problem.getGiven() == null
            && stated.equals(
                Belief.newBuilder()
                    .setRounding(stated.getRounding())
                    .setDoubt(stated.getDoubt())
                    .build()),
        "a chance tree can have nothing given, and no belief but rounding and doubt");
    loosening = Loosening.of(stated);
    whole = node(problem.getTree(), "tree", "", 0, 0, 1);
  }

  private Node node(
      TreeNode stated, String path, String label, int history, double before, int depth) {
    List<TreeNode> next = Node.childrenOf(stated, path, depth);
    require(!Node.any(stated.getObserve()), path + " observes, but the problem has no states");
    boolean decides = Node.any(stated.getDecide());
    Draw draw = decides || next.isEmpty() ? null : draw(stated, path, history);
    String variable = draw == null ? null : stated.getVariable();
    require(variable == null || variablesOnPath.add(variable), path + " meets its variable again");
    double total = before + stated.getReward();
    int[] places = new int[next.size()];
    List<Node> children = new ArrayList<>();
    for (TreeNode child : next) {
      int after = history;
      if (draw != null) {
        int branch = draw.branches.position(child.getName());
        places[branch] = branches++;
        after = draw.first + branch;
      }
      String place = path + (decides ? ".decide[" : ".chance[") + children.size() + "]";
      children.add(node(child, place, child.getName(), after, total, depth + 1));
    }
    if (draw != null) {
      draw.places.add(places);
      variablesOnPath.remove(variable);
    }
    return new Node(path, label, List.of(history), total, decides, children);
  }

  private Draw draw(TreeNode stated, String path, int history) {
    Draw draw =
        stated.getVariable() == null
            ? newDraw(stated, history)
            : shared.computeIfAbsent(
                new Event(history, stated.getVariable()), first -> newDraw(stated, history));
    Rejection.at(path, () -> draw.add(stated.getChance()));
    byPath.put(path, draw);
    return draw;
  }

  private Draw newDraw(TreeNode stated, int history) {
    Draw draw = new Draw(history, byHistory.size() + 1, stated.getChance(), loosening);
    byHistory.addAll(Collections.nCopies(draw.branches.size(), draw));
    return draw;
  }

  private Node reachable(Node node) {
    Draw draw = byPath.get(node.path());
    List<Node> children =
        node.children().stream()
            .filter(
                child ->
                    draw == null || draw.intervals().allows(draw.branches.position(child.label())))
            .map(this::reachable)
            .toList();
    require(draw == null || !children.isEmpty(), "no branch of " + node.path() + " can happen");
    return new Node(
        node.path(), node.label(), node.reach(), node.total(), node.decides(), children);
  }

  /** Checks the conflict as one among intervals on the branches of the node that it names. */
  public void checkSureLoss(Conflict conflict) {
    require(!conflict.getStakes().isEmpty(), "the conflict has no stakes");
    String path =
        conflict.getStakes().get(0).getConstraint().replaceFirst("\\.chance\\[\\d+]\\.\\w+$", "");
    Node node =
        whole
            .andBelow()
            .filter(each -> each.path().equals(path) && byPath.containsKey(path))
            .findAny()
            .orElseThrow(() -> new Rejection("the tree has no chance node " + path));
    Draw draw = drawAt(node);
    Map<String, String> names = new HashMap<>();
    for (Node child : node.children()) {
      for (String side : List.of(".lower", ".upper")) {
        names.put(
            child.path() + side,
            "intervals" + side + "[" + draw.branches.position(child.label()) + "]");
      }
    }
    List<Multiplier> stakes = new ArrayList<>();
    for (Multiplier stake : conflict.getStakes()) {
      String name = names.get(stake.getConstraint());
      require(name != null, stake.getConstraint() + " is no bound on a branch of " + path);
      stakes.add(new Multiplier(name, stake.getWeight()));
    }
    Belief bounds = Belief.newBuilder().setIntervals(draw.intervals().bounds()).build();
    new StatedBelief(bounds, Map.of(), draw.branches)
        .checkSureLoss(new Conflict(stakes, conflict.getLoss()));
  }

  Draw drawAt(Node chance) {
    return requireNonNull(byPath.get(chance.path()));
  }

  @Override
  Node root() {
    if (reachable == null) {
      reachable = reachable(whole);
    }
    return reachable;
  }

  @Override
  Gambles strategies(List<List<Node>> leaves) {
    return gambles(root(), leaves, root().andBelow());
  }

  /** Plans are compared once their node is reached, which every distribution must then allow. */
  @Override
  Gambles plans(Node from, List<List<Node>> leaves) {
    requirePositiveProbability(from);
    return gambles(from, leaves, leaves.stream().flatMap(List::stream));
  }

  @Override
  void checkWholeBranch(Node decision, Node choice, DroppedPlan reason) {
    requirePositiveProbability(decision);
    BranchLead.check(problem, this, decision, choice, reason);
  }

  private void requirePositiveProbability(Node node) {
    for (int history = node.history(); history > 0; history = drawMaking(history).before) {
      Draw draw = drawMaking(history);
      require(
          draw.intervals().ensures(history - draw.first),
          "it is dropped at a node that may never be reached");
    }
  }

  /** Takes only the draws that lie on the way from one node to some others. */
  private Gambles gambles(Node from, List<List<Node>> leaves, Stream<Node> ends) {
    Set<Draw> draws = new TreeSet<>(Comparator.comparingInt(draw -> draw.first));
    ends.forEach(
        end -> {
          int history = end.history();
          while (history != from.history() && draws.add(drawMaking(history))) {
            history = drawMaking(history).before;
          }
        });
    ChanceBelief belief = new ChanceBelief(from.history(), draws, branches);
    return new Gambles(leaves.stream().map(belief::payoffs).toList(), belief);
  }

  private Draw drawMaking(int history) {
    return byHistory.get(history - 1);
  }

  @Override
  List<Double> listed(BigDecimal[] payoffs) {
    return List.of();
  }
}
