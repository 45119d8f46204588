/** The words that people put at the head of rows and columns. */
@NullMarked
package credal.formats.internal.label;

import org.jspecify.annotations.NullMarked;
