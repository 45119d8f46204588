/** Turns a decision tree into the table of those strategies that may be kept. */
@NullMarked
package credal.solver.internal.tree;

import org.jspecify.annotations.NullMarked;
