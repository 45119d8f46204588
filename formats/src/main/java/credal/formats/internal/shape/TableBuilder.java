package credal.formats.internal.shape;

import credal.formats.internal.label.Labels;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.internal.sheet.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the column of names beside a header, and gives each row and column its heading. */
final class TableBuilder {
  private static final int SAMPLE = 200;

  /** Empty cells take room from here on, so a table may not be nearly all gaps. */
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
    int[] columns =
        Stream.concat(Stream.of(header), body.stream())
            .flatMap(row -> row.cells().stream())
            .mapToInt(Cell::column)
            .filter(column -> column != names)
            .distinct()
            .sorted()
            .toArray();
    long filled = body.stream().mapToLong(row -> row.cells().size()).sum();
    if ((long) columns.length * body.size() > 2 * filled + MAX_GAPS) {
      throw grid.fault(
          header.first(), "a table that is mostly empty", "a payoff for each option in each state");
    }
    List<Heading> side = new ArrayList<>();
    String group = "";
    for (Row row : body) {
      Cell first = row.first();
      boolean leftOfNames = first.column() < names && first.isWords();
      group = leftOfNames ? first.text() : group;
      side.add(new Heading(leftOfNames && row.at(names).isEmpty() ? first : row.at(names), group));
    }
    return new Table(
        grid,
        heading(names),
        side,
        Arrays.stream(columns)
            .mapToObj(column -> new Heading(heading(column), span(names, column)))
            .toList(),
        body.stream().map(row -> Arrays.stream(columns).mapToObj(row::at).toList()).toList());
  }

  /** A heading that is merged over two rows has its text in the upper. */
  private Cell heading(int column) {
    Cell own = header.at(column);
    return own.isEmpty() && above != null && above.cells().size() > 1 && !above.at(column).isEmpty()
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
    int end =
        typical.rest().stream().filter(Cell::isNumeric).mapToInt(Cell::column).max().orElse(0);
    List<Row> sample = body.stream().filter(Row::hasNumbers).limit(SAMPLE).toList();
    return typical.cells().stream()
        .filter(
            cell ->
                cell.equals(first)
                    || (first.isNumeric() && cell.isWords() && headsNames(cell.column()))
                    || (cell.column() < end
                        && (cell.isWords()
                            || (first.isNumeric()
                                && Labels.meansCounter(heading(first.column()).text())
                                && headsNames(cell.column())))))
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
