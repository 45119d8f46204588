package credal.solver.internal.belief;

import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Tally;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Answers by a formula, whose only error is rounding. */
public final class ClosedFormSet implements CredalSet {
  private final Base base;
  private final Supplier<ClosedForm> forms;
  private final Supplier<CredalSet> general;
  private final ClosedForm form;
  private final Tally tally;
  private final double[] weights;
  private final double[] witness;
  private double @Nullable [] centre;
  private final double[] asked;
  private double value;

  /** Takes a form that has no conflict, and the same set on an engine that can be exact. */
  public ClosedFormSet(
      Base base, Supplier<ClosedForm> forms, Supplier<CredalSet> general, Tally tally) {
    this.general = general;
    this.base = base;
    this.forms = forms;
    this.tally = tally;
    form = forms.get();
    weights = new double[base.weights()];
    witness = new double[base.usersStates()];
    asked = new double[witness.length];
  }

  @Override
  public void minimise(double[] gamble, double threshold) {
    tally.spend(4 * base.mapSize());
    System.arraycopy(gamble, 0, asked, 0, asked.length);
    form.minimise(gamble, weights);
    base.marginal(weights, witness);
    value = Accurate.dot(witness, gamble);
  }

  @Override
  public double floor() {
    return value;
  }

  @Override
  public double ceiling() {
    return value;
  }

  @Override
  public double[] witness() {
    return witness;
  }

  @Override
  public double[] weights() {
    return weights.clone();
  }

  @Override
  public Map<Constraint, Double> multipliers() {
    Map<Constraint, Double> proof = new LinkedHashMap<>();
    form.multipliers(asked, (constraint, part) -> proof.merge(constraint, part, Double::sum));
    return proof;
  }

  @Override
  public BigFraction exactMinimum(BigFraction[] gamble) {
    return general.get().exactMinimum(gamble);
  }

  @Override
  public double[] centre() {
    if (centre == null) {
      double[] central = new double[weights.length];
      form.centre(central);
      centre = new double[witness.length];
      base.marginal(central, centre);
    }
    return centre;
  }

  @Override
  public boolean isClosedForm() {
    return true;
  }

  @Override
  public Tally tally() {
    return tally;
  }

  @Override
  public CredalSet fork() {
    return new ClosedFormSet(base, forms, general, tally.budget.newTally());
  }
}
