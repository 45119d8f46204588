package credal.verifier.internal.tree;

import static credal.verifier.internal.support.Rejection.require;
import static java.util.Objects.requireNonNullElse;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.DroppedPlan;
import credal.schemas.PlannedChoice;
import credal.schemas.Share;
import credal.schemas.Strategy;
import credal.schemas.Verdict;
import credal.verifier.internal.criteria.DominanceRule;
import credal.verifier.internal.criteria.StatedOptions;
import credal.verifier.internal.support.Rejection;
import credal.verifier.internal.tree.StatedTree.Gambles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Builds a tree's strategies from its leaves, and leaves out a plan only where the evidence proves
 * that another beats it. So every strategy is either in the table, or beaten.
 */
public final class StrategyReplay {
  private final DecisionProblem problem;
  private final StatedTree tree;

  /** The reasons not yet used, by node and then by plan. */
  private final Map<String, Map<List<PlannedChoice>, DroppedPlan>> reasons = new HashMap<>();

  /** An honest result accounts for each plan that is ever in hand, which bounds the work. */
  private long mostPlans;

  public StrategyReplay(DecisionProblem problem, StatedTree tree) {
    this.problem = problem;
    this.tree = tree;
  }

  /** Returns the strategies that need verdicts, after checking those that the result lists. */
  public StatedOptions table(DecisionResult result) {
    List<DroppedPlan> dropped =
        requireNonNullElse(result.getExplanation().getDroppedPlans(), List.of());
    require(
        dropped.isEmpty() || !result.getChoices().containsKey("INTERVAL_DOMINANCE"),
        "interval dominance needs every strategy, but some were dropped on the way");
    for (DroppedPlan plan : dropped) {
      reasons.computeIfAbsent(plan.getNode(), node -> new HashMap<>()).put(plan.getChoices(), plan);
    }
    mostPlans = (long) dropped.size() + result.getExplanation().getVerdicts().size();
    Map<String, Strategy> all = new LinkedHashMap<>();
    List<List<PlannedChoice>> plans = plans(tree.root());
    Gambles table = tree.strategies(plans.stream().map(plan -> leaves(tree.root(), plan)).toList());
    for (List<PlannedChoice> plan : plans) {
      String name = name(tree.root(), plan);
      while (all.containsKey(name)) {
        name += " #" + (all.size() + 1);
      }
      all.put(name, new Strategy(name, tree.listed(table.payoffs().get(all.size())), plan));
    }
    require(
        reasons.values().stream().allMatch(Map::isEmpty),
        "it drops a plan that the tree does not have");
    checkListed(result, all);
    return new StatedOptions(
        problem, List.copyOf(all.keySet()), table.payoffs(), table.credalSet());
  }

  private static void checkListed(DecisionResult result, Map<String, Strategy> all) {
    Set<String> listed = new HashSet<>();
    for (Strategy stated : requireNonNullElse(result.getStrategies(), List.<Strategy>of())) {
      Strategy real = all.get(stated.getName());
      require(
          real != null
              && real.getChoices().equals(List.copyOf(stated.getChoices()))
              && real.getUtilities().equals(List.copyOf(stated.getUtilities()))
              && listed.add(stated.getName()),
          "the tree has no such strategy as is listed under " + stated.getName());
    }
    require(
        result.getChoices().values().stream().allMatch(listed::containsAll),
        "it keeps a strategy that it does not list");
  }

  private List<List<PlannedChoice>> plans(Node node) {
    if (node.decides()) {
      return plansOfDecision(node);
    }
    List<List<PlannedChoice>> plans = List.of(List.of());
    for (Node decision : nextDecisions(node).toList()) {
      plans = unbeaten(node, product(plans, plans(decision)));
    }
    return plans;
  }

  private List<List<PlannedChoice>> plansOfDecision(Node node) {
    Map<List<PlannedChoice>, DroppedPlan> here = reasons.getOrDefault(node.path(), Map.of());
    List<List<PlannedChoice>> plans = new ArrayList<>();
    Map<DroppedPlan, Node> unlisted = new LinkedHashMap<>();
    for (Node child : node.children()) {
      List<PlannedChoice> choice = List.of(new PlannedChoice(node.path(), child.label()));
      DroppedPlan reason = here.get(choice);
      if (reason != null && reason.getWholeBranch()) {
        unlisted.put(reason, child);
        here.remove(choice);
        child.andBelow().forEach(below -> reasons.remove(below.path()));
      } else {
        plans.addAll(product(List.of(choice), plans(child)));
      }
    }
    unlisted.forEach(
        (reason, child) ->
            Rejection.at(
                node.path() + ": " + reason.getPlan(),
                () -> {
                  checkRival(node, reason, new HashSet<>(plans));
                  tree.checkWholeBranch(node, child, reason);
                }));
    return unbeaten(node, plans);
  }

  private static Stream<Node> nextDecisions(Node node) {
    return node.decides()
        ? Stream.of(node)
        : node.children().stream().flatMap(StrategyReplay::nextDecisions);
  }

  private List<List<PlannedChoice>> product(
      List<List<PlannedChoice>> firsts, List<List<PlannedChoice>> seconds) {
    require(
        (long) firsts.size() * seconds.size() <= mostPlans,
        "some strategies have neither a verdict nor a reason");
    List<List<PlannedChoice>> plans = new ArrayList<>();
    for (List<PlannedChoice> first : firsts) {
      seconds.forEach(second -> plans.add(Stream.concat(first.stream(), second.stream()).toList()));
    }
    return plans;
  }

  private List<List<PlannedChoice>> unbeaten(Node node, List<List<PlannedChoice>> plans) {
    Map<List<PlannedChoice>, DroppedPlan> here = reasons.getOrDefault(node.path(), new HashMap<>());
    Set<List<PlannedChoice>> rivals = new HashSet<>(plans);
    List<List<PlannedChoice>> kept = new ArrayList<>();
    for (List<PlannedChoice> plan : plans) {
      DroppedPlan reason = here.remove(plan);
      if (reason == null) {
        kept.add(plan);
      } else {
        Rejection.at(node.path() + ": " + reason.getPlan(), () -> check(node, reason, rivals));
      }
    }
    return kept;
  }

  private static void checkRival(Node node, DroppedPlan reason, Set<List<PlannedChoice>> rivals) {
    require(
        rivals.contains(reason.getRivalChoices()), "its rival is no plan for the same decisions");
    require(
        reason.getPlan().equals(name(node, reason.getChoices()))
            && reason.getRival().equals(name(node, reason.getRivalChoices())),
        "the words do not match the choices");
  }

  private void check(Node node, DroppedPlan reason, Set<List<PlannedChoice>> rivals) {
    checkRival(node, reason, rivals);
    Gambles both =
        tree.plans(
            node,
            List.of(leaves(node, reason.getChoices()), leaves(node, reason.getRivalChoices())));
    StatedOptions pair =
        new StatedOptions(problem, List.of("plan", "rival"), both.payoffs(), both.credalSet());
    Verdict verdict =
        new Verdict(
            "MAXIMALITY",
            "plan",
            false,
            List.of(new Share("rival", 1.0)),
            reason.getMargin(),
            reason.getMultipliers(),
            List.of());
    DominanceRule.checkBeaten(pair, 0, verdict);
  }

  private static List<Node> leaves(Node from, List<PlannedChoice> plan) {
    List<Node> leaves = new ArrayList<>();
    addLeaves(from, Node.byNode(plan), leaves);
    return leaves;
  }

  private static void addLeaves(Node node, Map<String, String> plan, List<Node> leaves) {
    if (node.children().isEmpty()) {
      leaves.add(node);
    }
    node.followed(plan).forEach(child -> addLeaves(child, plan, leaves));
  }

  private static String name(Node from, List<PlannedChoice> plan) {
    return plan.isEmpty() ? "no decision" : String.join("; ", steps(from, Node.byNode(plan)));
  }

  private static List<String> steps(Node node, Map<String, String> plan) {
    List<String> steps = new ArrayList<>();
    for (Node child : node.followed(plan)) {
      List<String> then = steps(child, plan);
      if (node.decides()) {
        steps.add(child.label());
        steps.addAll(then);
      } else if (!then.isEmpty()) {
        String text = String.join("; ", then);
        steps.add("if " + child.label() + ": " + (then.size() > 1 ? "(" + text + ")" : text));
      }
    }
    return steps;
  }
}
