/** Gathers the evidence that explains a result. */
@NullMarked
package credal.solver.internal.evidence;

import org.jspecify.annotations.NullMarked;
