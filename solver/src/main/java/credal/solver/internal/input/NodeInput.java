package credal.solver.internal.input;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A tree's node as it was made, not yet checked. {@code TreeNode} says what each part means. */
public record NodeInput(
    @Nullable String name,
    @Nullable List<String> event,
    double reward,
    OptionalDouble lower,
    OptionalDouble upper,
    @Nullable String variable,
    List<NodeInput> decide,
    List<NodeInput> observe,
    List<NodeInput> chance) {
  public static final NodeInput EMPTY =
      new NodeInput(
          null,
          null,
          0,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          null,
          List.of(),
          List.of(),
          List.of());

  public NodeInput withLabels(
      @Nullable String text, @Nullable List<String> states, @Nullable String uncertainty) {
    return new NodeInput(text, states, reward, lower, upper, uncertainty, decide, observe, chance);
  }

  public NodeInput withReward(double amount) {
    return new NodeInput(name, event, amount, lower, upper, variable, decide, observe, chance);
  }

  public NodeInput withBounds(OptionalDouble least, OptionalDouble most) {
    return new NodeInput(name, event, reward, least, most, variable, decide, observe, chance);
  }

  public NodeInput withChildren(
      List<NodeInput> choices, List<NodeInput> events, List<NodeInput> branches) {
    return new NodeInput(name, event, reward, lower, upper, variable, choices, events, branches);
  }

  boolean isAssessed() {
    return lower.isPresent() || upper.isPresent();
  }
}
