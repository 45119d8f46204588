/** Checks a result's evidence in exact arithmetic, with none of the solver's code. */
@NullMarked
package credal.cli.verify;

import org.jspecify.annotations.NullMarked;
