/** The algorithms that find the maximal options. */
@NullMarked
package credal.solver.internal.maximality;

import org.jspecify.annotations.NullMarked;
