/** Takes one problem from its checked form to its result, within the limits. */
@NullMarked
package credal.solver.internal.run;

import org.jspecify.annotations.NullMarked;
