/** The {@code credal} command. Its flags and output are the interface; its classes are not. */
@NullMarked
package credal.cli;

import org.jspecify.annotations.NullMarked;
