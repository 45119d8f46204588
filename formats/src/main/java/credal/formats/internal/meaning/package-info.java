/**
 * The last stage of reading a table: from its rows and columns to a problem. Start at {@link
 * credal.formats.internal.meaning.TableReader}.
 */
@NullMarked
package credal.formats.internal.meaning;

import org.jspecify.annotations.NullMarked;
