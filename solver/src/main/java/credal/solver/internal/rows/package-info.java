/**
 * A belief's constraints as rows of numbers, dense or sparse, and sums over them that can be
 * trusted.
 */
@NullMarked
package credal.solver.internal.rows;

import org.jspecify.annotations.NullMarked;
