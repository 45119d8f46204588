package credal.solver;

import java.util.List;

/**
 * One choice at each decision of a tree that those choices can reach.
 *
 * @param name reads as a plan, such as {@code survey; if survey=good: drill; if survey=poor: stop}
 * @param utilities for each state, the sum of the rewards along its path
 * @param choices in the tree's order
 */
public record Strategy(String name, List<Double> utilities, List<PlannedChoice> choices) {
  /**
   * What is chosen at one decision.
   *
   * @param node the decision's path, such as {@code tree.decide[1].observe[0]}
   * @param choice the name of its chosen child
   */
  public record PlannedChoice(String node, String choice) {}
}
