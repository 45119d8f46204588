/** The paper's primal-dual interior-point method. */
@NullMarked
package credal.solver.internal.interior;

import org.jspecify.annotations.NullMarked;
