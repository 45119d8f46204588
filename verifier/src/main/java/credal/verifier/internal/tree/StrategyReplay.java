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
import credal.verifier.internal.belief.CredalSet;
import credal.verifier.internal.criteria.DominanceRule;
import credal.verifier.internal.criteria.StatedOptions;
import credal.verifier.internal.support.Rejection;
import java.math.BigDecimal;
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
  private final CredalSet credalSet;
  private final double largest;

  /** The reasons not yet used, by node and then by plan. */
  private final Map<String, Map<List<PlannedChoice>, DroppedPlan>> reasons = new HashMap<>();

  /** An honest result accounts for each plan that is ever in hand, which bounds the work. */
  private long mostPlans;

  public StrategyReplay(DecisionProblem problem, StatedTree tree, CredalSet credalSet) {
    this.problem = problem;
    this.tree = tree;
    this.credalSet = credalSet;
    largest = tree.root().largest();
  }

  /** Returns the strategies that need verdicts, after checking those that the result lists. */
  public StatedOptions table(DecisionResult result) {
    List<DroppedPlan> dropped =
        requireNonNullElse(result.getExplanation().getDroppedPlans(), List.of());
    require(
        dropped.isEmpty() || !result.getChoices().containsKey("INTERVAL_DOMINANCE"),
        "interval dominance needs every strategy, but some were dropped on the way");
    for (DroppedPlan plan : dropped) {
      require(
          !plan.getWholeBranch(),
          "the branch "
              + plan.getPlan()
              + " at "
              + plan.getNode()
              + " was too large to list, and was dropped with no proof that can be checked");
      reasons.computeIfAbsent(plan.getNode(), node -> new HashMap<>()).put(plan.getChoices(), plan);
    }
    mostPlans = (long) dropped.size() + result.getExplanation().getVerdicts().size();
    Map<String, Strategy> all = new LinkedHashMap<>();
    List<BigDecimal[]> table = new ArrayList<>();
    for (List<PlannedChoice> plan : plans(tree.root())) {
      String name = name(tree.root(), plan);
      while (all.containsKey(name)) {
        name += " #" + (all.size() + 1);
      }
      BigDecimal[] payoffs = payoffs(tree.root(), plan, 0);
      table.add(payoffs);
      all.put(name, new Strategy(name, tree.listed(payoffs), plan));
    }
    require(
        reasons.values().stream().allMatch(Map::isEmpty),
        "it drops a plan that the tree does not have");
    checkListed(result, all);
    return new StatedOptions(problem, List.copyOf(all.keySet()), table, credalSet);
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
    List<List<PlannedChoice>> plans = new ArrayList<>();
    if (node.decides()) {
      for (Node child : node.children()) {
        List<PlannedChoice> choice = List.of(new PlannedChoice(node.path(), child.label()));
        plans.addAll(product(List.of(choice), plans(child)));
      }
      return unbeaten(node, plans);
    }
    plans.add(List.of());
    for (Node decision : nextDecisions(node).toList()) {
      plans = unbeaten(node, product(plans, plans(decision)));
    }
    return plans;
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

  /** Off the node both get the largest utility, as the threshold for a tie grows with it. */
  private void check(Node node, DroppedPlan reason, Set<List<PlannedChoice>> rivals) {
    require(
        rivals.contains(reason.getRivalChoices()), "its rival is no plan for the same decisions");
    require(
        reason.getPlan().equals(name(node, reason.getChoices()))
            && reason.getRival().equals(name(node, reason.getRivalChoices())),
        "the words do not match the choices");
    StatedOptions pair =
        new StatedOptions(
            problem,
            List.of("plan", "rival"),
            List.of(
                payoffs(node, reason.getChoices(), largest),
                payoffs(node, reason.getRivalChoices(), largest)),
            credalSet);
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

  private BigDecimal[] payoffs(Node from, List<PlannedChoice> plan, double elsewhere) {
    List<Node> leaves = new ArrayList<>();
    addLeaves(from, byNode(plan), leaves);
    return tree.payoffs(leaves, elsewhere);
  }

  private static void addLeaves(Node node, Map<String, String> plan, List<Node> leaves) {
    if (node.children().isEmpty()) {
      leaves.add(node);
    }
    followed(node, plan).forEach(child -> addLeaves(child, plan, leaves));
  }

  private static String name(Node from, List<PlannedChoice> plan) {
    return plan.isEmpty() ? "no decision" : String.join("; ", steps(from, byNode(plan)));
  }

  private static List<String> steps(Node node, Map<String, String> plan) {
    List<String> steps = new ArrayList<>();
    for (Node child : followed(node, plan)) {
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

  private static List<Node> followed(Node node, Map<String, String> plan) {
    return node.children().stream()
        .filter(child -> !node.decides() || child.label().equals(plan.get(node.path())))
        .toList();
  }

  private static Map<String, String> byNode(List<PlannedChoice> plan) {
    Map<String, String> choices = new HashMap<>();
    plan.forEach(choice -> choices.put(choice.getNode(), choice.getChoice()));
    return choices;
  }
}
