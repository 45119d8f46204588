/** Sends results and progress to the terminal. */
@NullMarked
package credal.cli.output;

import org.jspecify.annotations.NullMarked;
