/**
 * The polytope that a problem's linear programs share, and the check on what an engine proposes.
 */
@NullMarked
package credal.solver.internal.lp.certificate;

import org.jspecify.annotations.NullMarked;
