package credal.solver.internal.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a checked tree, with the states that reach it. Do not change its parts. */
public final class CheckedNode {
  /** The children that some state reaches. */
  public final List<CheckedNode> children = new ArrayList<>(0);

  /** The states that reach it, in order. */
  public final int[] reach;

  /** The sum of the rewards from the root to here. */
  public final double total;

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

  public CheckedNode parent() {
    return requireNonNull(parent);
  }

  /** Returns a choice's name, or an event in words. */
  public String label() {
    return parent().decides()
        ? requireNonNull(input.name())
        : String.join(" or ", requireNonNull(input.event()));
  }

  /** Returns its place in the problem, such as {@code tree.decide[1].observe[0]}. */
  public String path() {
    return parent == null ? "tree" : parent.pathOf(position);
  }

  String pathOf(int child) {
    return path() + (decides() ? ".decide[" : ".observe[") + child + "]";
  }

  /** Returns the events that have been observed on the way here, in words. */
  List<String> observed() {
    List<String> events = parent == null ? new ArrayList<>() : parent.observed();
    if (input.event() != null) {
      events.add(Phrases.shorten(label()));
    }
    return events;
  }
}
