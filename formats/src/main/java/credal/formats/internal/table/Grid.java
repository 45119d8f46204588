package credal.formats.internal.table;

import java.util.List;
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
    return rows.stream().flatMap(row -> row.cells().stream().skip(1)).anyMatch(Cell::isNumeric);
  }

  /** Returns whether it has a table's shape, so that its faults are worth pointing out. */
  public boolean isTabular() {
    return hasNumbers() || (rows.size() > 1 && rows.get(rows.size() - 1).cells().size() > 1);
  }

  List<Row> rows() {
    return rows;
  }

  boolean isCommaSeparated() {
    return commaSeparated;
  }

  /** Names a cell as the user's editor or spreadsheet would. */
  String place(Row row, int column) {
    return name == null
        ? "line " + row.number() + ", column " + (column + 1)
        : "sheet " + Cell.quote(name) + ", cell " + letters(column) + row.number();
  }

  InvalidTableException fault(Row row, int column, String found, String expected) {
    return new InvalidTableException(
        place(row, column) + ": found " + found + "; expected " + expected);
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
