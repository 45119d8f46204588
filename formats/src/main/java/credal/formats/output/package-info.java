/** Results as text, as CSV and as a web page. */
@NullMarked
package credal.formats.output;

import org.jspecify.annotations.NullMarked;
