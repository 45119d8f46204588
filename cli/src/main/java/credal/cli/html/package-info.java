/** Self-contained web pages with charts. */
@NullMarked
package credal.cli.html;

import org.jspecify.annotations.NullMarked;
