package credal.solver.internal.tree;

import credal.solver.Decision;
import credal.solver.internal.belief.Draw;
import credal.solver.internal.belief.ProbabilityIntervals;
import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.support.SignificantDigits;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * For each node of a chance tree, the best lower and the best upper expectation of any plan from
 * there on, with the node's own reward. More is better. With exact probabilities both are the
 * rolled-back value.
 */
public final class Rollback {
  private final Function<Draw, ProbabilityIntervals> bounds;
  private final double sign;
  private final double[] lower;
  private final double[] upper;
  private final double[] size;

  public Rollback(
      CheckedNode root, Function<Draw, ProbabilityIntervals> bounds, boolean costs, Tally tally) {
    this.bounds = bounds;
    sign = costs ? -1 : 1;
    tally.spend(32L * root.end);
    lower = new double[root.end];
    upper = new double[root.end];
    size = new double[root.end];
    roll(root);
  }

  private void roll(CheckedNode node) {
    int at = node.index;
    if (node.draw != null) {
      ProbabilityIntervals intervals = bounds.apply(node.draw);
      double[] lowers = new double[node.branches.size()];
      double[] negatedUppers = new double[lowers.length];
      for (int k = 0; k < lowers.length; k++) {
        CheckedNode branch = node.branches.get(k);
        if (intervals.isPossible(k)) {
          roll(branch);
          lowers[k] = lower(branch);
          negatedUppers[k] = -upper(branch);
          size[at] = Math.max(size[at], size(branch));
        }
      }
      lower[at] = intervals.lowerExpectation(lowers);
      upper[at] = -intervals.lowerExpectation(negatedUppers);
    } else if (node.decides()) {
      lower[at] = Double.NEGATIVE_INFINITY;
      upper[at] = Double.NEGATIVE_INFINITY;
      for (CheckedNode choice : node.children) {
        roll(choice);
        lower[at] = Math.max(lower[at], lower(choice));
        upper[at] = Math.max(upper[at], upper(choice));
        size[at] = Math.max(size[at], size(choice));
      }
    }
    lower[at] += sign * node.reward();
    upper[at] += sign * node.reward();
    size[at] += Math.abs(node.reward());
  }

  public double lower(CheckedNode node) {
    return lower[node.index];
  }

  public double upper(CheckedNode node) {
    return upper[node.index];
  }

  /** Returns the most that the rewards from a node on can add up to, signs aside. */
  public double size(CheckedNode node) {
    return size[node.index];
  }

  double upperWithEarlierRewards(CheckedNode node) {
    return upper(node) + (node.isRoot() ? 0 : sign * node.parent().total);
  }

  /** Returns a choice's worth in the problem's sign. */
  Decision.Choice describe(CheckedNode choice, boolean kept) {
    double one = SignificantDigits.withinRange(sign * lower(choice), size(choice));
    double other = SignificantDigits.withinRange(sign * upper(choice), size(choice));
    return new Decision.Choice(choice.label(), kept, Math.min(one, other), Math.max(one, other));
  }

  /**
   * Names the plan that leads to a node, and elsewhere makes the choice of best lower expectation.
   */
  public String nameOfBestThrough(CheckedNode target) {
    CheckedNode root = target;
    while (!root.isRoot()) {
      root = root.parent();
    }
    List<CheckedNode> chosen = new ArrayList<>();
    choose(root, target, chosen);
    return new Plan(chosen).name(root);
  }

  private void choose(CheckedNode node, CheckedNode target, List<CheckedNode> chosen) {
    if (node.decides()) {
      CheckedNode choice =
          node.children.stream()
              .filter(child -> child.index <= target.index && target.index < child.end)
              .findAny()
              .orElseGet(() -> bestChoice(node));
      chosen.add(choice);
      choose(choice, target, chosen);
    } else {
      node.children.forEach(branch -> choose(branch, target, chosen));
    }
  }

  /** Returns the first choice with the best lower expectation. */
  public CheckedNode bestChoice(CheckedNode decision) {
    CheckedNode best = decision.children.get(0);
    for (CheckedNode choice : decision.children) {
      best = lower(choice) > lower(best) ? choice : best;
    }
    return best;
  }
}
