/** The simplex methods on a dense tableau: in single precision, in double, and exact. */
@NullMarked
package credal.solver.internal.lp.tableau;

import org.jspecify.annotations.NullMarked;
