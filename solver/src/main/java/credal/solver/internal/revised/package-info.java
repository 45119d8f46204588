/** The revised simplex method, primal and dual, on any sparse program with bounded variables. */
@NullMarked
package credal.solver.internal.revised;

import org.jspecify.annotations.NullMarked;
