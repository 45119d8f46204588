package credal.formats.internal.silver;

import static java.util.Objects.requireNonNullElse;

import credal.formats.internal.silver.SavedFile.Edge;
import credal.formats.internal.silver.SavedFile.Node;
import credal.schemas.TreeNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the chance nodes that are copies of one event, and gives them one variable. */
final class SharedEvents {
  private final Map<Kind, Integer> onPath = new HashMap<>();
  private final Map<Event, List<TreeNode>> copies = new LinkedHashMap<>();

  /**
   * What copies have in common.
   *
   * @param name the node's
   * @param branches their probabilities by name
   * @param labelled whether the node or a branch has a name, without which equal odds show nothing
   */
  record Kind(String name, Map<String, Double> branches, boolean labelled) {
    static Kind of(Node node, List<String> names, List<Double> probabilities) {
      Map<String, Double> branches = new HashMap<>();
      for (int i = 0; i < names.size(); i++) {
        branches.put(names.get(i), probabilities.get(i));
      }
      String name = DistinctNames.oneLine(node.name());
      List<Edge> edges = requireNonNullElse(node.childEdges(), List.of());
      return new Kind(
          name,
          branches,
          !name.isEmpty()
              || edges.stream().anyMatch(edge -> !DistinctNames.oneLine(edge.name()).isEmpty()));
    }
  }

  /** The second toss of a coin on a path is another event than the first. */
  private record Event(Kind kind, int turn) {}

  void enter(Kind kind, TreeNode node) {
    Event event = new Event(kind, onPath.merge(kind, 1, Integer::sum));
    if (kind.labelled) {
      copies.computeIfAbsent(event, unseen -> new ArrayList<>()).add(node);
    }
  }

  void leave(Kind kind) {
    onPath.merge(kind, -1, Integer::sum);
  }

  void nameVariables() {
    copies.values().removeIf(nodes -> nodes.size() == 1);
    List<String> names =
        DistinctNames.of(copies.keySet().stream().map(event -> event.kind.name).toList(), "event");
    int next = 0;
    for (List<TreeNode> nodes : copies.values()) {
      String variable = names.get(next++);
      nodes.forEach(node -> node.setVariable(variable));
    }
  }
}
