package credal.solver.internal.belief;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;

/** With no constraints, each block's mass goes to its cheapest weight. */
public final class BaseForm implements ClosedForm {
  private final Base base;
  private final double[] costs;

  public BaseForm(Base base) {
    this.base = base;
    costs = new double[base.weights()];
  }

  /** Returns the belief of a base and constraints, of which none has a closed form. */
  public static CompiledBelief belief(Base base, List<Constraint> constraints) {
    return new CompiledBelief(
        base, constraints, new ClosedPart(List.of(), () -> new BaseForm(base)));
  }

  @Override
  public Optional<Conflict> conflict() {
    return Optional.empty();
  }

  @Override
  public void minimise(double[] gamble, double[] weights) {
    base.costs(gamble, costs);
    base.cheapest(costs, weights);
  }

  @Override
  public void multipliers(double[] gamble, ObjDoubleConsumer<Constraint> proof) {}

  @Override
  public void centre(double[] weights) {
    Arrays.fill(weights, 1);
    base.rebalance(weights, 1);
  }
}
