/** Picks and prepares the engine that suits a belief, and conditions it. */
@NullMarked
package credal.solver.internal.engine;

import org.jspecify.annotations.NullMarked;
