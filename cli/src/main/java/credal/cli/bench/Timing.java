package credal.cli.bench;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;

/**
 * A mean time in milliseconds.
 *
 * @param margin half the width of its 95% confidence interval, by Student's t
 */
record Timing(long repetitions, double mean, double margin) {
  static Timing of(StatisticalSummary sample) {
    long size = sample.getN();
    double t = new TDistribution((double) (size - 1)).inverseCumulativeProbability(0.975);
    return new Timing(
        size, sample.getMean(), t * sample.getStandardDeviation() / Math.sqrt((double) size));
  }

  boolean clearlyBelow(Timing other) {
    return mean + margin < other.mean - other.margin;
  }
}
