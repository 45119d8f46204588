package credal.solver.internal.tree;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.input.CheckedNode;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Order;
import java.util.Arrays;

/**
 * Puts a floor under a rival's lead over every plan of a branch, without listing those plans. From
 * the leaves up, it builds one gamble whose expectation is never above any such lead. At a
 * decision, that gamble is the least of its choices' conditional lower expectations.
 */
final class BranchBound {
  private static final int MOST_STEPS = 50;
  private static final double CLOSE = 1e-10;

  private final CredalSet set;
  private final double[] rival;
  private final double sign;

  /** Each state's place among the given states, or -1. */
  private final int[] places;

  private final double[] lead;
  private final double[] gamble;

  /** What the conditional lower expectations may have overstated, all told. */
  private double slack;

  BranchBound(CheckedProblem problem, CredalSet set, double[] rival) {
    this.set = set;
    this.rival = rival;
    sign = problem.costs() ? -1 : 1;
    int[] given = problem.given() == null ? Order.natural(rival.length) : problem.given();
    places = new int[rival.length];
    Arrays.fill(places, -1);
    for (int place = 0; place < given.length; place++) {
      places[given[place]] = place;
    }
    lead = new double[given.length];
    gamble = new double[given.length];
  }

  double leastLeadOver(CheckedNode branch) {
    bound(branch);
    if (!Double.isFinite(Kernels.FASTEST.size(lead))) {
      return Double.NEGATIVE_INFINITY;
    }
    set.minimise(lead, CredalSet.NO_THRESHOLD);
    return set.floor() - slack;
  }

  private void bound(CheckedNode node) {
    set.tally().spend(node.reach.length);
    if (node.children.isEmpty()) {
      for (int state : node.reach) {
        if (places[state] >= 0) {
          lead[places[state]] = sign * (rival[state] - node.total);
        }
      }
    } else if (!node.decides() || node.children.size() == 1) {
      node.children.forEach(this::bound);
    } else {
      int[] event = Arrays.stream(node.reach).map(s -> places[s]).filter(p -> p >= 0).toArray();
      double least = Double.POSITIVE_INFINITY;
      for (CheckedNode choice : node.children) {
        bound(choice);
        least = Math.min(least, lowerGiven(event));
      }
      for (int place : event) {
        lead[place] = least;
      }
    }
  }

  /** Dinkelbach's iteration, for the greatest v with E[1_event (lead - v)] never negative. */
  private double lowerGiven(int[] event) {
    double value = Arrays.stream(event).mapToDouble(place -> lead[place]).max().orElse(0);
    Arrays.fill(gamble, 0);
    for (int step = 1; ; step++) {
      for (int place : event) {
        gamble[place] = lead[place] - value;
      }
      double size = Kernels.FASTEST.size(gamble);
      if (size == 0 || !Double.isFinite(size)) {
        return size == 0 ? value : Double.NEGATIVE_INFINITY;
      }
      set.minimise(gamble, CredalSet.NO_THRESHOLD);
      if (set.ceiling() >= -CLOSE * size || step == MOST_STEPS) {
        slack += Math.max(0, -set.floor());
        return value;
      }
      double[] witness = set.witness();
      value += set.ceiling() / Arrays.stream(event).mapToDouble(place -> witness[place]).sum();
    }
  }
}
