/** Beliefs in one form, and the question that a credal set answers. */
@NullMarked
package credal.solver.internal.belief;

import org.jspecify.annotations.NullMarked;
