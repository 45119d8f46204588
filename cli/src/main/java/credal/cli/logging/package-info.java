/** Where the commands' logs go, and what they look like. */
@NullMarked
package credal.cli.logging;

import org.jspecify.annotations.NullMarked;
