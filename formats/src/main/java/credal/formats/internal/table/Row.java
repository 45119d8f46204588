package credal.formats.internal.table;

import java.util.List;
import java.util.Optional;

/**
 * A row that is not empty.
 *
 * @param number its line in a text file or its row in a sheet, from 1
 * @param cells those that are not empty, from left to right
 */
record Row(long number, List<Cell> cells) {
  /** Drops the empty cells, and returns the row if any are left. */
  static Optional<Row> of(long number, List<Cell> cells) {
    List<Cell> filled = cells.stream().filter(cell -> !cell.text().isEmpty()).toList();
    return filled.isEmpty() ? Optional.empty() : Optional.of(new Row(number, filled));
  }

  Cell first() {
    return cells.get(0);
  }

  Cell last() {
    return cells.get(cells.size() - 1);
  }

  List<Cell> rightOf(int column) {
    return cells.stream().filter(cell -> cell.column() > column).toList();
  }

  /** Returns whether it reads as a label followed by numbers alone. */
  boolean isLabelledNumbers() {
    return cells.size() > 1 && cells.stream().skip(1).allMatch(Cell::isNumeric);
  }
}
