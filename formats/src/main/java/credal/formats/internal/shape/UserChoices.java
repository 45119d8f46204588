package credal.formats.internal.shape;

import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.internal.sheet.Row;
import credal.formats.table.TableOptions;
import credal.formats.table.TableReading.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the rows and columns that the user's flags name, by heading or as row:3 or column:B. */
final class UserChoices {
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
  private static final String LEFT_OUT = "You left it out.";

  private final TableOptions options;
  private final ReadingLog log;
  private final Set<String> probabilities;
  private final Set<String> payoffs;
  private final Set<String> onlyOptions;
  private final Set<String> leftOut;

  /** The names that have matched nothing yet, by their keys. */
  private final Map<String, String> missing = new LinkedHashMap<>();

  private final boolean namesNothing;

  UserChoices(TableOptions options, ReadingLog log) {
    this.options = options;
    this.log = log;
    probabilities = keys(options.probabilities());
    payoffs = keys(options.payoffs());
    onlyOptions = keys(options.onlyOptions());
    leftOut = keys(options.leftOut());
    namesNothing = missing.isEmpty();
  }

  /** These go before the header is looked for, since they may be what hides it. */
  Grid withoutPlacesLeftOut(Grid grid) throws InvalidTableException {
    if (leftOut.isEmpty()) {
      return grid;
    }
    Set<Long> rows = new HashSet<>();
    for (Row row : grid.rows()) {
      if (matches(leftOut, List.of(Grid.rowPlace(row.number())))) {
        rows.add(row.number());
        log.markRow(row.number(), Role.LEFT_OUT, LEFT_OUT);
      }
    }
    BitSet columns = new BitSet();
    Row.columnsOf(grid.rows()).stream()
        .filter(column -> matches(leftOut, columnKeys(column)))
        .forEach(columns::set);
    columns.stream().forEach(column -> log.markColumn(column, Role.LEFT_OUT, LEFT_OUT));
    Grid rest = grid.without(rows, columns);
    if (rest.rows().isEmpty()) {
      throw grid.fault(grid.rows().get(0).first(), "nothing that is not left out", "a table");
    }
    return rest;
  }

  boolean saysProbabilities(Row row) {
    return !probabilities.isEmpty()
        && matches(probabilities, List.of(key(row.first().text()), Grid.rowPlace(row.number())));
  }

  boolean saysDraws() {
    return options.draws().orElse(false);
  }

  boolean saysDrawsOrOptions() {
    return saysDraws() || !onlyOptions.isEmpty();
  }

  /** Returns whether a row has a cell for each of the user's options, and other cells too. */
  boolean namesOptionsIn(Row row) {
    return !onlyOptions.isEmpty()
        && row.rest().stream().anyMatch(cell -> onlyOptions.contains(key(cell.text())))
        && row.cells().stream().map(cell -> key(cell.text())).toList().containsAll(onlyOptions)
        && !row.hasNumbers();
  }

  Table applyTo(Table table) {
    return applyToColumns(applyToRows(table));
  }

  Table applyToColumns(Table table) {
    return applyToRows(table.transposed()).transposed();
  }

  private Table applyToRows(Table table) {
    return namesNothing
        ? table
        : table.withRowHeadings(this::withRole).withoutRowsIf(this::isLeftOut);
  }

  /** A mistyped name would leave in what the user meant to take out. */
  Table requireAllFound(Table table) throws InvalidTableException {
    // The names may prove to be payoffs, which a later rule has better advice on.
    if (!log.isOriented()
        && table.rows().stream().allMatch(row -> row.heading().cell().isNumeric())) {
      matches(onlyOptions, List.of(key(table.corner().text())));
    }
    if (!missing.isEmpty()) {
      String name = missing.values().iterator().next();
      throw table
          .grid()
          .fault(
              table.corner(),
              "no row or column " + Cell.quote(name),
              "a heading of this table, or a place such as row:3 or column:B");
    }
    return table;
  }

  private Heading withRole(Line line) {
    List<String> keys = keysOf(line);
    boolean isOption = matches(onlyOptions, keys);
    boolean isPayoffs = matches(payoffs, keys);
    if (matches(probabilities, keys)) {
      return line.heading().withRole(Heading.Role.PROBABILITIES);
    } else if (isOption || isPayoffs) {
      return line.heading().withRole(isOption ? Heading.Role.OPTION : Heading.Role.PAYOFFS);
    }
    return line.heading();
  }

  private boolean isLeftOut(Line line) {
    boolean unwanted = !leftOut.isEmpty() && matches(leftOut, keysOf(line));
    if (unwanted) {
      log.mark(line, Role.LEFT_OUT, LEFT_OUT);
    }
    return unwanted;
  }

  private boolean matches(Set<String> named, List<String> keys) {
    boolean any = false;
    for (String key : keys) {
      if (named.contains(key)) {
        missing.remove(key);
        any = true;
      }
    }
    return any;
  }

  private Set<String> keys(List<String> names) {
    Set<String> keys = new HashSet<>();
    for (String name : names) {
      keys.add(key(name));
      missing.put(key(name), name);
    }
    return keys;
  }

  private static List<String> keysOf(Line line) {
    Cell heading = line.heading().cell();
    List<String> keys = new ArrayList<>(List.of(key(line.name())));
    keys.addAll(line.isColumnOfFile() ? columnKeys(heading.column()) : List.of(line.flagValue()));
    return keys;
  }

  private static List<String> columnKeys(int column) {
    return List.of("column:" + (column + 1), key(Grid.columnPlace(column)));
  }

  /** A line break in a heading is typed as a space. */
  private static String key(String name) {
    return SPACES.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }
}
