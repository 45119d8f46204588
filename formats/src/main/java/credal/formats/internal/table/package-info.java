/** Payoff tables: from the cells of a CSV file or a workbook to a problem. */
@NullMarked
package credal.formats.internal.table;

import org.jspecify.annotations.NullMarked;
