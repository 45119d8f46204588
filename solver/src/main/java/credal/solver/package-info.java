/**
 * Decisions under imprecise probability. Build a {@link credal.solver.Problem}, and give it to a
 * {@link credal.solver.Solver}. Packages under {@code internal} may change without notice.
 */
@NullMarked
package credal.solver;

import org.jspecify.annotations.NullMarked;
