/** Numbers and ranges as people type them. */
@NullMarked
package credal.formats.internal.number;

import org.jspecify.annotations.NullMarked;
