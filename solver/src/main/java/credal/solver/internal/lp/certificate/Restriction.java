package credal.solver.internal.lp.certificate;

/** A polytope that is cut down by one more row at a time. It promises nothing, and is checked. */
public interface Restriction {
  /** Goes back to the whole polytope. */
  void reset();

  /**
   * Requires that a gamble on all states, of size near 1, has no negative expectation. Returns
   * false if that seems impossible.
   */
  boolean require(double[] gamble);

  /** Writes the weights of a point that seems to meet every row. */
  void readWeights(double[] weights);

  /** Removes errors in that point, and tells whether doing so again could remove more. */
  boolean polish();

  /** After a row has failed, returns a multiplier for each added row, under which they conflict. */
  double[] blame();
}
