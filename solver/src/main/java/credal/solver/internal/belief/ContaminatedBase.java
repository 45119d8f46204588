package credal.solver.internal.belief;

import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Fractions;
import java.util.Arrays;
import org.apache.commons.math3.fraction.BigFraction;

/** Fixed probabilities, plus a share that the weights spread over the states. */
final class ContaminatedBase extends Base {
  private final double[] fixed;
  private final double share;

  ContaminatedBase(double[] fixed, double share) {
    super(fixed.length, new int[] {0, fixed.length}, new double[] {1});
    this.fixed = fixed;
    this.share = share;
  }

  @Override
  public double[] floors() {
    return fixed;
  }

  @Override
  public void distribution(double[] weights, double[] out) {
    double total = Accurate.sum(weights);
    for (int s = 0; s < fixed.length; s++) {
      out[s] = total * fixed[s] + share * weights[s];
    }
  }

  @Override
  public void costs(double[] gamble, double[] out) {
    double common = Accurate.dot(fixed, gamble);
    for (int s = 0; s < fixed.length; s++) {
      out[s] = common + share * gamble[s];
    }
  }

  @Override
  public BigFraction[] costs(BigFraction[] gamble) {
    BigFraction common = Fractions.dot(fixed, gamble);
    return Arrays.stream(gamble)
        .map(value -> common.add(value.multiply(Fractions.of(share))))
        .toArray(BigFraction[]::new);
  }
}
