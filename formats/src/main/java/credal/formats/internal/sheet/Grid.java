package credal.formats.internal.sheet;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The cells of a CSV file, or of one sheet of a workbook. */
public final class Grid {
  private final List<Row> rows;
  private final @Nullable String name;
  private final boolean commaSeparated;

  private Grid(List<Row> rows, @Nullable String name, boolean commaSeparated) {
    this.rows = rows;
    this.name = name;
    this.commaSeparated = commaSeparated;
  }

  static Grid ofText(List<Row> rows, char separator) {
    return new Grid(rows, null, separator == ',');
  }

  static Grid ofWorkbook(List<Row> rows, String name) {
    return new Grid(rows, name, false);
  }

  /** Returns whether some row has a number beside something else, as any payoff table must. */
  boolean hasNumbers() {
    return rows.stream().anyMatch(Row::hasNumbers);
  }

  /** Returns whether it has a table's shape, so that its faults are worth pointing out. */
  public boolean isTabular() {
    return hasNumbers() || (rows.size() > 1 && rows.get(rows.size() - 1).cells().size() > 1);
  }

  public List<Row> rows() {
    return rows;
  }

  public boolean isCommaSeparated() {
    return commaSeparated;
  }

  /** Names a cell as the user's editor or spreadsheet would. */
  public String place(Cell cell) {
    return name == null
        ? "line " + cell.row() + ", column " + (cell.column() + 1)
        : "sheet " + Cell.quote(name) + ", cell " + letters(cell.column()) + cell.row();
  }

  /** Returns the grid with some cells emptied. */
  public Grid without(Predicate<Cell> unwanted) {
    return new Grid(
        rows.stream()
            .flatMap(
                row -> Row.of(row.cells().stream().filter(unwanted.negate()).toList()).stream())
            .toList(),
        name,
        commaSeparated);
  }

  /** Says that a cell's own text is not what was expected. */
  public InvalidTableException fault(Cell cell, String expected) {
    return fault(cell, cell.quoted(), expected);
  }

  /** Says what was found at a cell, and what would do. */
  public InvalidTableException fault(Cell cell, String found, String expected) {
    return new InvalidTableException(place(cell) + ": found " + found + "; expected " + expected);
  }

  /** Names a column as spreadsheets do. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
