package credal.formats.internal.sheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A row that is not empty.
 *
 * @param cells those that are not empty, from left to right
 */
public record Row(List<Cell> cells) {
  /** Drops the empty cells, and returns the row if any are left. */
  static Optional<Row> of(List<Cell> cells) {
    List<Cell> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    return filled.isEmpty() ? Optional.empty() : Optional.of(new Row(filled));
  }

  public Cell first() {
    return cells.get(0);
  }

  /** Returns the cells after the first. */
  public List<Cell> rest() {
    return cells.subList(1, cells.size());
  }

  /** Returns the cell in a column, which may be empty. */
  public Cell at(int column) {
    Cell empty = Cell.empty(first().row(), column);
    int found = Collections.binarySearch(cells, empty, Comparator.comparingInt(Cell::column));
    return found < 0 ? empty : cells.get(found);
  }

  /** Returns whether it has a number beside something else. */
  public boolean hasNumbers() {
    return rest().stream().anyMatch(Cell::isNumeric);
  }

  /** Returns whether it reads as a label followed by numbers alone. */
  boolean isLabelledNumbers() {
    return cells.size() > 1 && rest().stream().allMatch(Cell::isNumeric);
  }
}
