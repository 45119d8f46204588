/** What a user can say about a table, to settle how it is read. */
@NullMarked
package credal.formats.table;

import org.jspecify.annotations.NullMarked;
