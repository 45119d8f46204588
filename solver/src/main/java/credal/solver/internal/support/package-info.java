/** Array kernels, exact numbers, and a problem's allowance of time, memory and threads. */
@NullMarked
package credal.solver.internal.support;

import org.jspecify.annotations.NullMarked;
