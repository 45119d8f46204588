/** Beliefs in one form, the question that a credal set answers, and the closed forms. */
@NullMarked
package credal.solver.internal.belief;

import org.jspecify.annotations.NullMarked;
