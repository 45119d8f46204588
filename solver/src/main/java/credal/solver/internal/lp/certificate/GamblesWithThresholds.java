package credal.solver.internal.lp.certificate;

/** Gambles with thresholds, made on demand so that they need not all be stored. */
@FunctionalInterface
public interface GamblesWithThresholds {
  /** Writes the gamble at this position, and returns its threshold. */
  double write(int position, double[] gamble);
}
