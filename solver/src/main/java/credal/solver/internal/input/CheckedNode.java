package credal.solver.internal.input;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.belief.Draw;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A node of a checked tree. Do not change its parts. */
public final class CheckedNode {
  private static final int LONGEST_ROUTE = 12;

  /** The children that can be reached. */
  public final List<CheckedNode> children = new ArrayList<>(0);

  /** The states that reach it, in order. A chance tree has none. */
  public final int[] reach;

  /** The sum of the rewards from the root to here. */
  public final double total;

  /** Its place among all the nodes, with each after its parent. */
  public int index;

  /** One more than the last such place under it. */
  public int end;

  /** The outcome that it stands for, if it is a child of a chance node. */
  public Draw.@Nullable Outcome outcome;

  /** What happens here, if it is a chance node. */
  public @Nullable Draw draw;

  /**
   * A chance node's children in the order of its draw's outcomes, even those that cannot happen.
   */
  public List<CheckedNode> branches = List.of();

  final NodeInput input;
  private final @Nullable CheckedNode parent;
  private final int position;

  CheckedNode(NodeInput input, @Nullable CheckedNode parent, int position, int[] reach) {
    this.input = input;
    this.parent = parent;
    this.position = position;
    this.reach = reach;
    total = (parent == null ? 0 : parent.total) + input.reward();
  }

  public boolean decides() {
    return !input.decide().isEmpty();
  }

  public boolean isRoot() {
    return parent == null;
  }

  public CheckedNode parent() {
    return requireNonNull(parent);
  }

  public double reward() {
    return input.reward();
  }

  /** Returns the name of a choice or a branch, or an event in words. */
  public String label() {
    return input.event() == null
        ? requireNonNull(input.name())
        : String.join(" or ", input.event());
  }

  /** Returns its place in the problem, such as {@code tree.decide[1].observe[0]}. */
  public String path() {
    return parent == null ? "tree" : parent.pathOf(position);
  }

  /** Returns the same from its parent's. */
  public String pathUnder(String parentPath) {
    return parentPath + parent().step(position);
  }

  String pathOf(int child) {
    return path() + step(child);
  }

  private String step(int child) {
    return (decides() ? ".decide[" : input.chance().isEmpty() ? ".observe[" : ".chance[")
        + child
        + "]";
  }

  /** Returns the labels on the way here, such as {@code "go to court" > "lose"}. */
  String route() {
    List<String> labels = labels(node -> true).stream().map(Phrases::quote).toList();
    int skipped = labels.size() - LONGEST_ROUTE;
    return skipped > 0
        ? "... > " + String.join(" > ", labels.subList(skipped, labels.size()))
        : String.join(" > ", labels);
  }

  /** Returns the events that have been observed on the way here, in words. */
  List<String> observed() {
    return labels(node -> node.input.event() != null);
  }

  private List<String> labels(Predicate<CheckedNode> wanted) {
    if (parent == null) {
      return new ArrayList<>();
    }
    List<String> labels = parent.labels(wanted);
    if (wanted.test(this)) {
      labels.add(Phrases.shorten(label()));
    }
    return labels;
  }
}
