/** Payoff tables: from the cells of a CSV file or a workbook to a problem. */
@NullMarked
package credal.cli.table;

import org.jspecify.annotations.NullMarked;
