package credal.solver.internal.belief;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** With no constraints, each block's mass goes to its cheapest weight. */
public final class BaseForm implements ClosedForm {
  private final Base base;
  private final double[] costs;

  public BaseForm(Base base) {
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
  public Map<Constraint, Double> multipliers(double[] gamble) {
    return Map.of();
  }

  @Override
  public void centre(double[] weights) {
    Arrays.fill(weights, 1);
    base.rebalance(weights, 1);
  }
}
