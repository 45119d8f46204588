/** The command that serves HTTP. */
@NullMarked
package credal.cli.internal.server;

import org.jspecify.annotations.NullMarked;
