package credal.formats.internal.table;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The row that names the states. Anything above it is a title.
 *
 * @param index its position among the sheet's rows
 * @param row the row
 * @param labelColumn the column of the options' names
 */
record Header(int index, Row row, int labelColumn) {
  private static final int SAMPLE = 200;
  private static final Pattern USUAL_CORNER =
      Pattern.compile("(?i)(?:option|alternative|action|act|decision|choice|strategy|name)s?");

  /** Finds the first row that spans the numbers, and refuses to take an option for it. */
  static Header find(Grid sheet) throws InvalidTableException {
    List<Row> rows = sheet.rows();
    Row typical = typicalRow(sheet);
    int index = 0;
    while (!spans(rows.get(index), typical)) {
      index++;
    }
    Header header = new Header(index, rows.get(index), typical.first().column());
    if (header.states().stream().allMatch(Cell::isNumeric) && !header.hasUsualCorner()) {
      return header.orShortOneAbove(sheet);
    }
    return header.orPlainerOneBelow(rows, typical);
  }

  List<Cell> states() {
    return row.rightOf(labelColumn);
  }

  /** Returns a row of the commonest shape among those with numbers, or else the last. */
  private static Row typicalRow(Grid sheet) {
    List<Row> numeric =
        sheet.rows().stream()
            .filter(row -> row.cells().stream().skip(1).anyMatch(Cell::isNumeric))
            .limit(SAMPLE)
            .toList();
    List<Row> options =
        numeric.stream().filter(row -> BeliefLabel.of(row.first().text()).isEmpty()).toList();
    return (options.isEmpty() ? numeric : options)
        .stream()
            .collect(groupingBy(row -> row.cells().stream().map(Cell::column).toList()))
            .values()
            .stream()
            .max(
                comparingInt((List<Row> alike) -> alike.size())
                    .thenComparingInt(alike -> alike.get(0).cells().size())
                    .thenComparingLong(alike -> alike.get(0).number()))
            .map(alike -> alike.get(0))
            .orElse(sheet.rows().get(sheet.rows().size() - 1));
  }

  private static boolean spans(Row row, Row typical) {
    return row.last().column() >= typical.last().column()
        && row.rightOf(typical.first().column()).size() >= typical.cells().size() - 1;
  }

  boolean hasUsualCorner() {
    return row.first().column() > labelColumn || hasNamedCorner();
  }

  private boolean hasNamedCorner() {
    return row.first().column() == labelColumn
        && USUAL_CORNER.matcher(row.first().text()).matches();
  }

  /**
   * This row is an option. The header lacks a name, which reading on will report, or is missing.
   */
  private Header orShortOneAbove(Grid sheet) throws InvalidTableException {
    if (index > 0) {
      Header above = new Header(index - 1, sheet.rows().get(index - 1), labelColumn);
      if (!above.states().isEmpty()) {
        return above;
      }
    }
    throw sheet.fault(
        row,
        labelColumn,
        "numbers after " + row.first().quoted(),
        "a header row that names the states (if these numbers are their names, start the row with"
            + " \"option\")");
  }

  /** A title with commas in it can be as wide as the table. */
  private Header orPlainerOneBelow(List<Row> rows, Row typical) {
    for (int i = index + 1; !hasNamedCorner() && i < rows.size(); i++) {
      Header below = new Header(i, rows.get(i), labelColumn);
      if (!spans(below.row, typical)) {
        continue;
      }
      if (below.states().stream().anyMatch(Cell::isNumeric)) {
        break;
      }
      if (below.hasUsualCorner()) {
        return below;
      }
    }
    return this;
  }
}
