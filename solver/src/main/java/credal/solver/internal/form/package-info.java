/** Closed forms: the beliefs whose lower expectations need no linear program. */
@NullMarked
package credal.solver.internal.form;

import org.jspecify.annotations.NullMarked;
