package credal.solver.internal.tree;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.belief.ChanceModel;
import credal.solver.internal.belief.Draw;
import credal.solver.internal.belief.History;
import credal.solver.internal.belief.ProbabilityIntervals;
import credal.solver.internal.criteria.UtilityTable;
import credal.solver.internal.input.CheckedNode;
import java.util.Arrays;
import java.util.Iterator;

/** What one plan of a chance tree pays from some history on, with more being better. Immutable. */
final class Payoffs {
  private static final Payoffs[] NO_OUTCOMES = {};

  /** The node where the plan's first choices lead: a chance node, or the end of a path. */
  final CheckedNode first;

  /** The lower and upper expectation. */
  final double lower;

  final double upper;

  /** The least and the greatest payoff. */
  final double least;

  final double most;

  /** How many nodes the plan passes. */
  final int size;

  /** By the outcome of the first node's draw. One that cannot happen repeats one that can. */
  private final Payoffs[] outcomes;

  private Payoffs(CheckedNode end, double payoff) {
    first = end;
    outcomes = NO_OUTCOMES;
    lower = payoff;
    upper = payoff;
    least = payoff;
    most = payoff;
    size = 1;
  }

  private Payoffs(CheckedNode node, Payoffs[] outcomes, ProbabilityIntervals bounds) {
    first = node;
    this.outcomes = outcomes;
    double[] lowers = new double[outcomes.length];
    double[] negatedUppers = new double[outcomes.length];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    int count = 1;
    for (int k = 0; k < outcomes.length; k++) {
      lowers[k] = outcomes[k].lower;
      negatedUppers[k] = -outcomes[k].upper;
      low = Math.min(low, outcomes[k].least);
      high = Math.max(high, outcomes[k].most);
      count += bounds.isPossible(k) ? outcomes[k].size : 0;
    }
    lower = bounds.lowerExpectation(lowers);
    upper = -bounds.lowerExpectation(negatedUppers);
    least = low;
    most = high;
    size = count;
  }

  /** Takes the problem's sign. A decision that the plan has not come to yet pays nothing. */
  static Payoffs of(Plan plan, CheckedNode from, ChanceModel model, double sign) {
    return follow(from, plan.chosen().iterator(), model, sign);
  }

  private static Payoffs follow(
      CheckedNode node, Iterator<CheckedNode> choices, ChanceModel model, double sign) {
    if (node.decides() && choices.hasNext()) {
      return follow(choices.next(), choices, model, sign);
    }
    if (node.draw == null) {
      return new Payoffs(node, sign * node.total);
    }
    Payoffs[] outcomes = new Payoffs[node.branches.size()];
    Payoffs last = null;
    for (CheckedNode child : node.children) {
      last = follow(child, choices, model, sign);
      outcomes[requireNonNull(child.outcome).position()] = last;
    }
    for (int k = 0; k < outcomes.length; k++) {
      outcomes[k] = outcomes[k] == null ? requireNonNull(last) : outcomes[k];
    }
    return new Payoffs(node, outcomes, model.bounds(node.draw));
  }

  /** Tells whether the same draw comes first here and at another node. */
  boolean sharesDrawWith(CheckedNode other) {
    return first.draw != null && first.draw.equals(other.draw);
  }

  /** Returns the lower expectation of these payoffs less the others. */
  double leadOver(Payoffs other, ChanceModel model) {
    if (!sharesDrawWith(other.first)) {
      return lower - other.upper;
    }
    ProbabilityIntervals bounds = model.bounds(requireNonNull(first.draw));
    double[] leads = new double[outcomes.length];
    for (int k = 0; k < leads.length; k++) {
      leads[k] = bounds.isPossible(k) ? outcomes[k].leadOver(other.outcomes[k], model) : 0;
    }
    return bounds.lowerExpectation(leads);
  }

  /** Returns the least such lead over any plan from a node on. */
  double leadOverAll(CheckedNode node, ChanceModel model, Rollback rollback) {
    if (node.decides()) {
      return node.children.stream()
          .mapToDouble(choice -> leadOverAll(choice, model, rollback))
          .min()
          .orElseThrow();
    }
    if (!sharesDrawWith(node)) {
      return lower - rollback.upperWithEarlierRewards(node);
    }
    ProbabilityIntervals bounds = model.bounds(requireNonNull(node.draw));
    double[] leads = new double[outcomes.length];
    Arrays.setAll(
        leads,
        k ->
            bounds.isPossible(k)
                ? outcomes[k].leadOverAll(node.branches.get(k), model, rollback)
                : 0);
    return bounds.lowerExpectation(leads);
  }

  /** Returns the lead up to which these payoffs only tie with the others. */
  double threshold(Payoffs other, ChanceModel model, double tolerance) {
    double largest = Math.max(Math.max(most, -least), Math.max(other.most, -other.least));
    return tolerance * largestDifference(other, model) + UtilityTable.ROUNDING * largest;
  }

  private double largestDifference(Payoffs other, ChanceModel model) {
    if (!sharesDrawWith(other.first)) {
      return Math.max(most - other.least, other.most - least);
    }
    double largest = 0;
    for (int k = 0; k < outcomes.length; k++) {
      if (model.bounds(requireNonNull(first.draw)).isPossible(k)) {
        largest = Math.max(largest, outcomes[k].largestDifference(other.outcomes[k], model));
      }
    }
    return largest;
  }

  /** Returns a whole strategy's utility in each of the model's states. */
  double[] utilities(ChanceModel model) {
    double[] utilities = new double[model.root.end];
    write(model.root, least, 1, model, utilities);
    return utilities;
  }

  /** The lottery magnifies only the distance from the least payoff, so a constant stays exact. */
  private void write(History history, double level, double scale, ChanceModel model, double[] out) {
    Draw draw = first.draw;
    if (draw == null) {
      Arrays.fill(out, history.start, history.end, level);
      return;
    }
    Arrays.fill(out, history.start, draw.start(), level);
    Arrays.fill(out, draw.end(), history.end, level);
    double magnified = scale / history.share(draw);
    for (int k = 0; k < outcomes.length; k++) {
      History next = draw.outcomes[k];
      if (model.bounds(draw).isPossible(k)) {
        outcomes[k].write(
            next, level + magnified * (outcomes[k].least - least), magnified, model, out);
      } else {
        Arrays.fill(out, next.start, next.end, level);
      }
    }
  }
}
