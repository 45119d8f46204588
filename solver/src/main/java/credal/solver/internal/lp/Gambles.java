package credal.solver.internal.lp;

/** Gambles with thresholds, made on demand so that they need not all be stored. */
@FunctionalInterface
public interface Gambles {
  /** Writes the gamble at this position, and returns its threshold. */
  double write(int position, double[] gamble);
}
