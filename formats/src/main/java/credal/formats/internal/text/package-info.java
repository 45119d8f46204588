/** Text, numbers and columns as people should see them. */
@NullMarked
package credal.formats.internal.text;

import org.jspecify.annotations.NullMarked;
