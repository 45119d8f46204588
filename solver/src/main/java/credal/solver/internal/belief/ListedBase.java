package credal.solver.internal.belief;

import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Fractions;
import credal.solver.internal.support.Kernels;
import java.util.Arrays;
import org.apache.commons.math3.fraction.BigFraction;

/** Mixtures of listed distributions: each weight is one distribution's share. */
final class ListedBase extends Base {
  private final double[][] distributions;

  ListedBase(double[][] distributions) {
    super(distributions[0].length, new int[] {0, distributions.length}, new double[] {1});
    this.distributions = distributions;
  }

  @Override
  public void distribution(double[] weights, double[] out) {
    Arrays.fill(out, 0);
    for (int j = 0; j < distributions.length; j++) {
      if (weights[j] != 0) {
        Kernels.FASTEST.addScaled(weights[j], distributions[j], out, states());
      }
    }
  }

  @Override
  public void costs(double[] gamble, double[] out) {
    for (int j = 0; j < distributions.length; j++) {
      out[j] = Accurate.dot(distributions[j], gamble);
    }
  }

  @Override
  public BigFraction[] costs(BigFraction[] gamble) {
    return Arrays.stream(distributions)
        .map(distribution -> Fractions.dot(distribution, gamble))
        .toArray(BigFraction[]::new);
  }

  @Override
  public void forEachEntry(EntryConsumer action) {
    for (int j = 0; j < distributions.length; j++) {
      for (int s = 0; s < states(); s++) {
        action.accept(s, j, distributions[j][s]);
      }
    }
  }

  @Override
  public long mapSize() {
    return (long) distributions.length * states();
  }
}
