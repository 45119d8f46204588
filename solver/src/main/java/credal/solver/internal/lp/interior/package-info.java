/** The paper's primal-dual interior-point method. */
@NullMarked
package credal.solver.internal.lp.interior;

import org.jspecify.annotations.NullMarked;
