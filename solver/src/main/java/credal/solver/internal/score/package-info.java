/** The criteria that give each option a number, and compare those. */
@NullMarked
package credal.solver.internal.score;

import org.jspecify.annotations.NullMarked;
