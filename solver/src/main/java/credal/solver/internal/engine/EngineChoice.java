package credal.solver.internal.engine;

import credal.solver.Algorithm;

/** Which engines may answer for a belief. */
public enum EngineChoice {
  /** Whichever suits its shape. */
  FASTEST,
  /** The same, but no closed form. */
  SIMPLEX,
  /** The revised simplex method, however small the belief. */
  REVISED,
  /** Column generation, however small the belief. */
  COLUMN_GENERATION;

  /** Only {@link Algorithm#AUTO} takes closed forms. */
  public static EngineChoice of(Algorithm algorithm) {
    return algorithm == Algorithm.AUTO ? FASTEST : SIMPLEX;
  }
}
