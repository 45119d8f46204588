package credal.solver.internal.lp;

import credal.solver.Algorithm;
import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.CompiledBelief;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.lp.certificate.SparseRows;
import credal.solver.internal.support.Tally;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which engines may answer for a belief, and which of them suits its shape. */
public enum EngineChoice {
  /** Whichever suits its shape. */
  FASTEST,
  /** The same, but never a closed form alone. */
  SIMPLEX,
  /** The revised simplex method, however small the belief. */
  REVISED,
  /** Column generation, however small the belief. */
  COLUMN_GENERATION;

  /** Under this many cells, a dense tableau's pivot costs less than a sparse method's upkeep. */
  private static final long SMALL_TABLE = 1 << 13;

  private static final long LARGE_TABLE = 1 << 20;

  /** Only {@link Algorithm#AUTO} takes closed forms. */
  public static EngineChoice of(Algorithm algorithm) {
    return algorithm == Algorithm.AUTO ? FASTEST : SIMPLEX;
  }

  /** Returns a belief's constraints with their structure kept, if that is how to solve it. */
  @Nullable SparseRows sparseRows(CompiledBelief belief, Tally tally) {
    Base base = belief.base();
    long constraints = belief.constraints().size();
    long cells = (constraints + base.blocks()) * Math.max(base.states(), base.weights());
    boolean forced = this == REVISED || this == COLUMN_GENERATION;
    if (!forced && cells < SMALL_TABLE) {
      return null;
    }
    // A tableau over a few listed distributions, or over few states, is narrow however long it is.
    boolean narrow =
        (base.floors() == null && !base.weighsStates()) || constraints > 8L * base.weights();
    if (!forced && narrow && cells < LARGE_TABLE) {
      return null;
    }
    SparseRows rows = new SparseRows(base.states(), belief.constraints(), tally);
    int gambles = rows.gambles.size() - 1;
    boolean sparse = 4 * (rows.entries() + base.weights()) <= cells;
    // Both bounds in one row is what makes equalities, such as moments, well conditioned.
    boolean fewRanges =
        base.states() >= 128 && 4 * gambles <= base.states() && gambles < rows.constraints.size();
    return rows.isWellScaled() && (forced || sparse || fewRanges) ? rows : null;
  }

  /** Tells whether the closed form saves many pivots, as for a chain or for many masses. */
  boolean generatesColumns(CompiledBelief belief) {
    List<Constraint> closed = belief.closedPart().constraints();
    boolean gains =
        closed.isEmpty() ? belief.base().blocks() > 1 : closed.get(0).gamble.chain() != null;
    return belief.model() == null && (this == COLUMN_GENERATION || (this != REVISED && gains));
  }
}
