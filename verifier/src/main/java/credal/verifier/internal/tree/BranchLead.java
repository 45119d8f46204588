package credal.verifier.internal.tree;

import static credal.verifier.internal.support.Decimals.atMost;
import static credal.verifier.internal.support.Rejection.require;
import static java.util.Objects.requireNonNull;

import credal.schemas.DecisionProblem;
import credal.schemas.DroppedPlan;
import credal.verifier.internal.criteria.Tie;
import credal.verifier.internal.support.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The least by which one plan of a chance tree leads any of the plans that follow a choice, found
 * without listing them. Those plans and the distribution are both picked against the rival, so one
 * pass from the leaves picks both.
 */
final class BranchLead {
  private static final Node NOTHING = new Node("", "", List.of(), 0, false, List.of());

  private final ChanceTree tree;
  private final Map<String, String> rivalChoices;
  private final BigDecimal sign;
  private final BiFunction<Draw, BigDecimal[], BigDecimal> worth;

  private BranchLead(
      ChanceTree tree,
      DroppedPlan reason,
      int sign,
      BiFunction<Draw, BigDecimal[], BigDecimal> worth) {
    this.tree = tree;
    this.rivalChoices = Node.byNode(reason.getRivalChoices());
    this.sign = BigDecimal.valueOf(sign);
    this.worth = worth;
  }

  /** Judges the lead by the largest threshold that a tie with any of those plans can have. */
  static void check(
      DecisionProblem problem, ChanceTree tree, Node decision, Node choice, DroppedPlan reason) {
    int sign = problem.getCosts() ? -1 : 1;
    BigDecimal lead =
        new BranchLead(tree, reason, sign, Draw::lowerExpectation).least(decision, choice);
    BigDecimal behind = new BranchLead(tree, reason, 1, Draw::least).least(decision, choice);
    BigDecimal ahead = new BranchLead(tree, reason, -1, Draw::least).least(decision, choice);
    Tie tie =
        Tie.of(problem.getTolerance(), behind.min(ahead).negate(), Decimals.of(decision.largest()));
    require(
        lead.compareTo(tie.dropsFrom()) > 0, "it is dropped, but nothing proves that it is beaten");
    require(
        reason.getMargin() > 0 && atMost(Decimals.of(reason.getMargin()), lead.add(tie.accuracy())),
        "its rival does not lead by the stated margin");
  }

  /** Both nodes are at the same history, unless one is a leaf. */
  private BigDecimal least(Node rival, Node other) {
    if (rival.decides()) {
      return least(rival.followed(rivalChoices).get(0), other);
    }
    if (other.decides()) {
      return Decimals.min(
          other.children().stream().map(choice -> least(rival, choice)).toArray(BigDecimal[]::new));
    }
    if (rival.children().isEmpty()) {
      return other.children().isEmpty()
          ? Decimals.of(rival.total()).subtract(Decimals.of(other.total())).multiply(sign)
          : over(other, branch -> least(rival, branch));
    }
    if (other.children().isEmpty()) {
      return over(rival, branch -> least(branch, other));
    }
    if (!tree.drawAt(rival).equals(tree.drawAt(other))) {
      return least(rival, NOTHING).add(least(NOTHING, other));
    }
    Map<String, Node> alike =
        other.children().stream().collect(Collectors.toMap(Node::label, branch -> branch));
    return over(rival, branch -> least(branch, requireNonNull(alike.get(branch.label()))));
  }

  private BigDecimal over(Node chance, Function<Node, BigDecimal> value) {
    Draw draw = tree.drawAt(chance);
    return worth.apply(draw, draw.gamble(chance, value));
  }
}
