package credal.formats.internal.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** One sheet of a workbook, while it is read. The rows of a hidden one are not used. */
final class Tab {
  static final int MAX_COLUMNS = 16_384;

  /** A merged cell, from its first row and column to its last. */
  record Range(long top, int left, long bottom, int right) {}

  final String name;
  final boolean hidden;
  private final CopyBudget budget;
  private final RowBuilder builder = new RowBuilder();
  private final NavigableMap<Long, Row> rows = new TreeMap<>();
  private final List<Range> merges = new ArrayList<>();
  private final List<String> hiddenRows = new ArrayList<>();
  private final BitSet hiddenColumns = new BitSet();

  Tab(String name, boolean hidden, CopyBudget budget) {
    this.name = name;
    this.hidden = hidden;
    this.budget = budget;
  }

  /** Adds a row, and as many copies below it as make up the count. */
  void add(long number, List<Cell> cells, int count, boolean isHidden) throws IOException {
    cells.forEach(builder::add);
    Row row = builder.finish(number).orElse(null);
    if (row != null) {
      budget.spendCells((count - 1L) * cells.size());
      for (int i = 0; count > 1 && i < cells.size(); i++) {
        budget.spend((count - 1L) * cells.get(i).text().length());
      }
      for (long copy = number; copy < number + count; copy++) {
        rows.put(copy, row.moved(copy, 0));
        if (isHidden) {
          hiddenRows.add("row " + copy);
        }
      }
    }
  }

  void hideColumns(long first, long count) {
    hiddenColumns.set(
        (int) Math.min(first, MAX_COLUMNS), (int) Math.min(first + count, MAX_COLUMNS));
  }

  void merge(Range range) throws XMLStreamException {
    if (range.top() > range.bottom()
        || range.left() > range.right()
        || range.right() >= MAX_COLUMNS) {
      throw new XMLStreamException("A merged cell lies outside any sheet");
    }
    merges.add(range);
  }

  /** Returns the cells as they show. */
  Grid grid() throws IOException {
    Map<Long, NavigableMap<Integer, Cell>> changed = new HashMap<>();
    for (Range range : merges) {
      Row top = rows.get(range.top());
      Cell shown = top == null ? Cell.empty(range.top(), range.left()) : top.at(range.left());
      for (long row : rows.subMap(range.top(), true, range.bottom(), true).keySet()) {
        budget.spend(1);
        cellsOf(row, changed).subMap(range.left(), range.right() + 1).clear();
      }
      // A name is said once, but a number holds for all that it spans.
      Range filled =
          shown.isNumeric() || shown.isRange()
              ? range
              : new Range(range.top(), range.left(), range.top(), range.left());
      long area = (filled.bottom() - filled.top() + 1) * (filled.right() - filled.left() + 1);
      budget.spendCells(area);
      budget.spend(area * shown.text().length());
      for (long row = filled.top(); row <= filled.bottom(); row++) {
        for (int column = filled.left(); column <= filled.right(); column++) {
          cellsOf(row, changed).put(column, shown.movedTo(row, column));
        }
      }
    }
    changed.forEach(
        (number, cells) -> {
          cells.values().forEach(builder::add);
          rows.remove(number);
          builder.finish(number).ifPresent(row -> rows.put(number, row));
        });
    return Grid.ofWorkbook(List.copyOf(rows.values()), name);
  }

  /** Names the hidden rows and columns that hold something. */
  List<String> hiddenLines(Grid grid) {
    BitSet columns = Row.columnsOf(grid.rows());
    columns.and(hiddenColumns);
    return Stream.concat(
            hiddenRows.stream(), columns.stream().mapToObj(at -> "column " + Grid.letters(at)))
        .toList();
  }

  private NavigableMap<Integer, Cell> cellsOf(
      long number, Map<Long, NavigableMap<Integer, Cell>> changed) {
    return changed.computeIfAbsent(
        number,
        absent -> {
          NavigableMap<Integer, Cell> cells = new TreeMap<>();
          Row row = rows.get(number);
          if (row != null) {
            row.cells().forEach(cell -> cells.put(cell.column(), cell));
          }
          return cells;
        });
  }
}
