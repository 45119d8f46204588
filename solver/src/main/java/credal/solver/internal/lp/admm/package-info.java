/** The alternating direction method of multipliers, for many dense constraints. */
@NullMarked
package credal.solver.internal.lp.admm;

import org.jspecify.annotations.NullMarked;
