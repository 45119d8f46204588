/**
 * Reads problem files, however they were saved. Start at {@link
 * credal.formats.input.ProblemFileReader}.
 */
@NullMarked
package credal.formats.input;

import org.jspecify.annotations.NullMarked;
