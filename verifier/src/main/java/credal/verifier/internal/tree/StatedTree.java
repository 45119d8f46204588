package credal.verifier.internal.tree;

import java.math.BigDecimal;
import java.util.List;

/** A problem's tree, of either kind. */
public abstract class StatedTree {
  abstract Node root();

  /** Returns the gamble that pays each leaf's total where it is reached. */
  abstract BigDecimal[] payoffs(List<Node> leaves, double elsewhere);

  /** Returns what a result lists as the utilities of a strategy with these payoffs. */
  abstract List<Double> listed(BigDecimal[] payoffs);
}
