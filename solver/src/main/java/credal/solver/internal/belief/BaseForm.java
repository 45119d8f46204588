package credal.solver.internal.belief;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;

/** With no constraints, each block's mass goes to its cheapest weight. */
final class BaseForm implements ClosedForm {
  private final Base base;
  private final double[] costs;

  BaseForm(Base base) {
    this.base = base;
    costs = new double[base.weights()];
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
