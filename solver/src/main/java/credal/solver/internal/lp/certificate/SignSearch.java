package credal.solver.internal.lp.certificate;

/**
 * A quick way to find on which side of a threshold a minimum lies. It promises nothing, since what
 * it finds is checked.
 */
public interface SignSearch {
  /** Returns a floor above the threshold, or else the value of a point, or NaN if it got lost. */
  double search(double[] costs, double threshold);

  /** Writes the point. */
  void readWeights(double[] weights);

  /** Writes the multipliers behind the floor. */
  void readMultipliers(double[] multipliers);
}
