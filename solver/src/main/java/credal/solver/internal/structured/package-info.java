/**
 * Solves a belief's programs with its structure kept: bounds as bounds, chains as chains, sparse
 * rows as sparse.
 */
@NullMarked
package credal.solver.internal.structured;

import org.jspecify.annotations.NullMarked;
