package credal.formats.internal.shape;

import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Grid;
import java.util.AbstractList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cells under headings, across the top and down the side. Immutable. */
public final class Table {
  private final Grid grid;
  private final Cell corner;
  private final List<Line> rows;
  private final List<Line> columns;

  /** Takes the cells row by row. */
  Table(Grid grid, Cell corner, List<Heading> side, List<Heading> top, List<List<Cell>> cells) {
    this(
        grid,
        corner,
        IntStream.range(0, side.size())
            .mapToObj(row -> new Line(side.get(row), row, cells.get(row)))
            .toList(),
        IntStream.range(0, top.size())
            .mapToObj(column -> new Line(top.get(column), column, column(cells, column)))
            .toList());
  }

  private Table(Grid grid, Cell corner, List<Line> rows, List<Line> columns) {
    this.grid = grid;
    this.corner = corner;
    this.rows = rows;
    this.columns = columns;
  }

  /** Returns the file's cells, which know how to name a place. */
  public Grid grid() {
    return grid;
  }

  /** Returns the cell above the names down the side. */
  public Cell corner() {
    return corner;
  }

  public List<Line> rows() {
    return rows;
  }

  public List<Line> columns() {
    return columns;
  }

  Table transposed() {
    return new Table(grid, corner, columns, rows);
  }

  Table withoutRows(Collection<Line> unwanted) {
    Set<Line> gone = new HashSet<>(unwanted);
    List<Line> kept = rows.stream().filter(row -> !gone.contains(row)).toList();
    return gone.isEmpty()
        ? this
        : new Table(
            grid,
            corner,
            headings(kept),
            headings(columns),
            kept.stream().map(Line::cells).toList());
  }

  Table withoutColumns(Collection<Line> unwanted) {
    return transposed().withoutRows(unwanted).transposed();
  }

  Table withoutRowsIf(Predicate<Line> unwanted) {
    return withoutRows(rows.stream().filter(unwanted).toList());
  }

  Table withoutColumnsIf(Predicate<Line> unwanted) {
    return withoutColumns(columns.stream().filter(unwanted).toList());
  }

  Table withRow(Heading heading, List<Cell> cells) {
    return new Table(
        grid,
        corner,
        Stream.concat(headings(rows).stream(), Stream.of(heading)).toList(),
        headings(columns),
        Stream.concat(rows.stream().map(Line::cells), Stream.of(cells)).toList());
  }

  Table withRowHeadings(Function<Line, Heading> change) {
    return new Table(
        grid, corner, rows.stream().map(row -> row.with(change.apply(row))).toList(), columns);
  }

  Table withColumnHeadings(Function<Line, Heading> change) {
    return transposed().withRowHeadings(change).transposed();
  }

  private static List<Heading> headings(List<Line> lines) {
    return lines.stream().map(Line::heading).toList();
  }

  private static List<Cell> column(List<List<Cell>> cells, int column) {
    return new AbstractList<>() {
      @Override
      public Cell get(int row) {
        return cells.get(row).get(column);
      }

      @Override
      public int size() {
        return cells.size();
      }
    };
  }
}
