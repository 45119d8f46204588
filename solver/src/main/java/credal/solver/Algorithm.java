package credal.solver;

import credal.solver.internal.input.Phrases;

/**
 * A way to find the maximal options. All give the same choices. The numbered algorithms are those
 * of Nakharutai, Troffaes and Caiado (2019).
 */
public enum Algorithm {
  /** The fastest for the problem: {@link #WITNESS}, on a closed form if the belief has one. */
  AUTO,
  /** Algorithm 1: compares each option with all that are not yet discarded. */
  INCREMENTAL,
  /** Algorithm 2: sorts by expectation, and compares each option with those above it. */
  SORTED,
  /** Algorithm 3: one large linear program an option. */
  SINGLE_LP,
  /** Algorithm 4: the same, leaving out options already discarded. */
  SINGLE_LP_PRUNED,
  /** A warm-started simplex method, each of whose answers is tried on every open rival. */
  WITNESS;

  /**
   * Reads a name in any letter case, with {@code -} or {@code _}.
   *
   * @throws InvalidProblemException if no algorithm has that name
   */
  public static Algorithm parse(String name) {
    return Phrases.parse(values(), "algorithm", name);
  }
}
