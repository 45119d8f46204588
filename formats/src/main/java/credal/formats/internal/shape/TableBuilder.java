package credal.formats.internal.shape;

import credal.formats.internal.label.Labels;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.internal.sheet.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the column of names beside a header, and gives each row and column its heading. */
final class TableBuilder {

  /** Each empty cell takes time from here on, so a table may not be nearly all gaps. */
  private static final long MAX_GAPS = 1_000_000;

  private final Grid grid;
  private final @Nullable Row above;
  private final Row header;
  private final List<Row> body;
  private final Row typical;

  TableBuilder(Grid grid, @Nullable Row above, Row header, List<Row> body, Row typical) {
    this.grid = grid;
    this.above = above;
    this.header = header;
    this.body = body;
    this.typical = typical;
  }

  Table build() throws InvalidTableException {
    int names = nameColumn();
    BitSet columns = Row.columnsOf(body);
    columns.or(Row.columnsOf(List.of(header)));
    columns.clear(names);
    long filled = 0;
    for (Row row : body) {
      filled += row.size();
    }
    if ((long) columns.cardinality() * body.size() > 2 * filled + MAX_GAPS) {
      throw grid.fault(
          header.first(), "a table that is mostly empty", "a payoff for each option in each state");
    }
    List<Heading> side = new ArrayList<>();
    String group = "";
    for (Row row : body) {
      Cell name = row.at(names);
      if (row.firstColumn() < names && row.first().isWords()) {
        group = row.first().text();
        name = name.isEmpty() ? row.first() : name;
      }
      side.add(new Heading(name, group));
    }
    List<Heading> top = new ArrayList<>();
    for (int column = columns.nextSetBit(0); column >= 0; column = columns.nextSetBit(column + 1)) {
      top.add(new Heading(heading(column), span(names, column)));
    }
    return Table.of(grid, heading(names), side, top, body);
  }

  /** A heading that is merged over two rows has its text in the upper. */
  private Cell heading(int column) {
    Cell own = header.at(column);
    return own.isEmpty() && above != null && above.size() > 1 && !above.at(column).isEmpty()
        ? above.at(column)
        : own;
  }

  private String span(int names, int column) {
    if (above == null) {
      return "";
    }
    int found =
        Collections.binarySearch(
            above.cells(), Cell.empty(0, column), Comparator.comparingInt(Cell::column));
    int nearest = found >= 0 ? found : -found - 2;
    return nearest >= 0 && above.cells().get(nearest).column() > names
        ? above.cells().get(nearest).text()
        : "";
  }

  /** The names may follow a counter, a spanning label, the probabilities or all the numbers. */
  private int nameColumn() {
    Cell first = typical.first();
    int[] numbers = typical.numberColumns();
    int end = numbers.length == 0 ? 0 : numbers[numbers.length - 1];
    boolean counted = first.isNumeric() && Labels.meansCounter(heading(first.column()).text());
    List<Row> sample = Header.sample(body);
    return typical.cells().stream()
        .filter(
            cell ->
                cell.column() == first.column()
                    || (first.isNumeric() && cell.isWords() && headsNames(cell.column()))
                    || (cell.column() < end
                        && (cell.isWords() || (counted && headsNames(cell.column())))))
        .map(Cell::column)
        .max(
            Comparator.comparingLong((Integer column) -> cells(sample, column).count())
                .thenComparing(this::headsNames)
                .thenComparing(column -> cells(sample, column).anyMatch(Cell::isWords))
                .thenComparing(
                    column ->
                        cells(sample, column).map(Cell::text).distinct().count()
                            == cells(sample, column).count()))
        .orElseThrow();
  }

  private boolean headsNames(int column) {
    return Labels.headsNames(heading(column).text());
  }

  private static Stream<Cell> cells(List<Row> rows, int column) {
    return rows.stream().map(row -> row.at(column)).filter(cell -> !cell.isEmpty());
  }
}
