package credal.formats.internal.shape;

import credal.formats.internal.label.Labels;
import credal.formats.internal.label.ProbabilityLabel;
import credal.formats.internal.number.RangeText;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.internal.sheet.Notation;
import credal.formats.internal.sheet.Row;
import credal.formats.table.TableReading.Role;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the row that names the columns. What stands above it is a title, or spans the columns. */
final class Header {
  private static final int SAMPLE = 200;
  private static final int SAMPLE_CELLS = 10_000;
  private static final int FEWEST_SAMPLED = 10;

  private final Grid grid;
  private final UserChoices choices;
  private final List<Row> rows;

  /** A row of the commonest shape among those with numbers. */
  private final Row typical;

  private final int[] numberColumns;

  private Header(Grid grid, UserChoices choices) {
    this.grid = grid;
    this.choices = choices;
    rows = grid.rows();
    typical = typicalRow();
    numberColumns =
        typical.hasNumbers()
            ? typical.numberColumns()
            : typical.rest().stream().mapToInt(Cell::column).toArray();
  }

  /** Splits a grid at its header. */
  static Table find(Grid grid, UserChoices choices, ReadingLog log) throws InvalidTableException {
    Header finder = new Header(grid, choices);
    int declared = finder.declaredIndex();
    int index = declared >= 0 ? declared : finder.index();
    Row header = finder.rows.get(index);
    log.foundHeader(header.number());
    // Above the columns of a simulation, numbers are its settings or its means.
    boolean statesRunDown = declared >= 0 || choices.saysDraws();
    List<Row> body = new ArrayList<>();
    Row above = null;
    for (Row row : finder.rows.subList(0, index)) {
      if (finder.isProbabilities(row) && !(statesRunDown && choices.saysDrawsOrOptions())) {
        finder.requireWide(row);
        body.add(row);
      } else {
        if (!statesRunDown) {
          finder.requireMereTitle(row);
        }
        log.markRow(row.number(), Role.LEFT_OUT, "It stands above the header.");
        above = row;
      }
    }
    body.addAll(finder.rows.subList(index + 1, finder.rows.size()));
    Table table = new TableBuilder(grid, above, header, body, finder.typical).build();
    log.markColumn(table.corner().column(), Role.NAMES, "It names the rows.");
    return table;
  }

  /** Returns the first rows that have numbers: enough of them to show the table's shape. */
  static List<Row> sample(List<Row> rows) {
    List<Row> sample = new ArrayList<>();
    long cells = 0;
    for (Row row : rows) {
      if (sample.size() == SAMPLE || (sample.size() >= FEWEST_SAMPLED && cells > SAMPLE_CELLS)) {
        break;
      }
      if (row.hasNumbers()) {
        sample.add(row);
        cells += row.size();
      }
    }
    return sample;
  }

  /** Finds a row of names that starts with a word for draws, or has the user's options in it. */
  private int declaredIndex() {
    for (int i = 0; i < Math.min(rows.size() - 1, SAMPLE); i++) {
      Row row = rows.get(i);
      if (2 * (filled(row) - numbers(row)) > numberColumns.length
          && row.numberColumns().length < Math.max(1, row.size() / 2)
          && (choices.namesOptionsIn(row)
              || (Labels.meansDraws(row.first().text()) && isMostlyNumbers(rows.get(i + 1))))) {
        return i;
      }
      if (i >= FEWEST_SAMPLED && isData(row)) {
        break;
      }
    }
    return -1;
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
    if ((best < 0 || 2 * names(rows.get(best)) <= numberColumns.length)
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
        || ((Labels.headsNames(corner) || Labels.meansDraws(corner)) && isRising(row))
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
    return row.firstColumn() > typical.firstColumn();
  }

  private boolean isData(Row row) {
    return filled(row) == numberColumns.length && isMostlyNumbers(row) && !isProbabilities(row);
  }

  private boolean isMostlyNumbers(Row row) {
    return 2 * numbers(row) > numberColumns.length && !isUnits(row) && !isSpanningTitle(row);
  }

  /** As a year that is merged across the columns above their names. */
  private boolean isSpanningTitle(Row row) {
    return hasNoCorner(row) && row.size() > 1 && names(row) == 1;
  }

  private int filled(Row row) {
    int count = 0;
    for (int column : numberColumns) {
      count += row.notation(column) == Notation.EMPTY ? 0 : 1;
    }
    return count;
  }

  private int numbers(Row row) {
    int count = 0;
    for (int column : numberColumns) {
      count += Double.isNaN(row.estimate(column)) ? 0 : 1;
    }
    return count;
  }

  private boolean isUnits(Row row) {
    return cells(row).allMatch(cell -> Labels.isUnit(cell.text()));
  }

  private boolean isProbabilities(Row row) {
    if (choices.saysProbabilities(row)) {
      return true;
    }
    Cell first = row.first();
    if (first.isNumeric()) {
      return false;
    }
    if (RangeText.isCalledProbability(first.text())
        && row.cells().stream().allMatch(cell -> RangeText.isCalledProbability(cell.text()))) {
      return true;
    }
    // "Number of units" may also head a column of names, beside states that are named by numbers.
    return ProbabilityLabel.of(first.text())
            .or(
                () ->
                    ProbabilityLabel.ofWeights(first.text()).filter(label -> standsAboveNames(row)))
            .filter(label -> label.certainty() != ProbabilityLabel.Certainty.POSSIBLE)
            .isPresent()
        && row.rest().stream().anyMatch(cell -> cell.isRange() || cell.isNumeric());
  }

  private static boolean isNames(Row row) {
    return row.size() > 1 && !row.hasNumbers();
  }

  private boolean standsAboveNames(Row row) {
    int index = rows.subList(0, Math.min(rows.size(), SAMPLE)).indexOf(row);
    return index >= 0 && index + 1 < rows.size() && isNames(rows.get(index + 1));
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
      String place = Grid.rowPlace(row.number());
      throw grid.fault(
              row.first(),
              "what may be probabilities above the header",
              "--probabilities " + place + " or --leave-out " + place + " to say which")
          .offering(Cure.PROBABILITIES, place)
          .offering(Cure.LEAVE_OUT, place);
    }
  }

  private void requireWide(Row row) throws InvalidTableException {
    if (2 * filled(row) <= numberColumns.length) {
      String place = Grid.rowPlace(row.number());
      throw grid.fault(
              row.first(),
              "a probability for each state, or this row below the names of the states, or --leave-out "
                  + place)
          .offering(Cure.LEAVE_OUT, place);
    }
  }

  private boolean isWide(Row row) {
    return names(row) == numberColumns.length;
  }

  /** Counts the different names that a row has above the numbers. */
  private long names(Row row) {
    return cells(row).map(Cell::text).distinct().count();
  }

  private Stream<Cell> cells(Row row) {
    return Arrays.stream(numberColumns).mapToObj(row::at).filter(cell -> !cell.isEmpty());
  }

  private Row typicalRow() {
    List<Row> numeric = sample(rows);
    List<Row> options = numeric.stream().filter(row -> !isProbabilities(row)).toList();
    return (options.isEmpty() ? numeric : options)
        .stream()
            .collect(Collectors.groupingBy(row -> IntBuffer.wrap(row.numberColumns())))
            .values()
            .stream()
            .max(
                Comparator.comparingInt((List<Row> alike) -> alike.size())
                    .thenComparingInt(alike -> alike.get(0).numberColumns().length)
                    .thenComparingLong(alike -> alike.get(0).number()))
            .map(alike -> alike.get(alike.size() - 1))
            .orElse(rows.get(rows.size() - 1));
  }
}
