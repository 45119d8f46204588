/** The linear programming engines, and the referee that checks their evidence. */
@NullMarked
package credal.solver.internal.lp;

import org.jspecify.annotations.NullMarked;
