package credal.solver;

import java.util.List;

/**
 * One decision of a chance tree, with the worth of each choice.
 *
 * @param node its path, such as {@code tree.decide[1].chance[0]}
 * @param choices in the tree's order
 */
public record Decision(String node, List<Choice> choices) {
  /**
   * A choice's worth once its decision is reached, with its own reward, in the problem's sign.
   *
   * @param name the choice
   * @param kept whether a maximal strategy makes it
   * @param lower the best lower expectation of any plan from this choice on
   * @param upper the best upper expectation of any such plan
   */
  public record Choice(String name, boolean kept, double lower, double upper) {}
}
