package credal.formats.internal.shape;

import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cells;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/** Cells under headings, across the top and down the side. Immutable. */
public final class Table {
  private final Grid grid;
  private final Cell corner;
  private final List<Line> rows;
  private final List<Line> columns;

  private Table(Grid grid, Cell corner, List<Line> rows, List<Line> columns) {
    this.grid = grid;
    this.corner = corner;
    this.rows = rows;
    this.columns = columns;
  }

  /** Makes a table of the file's own rows and columns. */
  static Table of(Grid grid, Cell corner, List<Heading> side, List<Heading> top, List<Row> body) {
    List<Line> rows = new ArrayList<>(side.size());
    List<Line> columns = new ArrayList<>(top.size());
    for (int i = 0; i < side.size(); i++) {
      rows.add(new Line(side.get(i), Line.Place.ROW, body.get(i), i, columns));
    }
    for (Heading heading : top) {
      columns.add(new Line(heading, Line.Place.COLUMN, null, heading.cell().column(), rows));
    }
    return new Table(grid, corner, rows, columns);
  }

  /** Makes a table of cells from all over the file, given row by row. */
  static Table gathered(
      Grid grid, Cell corner, List<Heading> side, List<Heading> top, List<List<Cell>> cells) {
    List<Line> rows = new ArrayList<>();
    List<Line> columns = new ArrayList<>();
    for (int i = 0; i < side.size(); i++) {
      rows.add(new Line(side.get(i), Line.Place.SCATTERED, cells.get(i)::get, i, columns));
    }
    for (int i = 0; i < top.size(); i++) {
      columns.add(new Line(top.get(i), Line.Place.SCATTERED, null, i, rows));
    }
    return new Table(grid, corner, rows, columns);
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

  /** Returns a table of the file's own rows, with its names as one more column in their place. */
  Table withNamesAsColumn() {
    List<Line> all = new ArrayList<>(columns);
    all.add(new Line(new Heading(corner, ""), Line.Place.COLUMN, null, corner.column(), rows));
    all.sort(Comparator.comparingInt(Line::key));
    return transposed().withRows(all).transposed();
  }

  Table withoutRows(Collection<Line> unwanted) {
    return unwanted.isEmpty() ? this : withoutRowsIf(new HashSet<>(unwanted)::contains);
  }

  Table withoutColumns(Collection<Line> unwanted) {
    return transposed().withoutRows(unwanted).transposed();
  }

  Table withoutRowsIf(Predicate<Line> unwanted) {
    List<Line> kept = rows.stream().filter(unwanted.negate()).toList();
    return kept.size() == rows.size() ? this : withRows(kept);
  }

  /** Adds a row, with a cell for each column. */
  Table withRow(Heading heading, List<Cell> cells) {
    Map<Integer, Cell> byKey = new HashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      byKey.put(columns.get(i).key(), cells.get(i));
    }
    Cells own = key -> Objects.requireNonNull(byKey.get(key));
    List<Line> more = new ArrayList<>(rows);
    more.add(new Line(heading, Line.Place.SCATTERED, own, Line.ADDED, columns));
    return withRows(more);
  }

  Table withRowHeadings(Function<Line, Heading> change) {
    List<Line> changed = new ArrayList<>(rows.size());
    for (Line row : rows) {
      changed.add(row.with(change.apply(row)));
    }
    return new Table(grid, corner, changed, columns);
  }

  Table withColumnHeadings(Function<Line, Heading> change) {
    return transposed().withRowHeadings(change).transposed();
  }

  private Table withRows(List<Line> others) {
    List<Line> crossed = new ArrayList<>(columns.size());
    for (Line column : columns) {
      crossed.add(column.crossedBy(others));
    }
    return new Table(grid, corner, others, crossed);
  }
}
