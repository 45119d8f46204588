package credal.formats.internal.shape;

import credal.formats.internal.label.Labels;
import credal.formats.internal.label.ProbabilityLabel;
import credal.formats.internal.number.RangeText;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.internal.sheet.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the row that names the columns. What stands above it is a title, or spans the columns. */
final class Header {
  private static final int SAMPLE = 200;

  private final Grid grid;
  private final UserChoices choices;
  private final List<Row> rows;

  /** A row of the commonest shape among those with numbers. */
  private final Row typical;

  private final List<Integer> numberColumns;

  private Header(Grid grid, UserChoices choices) {
    this.grid = grid;
    this.choices = choices;
    rows = grid.rows();
    typical = typicalRow();
    numberColumns =
        typical.hasNumbers()
            ? numberColumns(typical)
            : typical.rest().stream().map(Cell::column).toList();
  }

  /** Splits a grid at its header. */
  static Table find(Grid grid, UserChoices choices) throws InvalidTableException {
    Header finder = new Header(grid, choices);
    int index = finder.index();
    List<Row> body = new ArrayList<>();
    Row above = null;
    for (Row row : finder.rows.subList(0, index)) {
      if (finder.isProbabilities(row)) {
        finder.requireWide(row);
        body.add(row);
      } else {
        finder.requireMereTitle(row);
        above = row;
      }
    }
    body.addAll(finder.rows.subList(index + 1, finder.rows.size()));
    return new TableBuilder(grid, above, finder.rows.get(index), body, finder.typical).build();
  }

  private int index() throws InvalidTableException {
    int data = 0;
    while (data < rows.size() - 1 && !isData(rows.get(data))) {
      data++;
    }
    int best = -1;
    for (int i = 0; i < data && (best < 0 || !isWide(rows.get(best))); i++) {
      Row row = rows.get(i);
      if (!isProbabilities(row)
          && !isMostlyNumbers(row)
          && names(row) > (best < 0 ? 0 : names(rows.get(best)))) {
        best = i;
      }
    }
    int numbers =
        IntStream.range(best + 1, data)
            .filter(
                i ->
                    isMostlyNumbers(rows.get(i))
                        && !isProbabilities(rows.get(i))
                        && (hasNoCorner(rows.get(i))
                            || Labels.headsNames(rows.get(i).first().text())))
            .findFirst()
            .orElse(data);
    if ((best < 0 || 2 * names(rows.get(best)) <= numberColumns.size())
        && isHeaderOfNumbers(numbers)) {
      return numbers;
    }
    if (best < 0) {
      Cell first = rows.get(data).first();
      throw grid.fault(
          first,
          "numbers after " + first.quoted(),
          "a header row that names the states (if these numbers are their names, start the row with \"option\")");
    }
    for (int i = best + 1; i < data; i++) {
      best = isPlainer(rows.get(i), rows.get(best)) ? i : best;
    }
    return best;
  }

  /** A title with commas in it can be as wide as the table, and a spanning heading nearly so. */
  private boolean isPlainer(Row lower, Row upper) {
    if (isProbabilities(lower)
        || isUnits(lower)
        || cells(lower).anyMatch(cell -> cell.isNumeric() || cell.isRange())) {
      return false;
    }
    boolean underCorner = hasNoCorner(lower) || Labels.headsNames(lower.first().text());
    return underCorner
        && (isWide(upper)
            ? isWide(lower) && !Labels.isUsualCorner(upper.first().text())
            : names(lower) > 0);
  }

  /** States may be named by numbers, but a first option must not be taken for their names. */
  private boolean isHeaderOfNumbers(int index) {
    Row row = rows.get(index);
    String corner = row.first().text();
    List<Row> below = rows.stream().skip(index + 1).filter(this::isData).limit(SAMPLE).toList();
    return hasNoCorner(row)
        || Labels.isUsualCorner(corner)
        || cells(row).anyMatch(Cell::isWords)
        || (Labels.headsNames(corner) && isRising(row))
        || (!row.first().isNumeric()
            && !below.isEmpty()
            && below.stream().allMatch(other -> other.first().isNumeric()))
        || (cells(row).allMatch(Header::endsInLetter)
            && !below.isEmpty()
            && below.stream().flatMap(this::cells).noneMatch(Header::endsInLetter));
  }

  private static boolean endsInLetter(Cell cell) {
    return Character.isLetter(cell.text().charAt(cell.text().length() - 1));
  }

  private boolean isRising(Row row) {
    double[] values = cells(row).mapToDouble(Cell::estimate).toArray();
    return IntStream.range(1, values.length).allMatch(i -> values[i - 1] < values[i]);
  }

  private boolean hasNoCorner(Row row) {
    return row.first().column() > typical.first().column();
  }

  private boolean isData(Row row) {
    return cells(row).count() == numberColumns.size()
        && isMostlyNumbers(row)
        && !isProbabilities(row);
  }

  private boolean isMostlyNumbers(Row row) {
    return 2 * cells(row).filter(Cell::isNumeric).count() > numberColumns.size() && !isUnits(row);
  }

  private boolean isUnits(Row row) {
    return cells(row).allMatch(cell -> Labels.isUnit(cell.text()));
  }

  private boolean isProbabilities(Row row) {
    if (choices.saysProbabilities(row)
        || row.cells().stream().allMatch(cell -> RangeText.isCalledProbability(cell.text()))) {
      return true;
    }
    return ProbabilityLabel.of(row.first().text())
            .filter(label -> label.certainty() != ProbabilityLabel.Certainty.POSSIBLE)
            .isPresent()
        && row.rest().stream().anyMatch(cell -> cell.isRange() || cell.isNumeric());
  }

  private void requireMereTitle(Row row) throws InvalidTableException {
    NoteRows.requireNoProbability(grid, row.cells());
    double[] numbers =
        row.cells().stream().filter(Cell::isNumeric).mapToDouble(Cell::estimate).toArray();
    boolean likeProbabilities =
        numbers.length > 1
            && (Arrays.stream(numbers).sum() == 100
                || Arrays.stream(numbers).allMatch(number -> number >= 0 && number < 1));
    if (!isUnits(row) && likeProbabilities) {
      long place = row.first().row();
      throw grid.fault(
          row.first(),
          "what may be probabilities above the header",
          "--probabilities row:" + place + " or --leave-out row:" + place + " to say which");
    }
  }

  private void requireWide(Row row) throws InvalidTableException {
    if (2 * cells(row).count() <= numberColumns.size()) {
      throw grid.fault(
          row.first(), "a probability for each state, or this row below the names of the states");
    }
  }

  private boolean isWide(Row row) {
    return names(row) == numberColumns.size();
  }

  /** Counts the different names that a row has above the numbers. */
  private long names(Row row) {
    return cells(row).map(Cell::text).distinct().count();
  }

  private Stream<Cell> cells(Row row) {
    return row.cells().stream()
        .filter(cell -> Collections.binarySearch(numberColumns, cell.column()) >= 0);
  }

  private Row typicalRow() {
    List<Row> numeric = rows.stream().filter(Row::hasNumbers).limit(SAMPLE).toList();
    List<Row> options = numeric.stream().filter(row -> !isProbabilities(row)).toList();
    return (options.isEmpty() ? numeric : options)
        .stream().collect(Collectors.groupingBy(Header::numberColumns)).values().stream()
            .max(
                Comparator.comparingInt((List<Row> alike) -> alike.size())
                    .thenComparingInt(alike -> numberColumns(alike.get(0)).size())
                    .thenComparingLong(alike -> alike.get(0).first().row()))
            .map(alike -> alike.get(alike.size() - 1))
            .orElse(rows.get(rows.size() - 1));
  }

  private static List<Integer> numberColumns(Row row) {
    return row.rest().stream().filter(Cell::isNumeric).map(Cell::column).toList();
  }
}
