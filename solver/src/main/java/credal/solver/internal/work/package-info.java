/** The time, memory and threads that one problem may use. */
@NullMarked
package credal.solver.internal.work;

import org.jspecify.annotations.NullMarked;
