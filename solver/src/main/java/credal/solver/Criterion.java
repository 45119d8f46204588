package credal.solver;

import credal.solver.internal.input.Phrases;

/** A rule for discarding options. Under each, a tie keeps the option. */
public enum Criterion {
  /** Keeps an option unless one other beats it under every distribution. */
  MAXIMALITY,
  /** Keeps an option unless another's lower expectation is above its upper. */
  INTERVAL_DOMINANCE,
  /** Keeps an option that is best under some one distribution. */
  E_ADMISSIBILITY,
  /** Keeps the options with the best lower expectation. */
  GAMMA_MAXIMIN,
  /** Keeps the options with the best upper expectation. */
  GAMMA_MAXIMAX,
  /** Keeps the options with the best blend of the two, weighted by the problem's optimism. */
  HURWICZ,
  /** Keeps the options whose largest expected regret is least. */
  MINIMAX_REGRET;

  /**
   * Reads a name in any letter case, with {@code -} or {@code _}.
   *
   * @throws InvalidProblemException if no criterion has that name
   */
  public static Criterion parse(String name) {
    return Phrases.parse(values(), "criteria", name);
  }
}
