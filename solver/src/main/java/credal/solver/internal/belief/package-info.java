/** Beliefs in one form, the question that a credal set answers, and closed forms for it. */
@NullMarked
package credal.solver.internal.belief;

import org.jspecify.annotations.NullMarked;
