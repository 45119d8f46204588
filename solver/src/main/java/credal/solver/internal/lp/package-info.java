/** The feasible set that a problem's linear programs share, and the check on their answers. */
@NullMarked
package credal.solver.internal.lp;

import org.jspecify.annotations.NullMarked;
