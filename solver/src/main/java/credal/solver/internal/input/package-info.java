/** Checks a problem, and compiles its belief. */
@NullMarked
package credal.solver.internal.input;

import org.jspecify.annotations.NullMarked;
