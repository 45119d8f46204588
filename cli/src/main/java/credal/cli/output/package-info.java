/** Prints results for people and for programs. */
@NullMarked
package credal.cli.output;

import org.jspecify.annotations.NullMarked;
