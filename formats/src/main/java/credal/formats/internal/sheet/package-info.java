/** The first stage of reading a table: from a CSV file or a workbook to a grid of cells. */
@NullMarked
package credal.formats.internal.sheet;

import org.jspecify.annotations.NullMarked;
