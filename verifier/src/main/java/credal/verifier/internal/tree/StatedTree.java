package credal.verifier.internal.tree;

import credal.schemas.DroppedPlan;
import credal.verifier.internal.belief.CredalSet;
import java.math.BigDecimal;
import java.util.List;

/** A problem's tree, of either kind. A plan is given by the leaves at which it may end. */
public abstract class StatedTree {
  /** The payoffs of some plans, and the belief under which they are compared. */
  record Gambles(List<BigDecimal[]> payoffs, CredalSet credalSet) {}

  abstract Node root();

  /** Returns whole strategies as gambles. */
  abstract Gambles strategies(List<List<Node>> leaves);

  /** Returns plans from a node on as gambles, such that to beat one is to beat its strategies. */
  abstract Gambles plans(Node from, List<List<Node>> leaves);

  /** Returns what a result lists as the utilities of a strategy with these payoffs. */
  abstract List<Double> listed(BigDecimal[] payoffs);

  /** Checks that a plan from a decision beats all plans that make one choice there. */
  abstract void checkWholeBranch(Node decision, Node choice, DroppedPlan reason);
}
