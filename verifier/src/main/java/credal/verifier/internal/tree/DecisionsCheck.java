package credal.verifier.internal.tree;

import static credal.verifier.internal.support.Decimals.atMost;
import static credal.verifier.internal.support.Rejection.require;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import credal.schemas.Choice;
import credal.schemas.Decision;
import credal.schemas.DecisionResult;
import credal.schemas.PlannedChoice;
import credal.schemas.Strategy;
import credal.verifier.internal.belief.CredalSet.Range;
import credal.verifier.internal.criteria.Tie;
import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.DistinctNames;
import credal.verifier.internal.support.Rejection;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Checks a chance tree's {@code decisions}. A plan meets each draw at most once, so the best lower
 * and upper expectations are found by rolling the tree back.
 */
public final class DecisionsCheck {
  /** The best lower and upper expectation from a node on, and the range of its payoffs. */
  private record Worth(BigDecimal lower, BigDecimal upper, BigDecimal least, BigDecimal most) {}

  private final ChanceTree tree;
  private final boolean costs;
  private final Map<String, Worth> worths = new HashMap<>();

  public DecisionsCheck(ChanceTree tree, boolean costs) {
    this.tree = tree;
    this.costs = costs;
    rollBack(tree.root());
  }

  public void check(DecisionResult result) {
    List<Decision> stated = requireNonNullElse(result.getDecisions(), List.of());
    List<Node> decisions = tree.root().andBelow().filter(Node::decides).toList();
    require(
        decisions.stream()
            .map(Node::path)
            .toList()
            .equals(stated.stream().map(Decision::getNode).toList()),
        "the decisions are not those of the tree, each once and in order");
    Set<PlannedChoice> made = madeByMaximalStrategies(result);
    for (int i = 0; i < decisions.size(); i++) {
      Node node = decisions.get(i);
      List<Choice> choices = stated.get(i).getChoices();
      Rejection.at("decisions: " + node.path(), () -> check(node, choices, made));
    }
  }

  /** Returns null if no evidence says which strategies are maximal. */
  private static @Nullable Set<PlannedChoice> madeByMaximalStrategies(DecisionResult result) {
    List<String> names = result.getChoices().get("MAXIMALITY");
    if (names == null) {
      return null;
    }
    Set<String> maximal = Set.copyOf(names);
    return requireNonNullElse(result.getStrategies(), List.<Strategy>of()).stream()
        .filter(strategy -> maximal.contains(strategy.getName()))
        .flatMap(strategy -> strategy.getChoices().stream())
        .collect(Collectors.toSet());
  }

  private void check(Node node, List<Choice> choices, @Nullable Set<PlannedChoice> made) {
    new DistinctNames("choice", node.children().stream().map(Node::label).toList())
        .oneEach("choices", choices, Choice::getName);
    BigDecimal before = Decimals.of(node.total());
    for (int i = 0; i < choices.size(); i++) {
      Choice choice = choices.get(i);
      require(
          made == null
              || choice.getKept()
                  == made.contains(new PlannedChoice(node.path(), choice.getName())),
          "the maximal strategies do not bear out whether " + choice.getName() + " is kept");
      Worth worth = worthOf(node.children().get(i));
      Range payoffs = new Range(worth.least, worth.most);
      BigDecimal accuracy = Tie.accuracyOf(payoffs.width(), payoffs.magnitude().max(before.abs()));
      BigDecimal lower = worth.lower.subtract(before);
      BigDecimal upper = worth.upper.subtract(before);
      require(
          atMost(Decimals.of(choice.getLower()).subtract(lower).abs(), accuracy)
              && atMost(Decimals.of(choice.getUpper()).subtract(upper).abs(), accuracy),
          choice.getName()
              + " is worth "
              + lower.doubleValue()
              + " to "
              + upper.doubleValue()
              + ", not what it says");
    }
  }

  private Worth rollBack(Node node) {
    List<Worth> next = node.children().stream().map(this::rollBack).toList();
    BigDecimal total = Decimals.of(node.total());
    Worth worth =
        next.isEmpty()
            ? new Worth(total, total, total, total)
            : new Worth(
                node.decides() ? best(each(next, Worth::lower)) : lower(node, Worth::lower),
                node.decides()
                    ? best(each(next, Worth::upper))
                    : lower(node, branch -> branch.upper.negate()).negate(),
                Decimals.min(each(next, Worth::least)),
                Decimals.max(each(next, Worth::most)));
    worths.put(node.path(), worth);
    return worth;
  }

  private BigDecimal best(BigDecimal[] values) {
    return costs ? Decimals.min(values) : Decimals.max(values);
  }

  private BigDecimal lower(Node chance, Function<Worth, BigDecimal> part) {
    Draw draw = tree.drawAt(chance);
    return draw.lowerExpectation(draw.gamble(chance, branch -> part.apply(worthOf(branch))));
  }

  private Worth worthOf(Node node) {
    return requireNonNull(worths.get(node.path()));
  }

  private static BigDecimal[] each(List<Worth> worths, Function<Worth, BigDecimal> part) {
    return worths.stream().map(part).toArray(BigDecimal[]::new);
  }
}
