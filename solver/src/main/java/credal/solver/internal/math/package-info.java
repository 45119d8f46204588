/** Array kernels and exact numbers. */
@NullMarked
package credal.solver.internal.math;

import org.jspecify.annotations.NullMarked;
