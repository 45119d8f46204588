/**
 * Picks and prepares the engine that suits a belief, and conditions it. Each method has a package.
 */
@NullMarked
package credal.solver.internal.lp;

import org.jspecify.annotations.NullMarked;
