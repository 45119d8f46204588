package credal.solver.internal.tree;

/** A tree has more strategies to keep than may be listed. */
public final class TooManyStrategies extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** How many there are, or would be if they went on multiplying as they have so far. */
  public final double count;

  /** Whether the count is such an estimate. */
  public final boolean estimated;

  /** Where they multiply. */
  public final String path;

  public TooManyStrategies(double count, boolean estimated, String path) {
    super(null, null, false, false);
    this.count = count;
    this.estimated = estimated;
    this.path = path;
  }
}
