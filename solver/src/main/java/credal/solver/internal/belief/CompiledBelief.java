package credal.solver.internal.belief;

import credal.solver.Explanation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one form to which every belief compiles.
 *
 * @param base the distributions to start from
 * @param model what cuts them down to the user's base model, if they are not that already
 * @param stated the constraints that cut them down further
 * @param closedPart as much of it as needs no linear program
 */
public record CompiledBelief(
    Base base, @Nullable ImplicitModel model, List<Constraint> stated, ClosedPart closedPart) {
  /** Returns the belief of a base and constraints, of which none has a closed form. */
  public static CompiledBelief of(Base base, List<Constraint> constraints) {
    return new CompiledBelief(
        base, null, constraints, new ClosedPart(List.of(), () -> new BaseForm(base)));
  }

  /** Returns the belief of a model, and constraints on the user's states. */
  public static CompiledBelief of(ImplicitModel model, List<Constraint> constraints) {
    Base base = model.base();
    return new CompiledBelief(
        base, model, base.onEachCopy(constraints), new ClosedPart(List.of(), () -> model));
  }

  /** Returns every constraint that a linear program must meet. */
  public List<Constraint> constraints() {
    return model == null
        ? stated
        : Stream.concat(model.constraints().stream(), stated.stream()).toList();
  }

  /** Tells whether the closed form answers for the whole belief. */
  public boolean hasClosedForm() {
    return closedPart.constraints().size() == stated.size();
  }

  /** Returns this belief cut down further, by a constraint on the user's states. */
  public CompiledBelief with(Constraint constraint) {
    List<Constraint> more = new ArrayList<>(stated);
    more.addAll(base.onEachCopy(List.of(constraint)));
    return new CompiledBelief(base, model, more, closedPart);
  }

  /** Returns this belief with only some of its stated constraints. */
  public CompiledBelief withOnly(List<Constraint> some) {
    return model == null ? of(base, some) : new CompiledBelief(base, model, some, closedPart);
  }

  /** Returns the model of a chance tree, if this is the belief of one. */
  public @Nullable ChanceModel chance() {
    return model instanceof ChanceModel chance ? chance : null;
  }

  /** Returns the distribution that these weights make, as evidence. */
  public Explanation.Distribution describe(double[] weights) {
    if (model != null) {
      return model.describe(weights);
    }
    double[] probabilities = new double[base.states()];
    base.distribution(weights, probabilities);
    return distribution(probabilities, base.isVacuous() ? new double[0] : weights);
  }

  static Explanation.Distribution distribution(double[] probabilities, double[] weights) {
    return new Explanation.Distribution(
        Arrays.stream(probabilities).boxed().toList(), Arrays.stream(weights).boxed().toList());
  }
}
