package credal.formats.internal.shape;

import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.internal.sheet.Row;
import credal.formats.table.TableOptions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the rows and columns that the user's flags name, by heading or as row:3 or column:B. */
final class UserChoices {
  private final TableOptions options;
  private final Set<String> found = new HashSet<>();

  UserChoices(TableOptions options) {
    this.options = options;
  }

  /** These go before the header is looked for, since they may be what hides it. */
  Grid withoutPlacesLeftOut(Grid grid) throws InvalidTableException {
    if (options.leftOut().isEmpty()) {
      return grid;
    }
    Grid rest =
        grid.without(
            cell ->
                anyOf(options.leftOut(), name -> isRowOf(name, cell) || isColumnOf(name, cell)));
    if (rest.rows().isEmpty()) {
      throw grid.fault(grid.rows().get(0).first(), "nothing that is not left out", "a table");
    }
    return rest;
  }

  boolean saysProbabilities(Row row) {
    return namesRow(options.probabilities(), row.first());
  }

  Table applyTo(Table table) {
    return table
        .withRowHeadings(row -> withRole(row, names -> namesRow(names, row.heading().cell())))
        .withColumnHeadings(
            column -> withRole(column, names -> namesColumn(names, column.heading().cell())))
        .withoutRowsIf(row -> namesRow(options.leftOut(), row.heading().cell()))
        .withoutColumnsIf(column -> namesColumn(options.leftOut(), column.heading().cell()));
  }

  /** A mistyped name would leave in what the user meant to take out. */
  void requireAllFound(Table table) throws InvalidTableException {
    for (List<String> names :
        List.of(options.probabilities(), options.payoffs(), options.leftOut())) {
      for (String name : names) {
        if (!found.contains(name)) {
          throw table
              .grid()
              .fault(
                  table.corner(),
                  "no row or column " + Cell.quote(name),
                  "a heading of this table, or a place such as row:3 or column:B");
        }
      }
    }
  }

  private Heading withRole(Line line, Predicate<List<String>> isAmong) {
    if (isAmong.test(options.probabilities())) {
      return line.heading().withRole(Heading.Role.PROBABILITIES);
    }
    return isAmong.test(options.payoffs())
        ? line.heading().withRole(Heading.Role.PAYOFFS)
        : line.heading();
  }

  private boolean namesRow(List<String> names, Cell heading) {
    return anyOf(names, name -> isTextOf(name, heading) || isRowOf(name, heading));
  }

  private boolean namesColumn(List<String> names, Cell heading) {
    return anyOf(names, name -> isTextOf(name, heading) || isColumnOf(name, heading));
  }

  private boolean anyOf(List<String> names, Predicate<String> test) {
    List<String> matching = names.stream().filter(test).toList();
    found.addAll(matching);
    return !matching.isEmpty();
  }

  private static boolean isTextOf(String name, Cell heading) {
    return name.strip().equalsIgnoreCase(heading.text());
  }

  private static boolean isRowOf(String name, Cell cell) {
    return name.equalsIgnoreCase("row:" + cell.row());
  }

  private static boolean isColumnOf(String name, Cell cell) {
    return name.equalsIgnoreCase("column:" + (cell.column() + 1))
        || name.equalsIgnoreCase("column:" + Grid.letters(cell.column()));
  }
}
