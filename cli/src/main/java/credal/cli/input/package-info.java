/** Reads problem files, however they were saved. */
@NullMarked
package credal.cli.input;

import org.jspecify.annotations.NullMarked;
