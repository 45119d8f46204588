/** The revised simplex method, which keeps bounds as bounds and sparse rows sparse. */
@NullMarked
package credal.solver.internal.lp.revised;

import org.jspecify.annotations.NullMarked;
