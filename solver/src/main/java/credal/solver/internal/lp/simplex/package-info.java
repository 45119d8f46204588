/** Answers questions by the simplex methods, each taking over where the last gives up. */
@NullMarked
package credal.solver.internal.lp.simplex;

import org.jspecify.annotations.NullMarked;
