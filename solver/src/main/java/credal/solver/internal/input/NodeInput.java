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
    List<NodeInput> decide,
    List<NodeInput> observe) {

  public NodeInput withName(String text) {
    return new NodeInput(text, event, reward, lower, upper, decide, observe);
  }

  public NodeInput withReward(double amount) {
    return new NodeInput(name, event, amount, lower, upper, decide, observe);
  }

  public NodeInput withBounds(OptionalDouble least, OptionalDouble most) {
    return new NodeInput(name, event, reward, least, most, decide, observe);
  }

  public NodeInput withChildren(List<NodeInput> choices, List<NodeInput> events) {
    return new NodeInput(name, event, reward, lower, upper, choices, events);
  }

  boolean isAssessed() {
    return lower.isPresent() || upper.isPresent();
  }
}
