package credal.formats.internal.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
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
    return hasNumbers() || (rows.size() > 1 && rows.get(rows.size() - 1).size() > 1);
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

  /** Returns the grid with some rows and columns emptied. */
  public Grid without(Set<Long> rowNumbers, BitSet columns) {
    List<Row> rest = new ArrayList<>();
    RowBuilder builder = new RowBuilder();
    for (Row row : rows) {
      if (rowNumbers.contains(row.number())) {
        continue;
      }
      if (columns.isEmpty()) {
        rest.add(row);
      } else {
        row.copyTo(builder, column -> !columns.get(column));
        builder.finish(row.number()).ifPresent(rest::add);
      }
    }
    return new Grid(rest, name, commaSeparated);
  }

  /** Says that a cell's own text is not what was expected. */
  public InvalidTableException fault(Cell cell, String expected) {
    return fault(cell, cell.quoted(), expected);
  }

  /** Says what was found at a cell, and what would do. */
  public InvalidTableException fault(Cell cell, String found, String expected) {
    return new InvalidTableException(
        place(cell) + ": found " + found, expected, cell.row(), List.of());
  }

  /** Names a row as the flags do. */
  public static String rowPlace(long row) {
    return "row:" + row;
  }

  /** Names a column as the flags do. */
  public static String columnPlace(int column) {
    return "column:" + letters(column);
  }

  /** Names a column as spreadsheets do. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
