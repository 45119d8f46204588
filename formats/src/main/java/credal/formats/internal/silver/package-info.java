/** Reads the decision trees that the program SilverDecisions saves. */
@NullMarked
package credal.formats.internal.silver;

import org.jspecify.annotations.NullMarked;
