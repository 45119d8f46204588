package credal.solver.internal.input;

import static java.util.Objects.requireNonNull;

import credal.solver.InvalidProblemException;
import credal.solver.internal.belief.ChanceModel;
import credal.solver.internal.belief.Conflict;
import credal.solver.internal.belief.Draw;
import credal.solver.internal.belief.History;
import credal.solver.internal.belief.ProbabilityIntervals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks a chance tree, and compiles its branches' probabilities to histories and draws. */
final class ChanceTreeChecker extends TreeChecker {
  private static final int BYTES_A_DRAW = 400;
  private static final int BYTES_AN_OUTCOME = 120;

  /** Leaves room for the lottery's magnification. */
  private static final double LARGEST_PAYOFF = 1e300;

  private final History start = new History();
  private final List<StatedDraw> draws = new ArrayList<>();
  private final Map<List<Object>, StatedDraw> byHistoryAndVariable = new HashMap<>();

  private final List<Draw.Outcome> outcomes = new ArrayList<>();

  ChanceTreeChecker(BeliefCompiler belief) {
    super(belief);
  }

  @Override
  CheckedNode check(NodeInput tree) {
    CheckedNode root = visit(tree, new int[0]);
    List<ProbabilityIntervals> bounds = new ArrayList<>(draws.size());
    Conflict conflict = null;
    for (StatedDraw each : draws) {
      Optional<Conflict> own = each.finish(belief);
      conflict = conflict != null ? conflict : own.orElse(null);
      bounds.add(each.draw.bounds(belief.loosening));
    }
    warnOfUnstatedVariables();
    ChanceModel model = new ChanceModel(start, bounds, outcomes, conflict);
    listOutcomes(root, model);
    belief.use(model);
    return root;
  }

  /** Lists the branches in the tree's order, and takes out those that cannot happen. */
  private void listOutcomes(CheckedNode node, ChanceModel model) {
    if (node.outcome != null) {
      outcomes.add(node.outcome);
    }
    for (CheckedNode child : node.children) {
      listOutcomes(child, model);
    }
    if (node.draw != null) {
      ProbabilityIntervals bounds = model.bounds(node.draw);
      node.children.removeIf(child -> !bounds.isPossible(requireNonNull(child.outcome).position()));
    }
  }

  @Override
  boolean isReached(CheckedNode node) {
    return true;
  }

  @Override
  List<CheckedNode> branches(CheckedNode node) {
    if (!node.input.observe().isEmpty()) {
      throw InvalidProblemException.of(
          node.path(),
          "observe in a problem with no states or variables",
          "chance in its place, or states or variables for a tree with no chance nodes");
    }
    if (node.input.chance().isEmpty()) {
      if (Math.abs(node.total) > LARGEST_PAYOFF) {
        throw InvalidProblemException.of(
            node.path() + ".reward", "a sum of rewards beyond 1e300", "smaller numbers");
      }
      return List.of();
    }
    List<CheckedNode> children = named(node, node.input.chance(), "branch");
    for (CheckedNode child : children) {
      if (child.input.event() != null) {
        throw InvalidProblemException.of(
            child.path(), "an event", "one only on a child of observe");
      }
    }
    drawAt(node, children).add(node, children);
    return children;
  }

  private StatedDraw drawAt(CheckedNode node, List<CheckedNode> children) {
    History history = historyOf(node);
    String variable = node.input.variable();
    if (variable == null) {
      return newDraw(history, children);
    }
    for (CheckedNode above = node; !above.isRoot(); above = above.parent()) {
      if (variable.equals(above.parent().input.variable())) {
        throw InvalidProblemException.of(
            node.path() + ".variable",
            Phrases.quote(variable) + ", which " + above.parent().path() + " has too",
            "each variable at most once on a path");
      }
    }
    return byHistoryAndVariable.computeIfAbsent(
        List.of(history, variable), key -> newDraw(history, children));
  }

  private History historyOf(CheckedNode node) {
    return node.outcome != null
        ? node.outcome.history()
        : node.isRoot() ? start : historyOf(node.parent());
  }

  private StatedDraw newDraw(History history, List<CheckedNode> children) {
    check.claim(BYTES_A_DRAW + (long) BYTES_AN_OUTCOME * children.size());
    StatedDraw stated = new StatedDraw(new Draw(draws.size(), children.size()), children);
    history.draws.add(stated.draw);
    draws.add(stated);
    return stated;
  }

  /** Stating a variable's odds once is enough only after the same chance outcomes. */
  private void warnOfUnstatedVariables() {
    if (byHistoryAndVariable.isEmpty()) {
      return;
    }
    Set<String> stated =
        draws.stream()
            .filter(StatedDraw::isAssessed)
            .map(each -> each.node().input.variable())
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    for (StatedDraw each : draws) {
      if (!each.isAssessed() && stated.contains(each.node().input.variable())) {
        check.warn(
            each.node().path()
                + ": its branches may have any probabilities, since those stated for its variable follow other chance outcomes");
      }
    }
  }
}
