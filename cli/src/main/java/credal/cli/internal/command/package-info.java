/** The commands that work in this process alone, one class each. */
@NullMarked
package credal.cli.internal.command;

import org.jspecify.annotations.NullMarked;
