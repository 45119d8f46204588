package credal.formats.internal.sheet;

import credal.formats.table.DecimalSeparator;
import org.jspecify.annotations.Nullable;

/** Cells by their column. All but {@link #at} may answer without making a cell. */
@FunctionalInterface
public interface Cells {
  /** Returns the cell in a column, which may be empty. */
  Cell at(int column);

  /** Returns its {@link Cell#estimate}. */
  default double estimate(int column) {
    return at(column).estimate();
  }

  /** Returns how it is written. */
  default Notation notation(int column) {
    return Notation.of(at(column));
  }

  /** Returns its value under a decimal mark, or NaN if that takes a closer look. */
  default double plainValue(int column, @Nullable DecimalSeparator mark) {
    return notation(column).isPlain(mark) ? estimate(column) : Double.NaN;
  }
}
