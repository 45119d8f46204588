package credal.formats.internal.silver;

import static java.math.MathContext.DECIMAL128;
import static java.util.Objects.requireNonNullElse;

import credal.formats.internal.silver.SavedFile.Computed;
import credal.formats.internal.silver.SavedFile.Edge;
import credal.formats.internal.silver.SavedFile.Node;
import credal.json.InvalidJsonException;
import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.schemas.TreeNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns one of SilverDecisions' trees into a chance tree. */
public final class SavedTree {
  /** What thirds and the like miss 1 by, in 34 digits, is no probability. */
  private static final double NOISE = 1e-30;

  private static final Computed NOTHING = new Computed(null, null);

  private final Objective objective;
  private final SharedEvents events = new SharedEvents();

  /** The names of the edges from the root to where the reading is. */
  private final List<String> path = new ArrayList<>();

  private SavedTree(Objective objective) {
    this.objective = objective;
  }

  /**
   * Returns a tree's problem, which has no id.
   *
   * @throws InvalidJsonException if the tree is unfinished, or a number cannot be read
   */
  public static DecisionProblem read(Node root, Objective objective) {
    SavedTree reader = new SavedTree(objective);
    DecisionProblem problem = JsonRecords.withDefaults(DecisionProblem.class);
    problem.setTree(reader.node(root));
    problem.setCosts(objective.costs());
    reader.events.nameVariables();
    return problem;
  }

  private TreeNode node(Node saved) {
    TreeNode node = JsonRecords.withDefaults(TreeNode.class);
    String type = requireNonNullElse(saved.type(), "");
    List<Edge> edges = requireNonNullElse(saved.childEdges(), List.of());
    if (!type.matches("decision|chance|terminal")) {
      throw fault("found the type \"" + type + "\"; expected decision, chance or terminal");
    } else if (type.equals("terminal") != edges.isEmpty()) {
      throw fault(
          "found a %s node with %s branches; every path must end in a terminal node"
              .formatted(type, edges.isEmpty() ? "no" : "further"));
    }
    List<String> names =
        DistinctNames.of(
            edges.stream().map(Edge::name).toList(), type.equals("chance") ? "outcome" : "choice");
    if (type.equals("decision")) {
      node.setDecide(children(edges, names));
    } else if (type.equals("chance")) {
      List<Double> probabilities = probabilities(edges, names);
      SharedEvents.Kind kind = SharedEvents.Kind.of(saved, names, probabilities);
      events.enter(kind, node);
      node.setChance(children(edges, names));
      events.leave(kind);
      for (int i = 0; i < edges.size(); i++) {
        node.getChance().get(i).setProbability(probabilities.get(i));
      }
    }
    return node;
  }

  private List<TreeNode> children(List<Edge> edges, List<String> names) {
    List<TreeNode> children = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      path.add(names.get(i));
      if (edge.childNode() == null) {
        throw fault("found no childNode; every path must end in a terminal node");
      }
      TreeNode child = node(edge.childNode());
      child.setName(names.get(i));
      child.setReward(reward(edge));
      children.add(child);
      path.remove(path.size() - 1);
    }
    return children;
  }

  private double reward(Edge edge) {
    BigDecimal reward = BigDecimal.ZERO;
    for (int i = 0; i < objective.weights().size(); i++) {
      BigDecimal weight = objective.weights().get(i);
      if (weight.signum() != 0) {
        reward = reward.add(weight.multiply(payoff(edge, i)), DECIMAL128);
      }
    }
    return reward.doubleValue();
  }

  private BigDecimal payoff(Edge edge, int index) {
    String stated = entry(edge.payoff(), index, "0");
    return SavedNumber.of(entry(computed(edge).payoff(), index, ""))
        .or(() -> SavedNumber.of(stated))
        .orElseThrow(
            () ->
                stated.isBlank()
                    ? fault("the payoff is empty; write 0 if there is none")
                    : unevaluated("the payoff", stated));
  }

  private List<Double> probabilities(List<Edge> edges, List<String> names) {
    List<Optional<BigDecimal>> stated = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      stated.add(probability(edges.get(i), names.get(i)));
    }
    BigDecimal rest =
        stated.stream().flatMap(Optional::stream).reduce(BigDecimal.ONE, BigDecimal::subtract);
    long shares = stated.stream().filter(Optional::isEmpty).count();
    if (shares > 0 && rest.doubleValue() < -NOISE) {
      throw fault("the probabilities add up to more than 1, which leaves nothing for #");
    }
    double share =
        shares == 0 || rest.doubleValue() < NOISE
            ? 0
            : rest.divide(BigDecimal.valueOf(shares), DECIMAL128).doubleValue();
    return stated.stream().map(each -> each.map(BigDecimal::doubleValue).orElse(share)).toList();
  }

  /** Returns nothing for an equal share of the rest. */
  private Optional<BigDecimal> probability(Edge edge, String name) {
    String stated = requireNonNullElse(edge.probability(), "").strip();
    Optional<BigDecimal> value =
        SavedNumber.of(computed(edge).probability()).or(() -> SavedNumber.of(stated));
    if (value.isEmpty() && !stated.equals("#")) {
      throw stated.isEmpty()
          ? fault("\"" + name + "\" has no probability; give it a number, a fraction or #")
          : unevaluated("the probability of \"" + name + "\"", stated);
    }
    return value;
  }

  private static Computed computed(Edge edge) {
    return requireNonNullElse(edge.computed(), NOTHING);
  }

  private static String entry(@Nullable List<String> entries, int index, String absent) {
    return entries == null || index >= entries.size() ? absent : entries.get(index);
  }

  private InvalidJsonException unevaluated(String what, String expression) {
    return fault(
        ("%s is the expression \"%s\", saved without its value; write a number or a fraction there,"
                + " or open the file in SilverDecisions and save it with its computed values")
            .formatted(what, expression));
  }

  private InvalidJsonException fault(String cause) {
    return new InvalidJsonException(
        (path.isEmpty() ? "at the root" : "at " + String.join(" > ", path)) + ": " + cause);
  }
}
