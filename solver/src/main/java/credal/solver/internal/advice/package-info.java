/** Takes the maximal options further: a shortlist of them, and what to find out next. */
@NullMarked
package credal.solver.internal.advice;

import org.jspecify.annotations.NullMarked;
