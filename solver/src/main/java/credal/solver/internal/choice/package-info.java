/** Applies the criteria to a problem. They know a belief only as a credal set. */
@NullMarked
package credal.solver.internal.choice;

import org.jspecify.annotations.NullMarked;
