package credal.verifier.internal.tree;

import static credal.verifier.internal.support.Decimals.vector;
import static credal.verifier.internal.support.Rejection.require;
import static java.util.Objects.requireNonNullElse;

import credal.schemas.TreeNode;
import credal.verifier.internal.belief.Intervals;
import credal.verifier.internal.belief.Loosening;
import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.DistinctNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One event of a chance tree after one history: a node, or the nodes there that share a variable.
 */
final class Draw {
  /** The history that it follows. */
  final int before;

  /** The history that its first branch makes. The others' follow in order. */
  final int first;

  final DistinctNames branches;

  /** For each of its nodes, where each branch stands in a result's distribution. */
  final List<int[]> places = new ArrayList<>();

  private final Map<Integer, List<Double>> stated = new HashMap<>();
  private final Loosening loosening;
  private @Nullable Intervals intervals;

  Draw(int before, int first, List<TreeNode> children, Loosening loosening) {
    this.before = before;
    this.first = first;
    this.loosening = loosening;
    branches = new DistinctNames("branch", children.stream().map(TreeNode::getName).toList());
  }

  /** Takes in what one of its nodes says. */
  void add(List<TreeNode> children) {
    require(children.size() == branches.size(), "its variable has other branches elsewhere");
    for (TreeNode child : children) {
      int branch = branches.position(child.getName());
      Double lower = child.getProbability() == null ? child.getLower() : child.getProbability();
      Double upper = child.getProbability() == null ? child.getUpper() : child.getProbability();
      if (lower != null || upper != null) {
        List<Double> bounds =
            List.of(requireNonNullElse(lower, 0.0) + 0, requireNonNullElse(upper, 1.0) + 0);
        require(
            stated.computeIfAbsent(branch, unstated -> bounds).equals(bounds),
            "its variable has other probabilities elsewhere");
      }
    }
  }

  /** Returns its bounds, once all its nodes are added. */
  Intervals intervals() {
    if (intervals == null) {
      intervals = new Intervals(side(0), side(1), loosening);
    }
    return intervals;
  }

  private List<Double> side(int side) {
    return branches.positions().stream()
        .map(branch -> stated.getOrDefault(branch, List.of(0.0, 1.0)).get(side))
        .toList();
  }

  /** Checks the probabilities that a distribution gives its branches, and returns them. */
  BigDecimal[] probabilities(BigDecimal[] all) {
    BigDecimal[] own = vector(branches.size(), branch -> all[places.get(0)[branch]]);
    for (int[] node : places) {
      require(
          Arrays.equals(own, vector(own.length, branch -> all[node[branch]])),
          "it gives one variable two sets of probabilities");
    }
    require(Decimals.addsUpToOne(own, 1e-9), "a node's probabilities do not add up to 1");
    require(intervals().admit(own), "it breaks the bounds on a node's branches");
    BigDecimal[] possible =
        vector(own.length, i -> intervals().allows(i) ? own[i] : BigDecimal.ZERO);
    return Decimals.share(BigDecimal.ONE, possible);
  }

  /** Returns the gamble that a value for each of a node's branches makes. */
  BigDecimal[] gamble(Node chance, Function<Node, BigDecimal> value) {
    BigDecimal[] gamble = Decimals.zeros(branches.size());
    chance
        .children()
        .forEach(child -> gamble[branches.position(child.label())] = value.apply(child));
    return gamble;
  }

  /** Returns the least that a gamble pays on a branch that plays a part. */
  BigDecimal least(BigDecimal[] gamble) {
    return Decimals.min(
        IntStream.range(0, gamble.length)
            .filter(intervals()::allows)
            .mapToObj(branch -> gamble[branch])
            .toArray(BigDecimal[]::new));
  }

  BigDecimal lowerExpectation(BigDecimal[] gamble) {
    // A branch that plays no part must not look cheap for having no payoff.
    BigDecimal most = least(Decimals.negate(gamble)).negate();
    return intervals()
        .lowerExpectation(vector(gamble.length, i -> intervals().allows(i) ? gamble[i] : most));
  }
}
