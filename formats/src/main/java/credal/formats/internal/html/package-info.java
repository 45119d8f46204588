/** Self-contained web pages with charts. */
@NullMarked
package credal.formats.internal.html;

import org.jspecify.annotations.NullMarked;
