package credal.formats.internal.shape;

import credal.formats.internal.label.Labels;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.Orientation;
import credal.formats.table.TableOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns lines of option, state and payoff, and perhaps the state's probability, into a table. */
final class OnePayoffALine implements TableShape.Rule {
  private final TableOptions options;
  private boolean applied;

  OnePayoffALine(TableOptions options) {
    this.options = options;
  }

  /** Returns whether the table had this layout, which settles its orientation too. */
  boolean applied() {
    return applied;
  }

  @Override
  public Table apply(Table table) throws InvalidTableException {
    List<Line> probabilities =
        table.columns().stream().filter(column -> column.probabilities().isPresent()).toList();
    List<Line> rest =
        table.columns().stream()
            .filter(
                column ->
                    !probabilities.contains(column)
                        && !Labels.meansNotes(column.name())
                        && column.filled().findAny().isPresent())
            .filter(
                column ->
                    column.heading().cell().column() > table.corner().column()
                        || !Labels.meansCounter(column.name())
                        || column.filled().noneMatch(Cell::isNumeric))
            .toList();
    if (rest.size() != 2) {
      return table;
    }
    boolean keyFirst = !isKey(rest.get(1)) || isKey(rest.get(0));
    Line key = rest.get(keyFirst ? 0 : 1);
    Line payoffs = rest.get(keyFirst ? 1 : 0);
    List<Cell> names = filledDown(table.rows().stream().map(row -> row.heading().cell()).toList());
    List<Cell> keys = filledDown(key.cells());
    boolean headed =
        (Labels.meansOptions(table.corner().text()) && Labels.meansStates(key.name()))
            || (Labels.meansStates(table.corner().text()) && Labels.meansOptions(key.name()));
    if (!(repeats(names) && repeats(keys))
        && !(headed && key.filled().noneMatch(Cell::isNumeric))) {
      return table;
    }
    applied = true;
    return namesAreOptions(table, key)
        ? pivot(table, names, keys, payoffs, probabilities)
        : pivot(table, keys, names, payoffs, probabilities);
  }

  private boolean namesAreOptions(Table table, Line key) throws InvalidTableException {
    String corner = table.corner().text();
    Optional<Orientation> told = options.orientation();
    if (told.isPresent()) {
      return (told.get() == Orientation.OPTIONS_IN_ROWS)
          == (table.corner().column() < key.heading().cell().column());
    }
    boolean yes = Labels.meansOptions(corner) || Labels.meansStates(key.name());
    if (yes == (Labels.meansStates(corner) || Labels.meansOptions(key.name()))) {
      throw table
          .grid()
          .fault(
              table.corner(),
              "one payoff a line, where either "
                  + table.corner().quoted()
                  + " or "
                  + key.heading().cell().quoted()
                  + " may name the options",
              "the headings \"option\" and \"state\", or --orientation options-in-rows if the options come first and options-in-columns if the states do");
    }
    return yes;
  }

  private static Table pivot(
      Table table, List<Cell> options, List<Cell> states, Line payoffs, List<Line> probabilities)
      throws InvalidTableException {
    Grid grid = table.grid();
    Map<List<String>, Cell> byPair = new HashMap<>();
    for (int i = 0; i < options.size(); i++) {
      if (byPair.put(List.of(options.get(i).text(), states.get(i).text()), payoffs.cells().get(i))
          != null) {
        throw grid.fault(
            payoffs.cells().get(i),
            "a second payoff of " + pair(options.get(i), states.get(i)),
            "only one");
      }
    }
    List<Cell> side = distinct(options);
    List<Cell> top = distinct(states);
    List<List<Cell>> cells = new ArrayList<>();
    for (Cell option : side) {
      List<Cell> row = new ArrayList<>();
      for (Cell state : top) {
        Cell payoff = byPair.get(List.of(option.text(), state.text()));
        if (payoff == null) {
          throw grid.fault(
              option,
              "no payoff of " + pair(option, state),
              "a line for each option in each state");
        }
        row.add(payoff);
      }
      cells.add(row);
    }
    Table wide =
        new Table(grid, table.corner().withText("option"), headings(side), headings(top), cells);
    for (Line column : probabilities) {
      wide = wide.withRow(column.heading(), oneEach(grid, top, states, column));
    }
    return wide;
  }

  private static List<Cell> oneEach(
      Grid grid, List<Cell> top, List<Cell> states, Line probabilities)
      throws InvalidTableException {
    Map<String, Cell> byState = new HashMap<>();
    for (int i = 0; i < states.size(); i++) {
      Cell cell = probabilities.cells().get(i);
      Cell earlier = cell.isEmpty() ? null : byState.putIfAbsent(states.get(i).text(), cell);
      if (earlier != null
          && !earlier.text().equals(cell.text())
          && earlier.estimate() != cell.estimate()) {
        throw grid.fault(
            cell,
            earlier.quoted()
                + ", as at "
                + grid.place(earlier)
                + ": a state has one probability, whatever the option");
      }
    }
    return top.stream()
        .map(state -> byState.getOrDefault(state.text(), state.withText("")))
        .toList();
  }

  private static boolean isKey(Line column) {
    return Labels.headsNames(column.name()) || column.filled().noneMatch(Cell::isNumeric);
  }

  /** A pivot table, or a merged cell, gives a name only on the first of its lines. */
  private static List<Cell> filledDown(List<Cell> cells) {
    List<Cell> filled = new ArrayList<>();
    for (Cell cell : cells) {
      filled.add(cell.isEmpty() && !filled.isEmpty() ? filled.get(filled.size() - 1) : cell);
    }
    return filled;
  }

  /** A name repeated by mistake in an ordinary table leaves most names single. */
  private static boolean repeats(List<Cell> cells) {
    return 2 * distinct(cells).size() <= cells.size() + 1 && distinct(cells).size() < cells.size();
  }

  private static List<Cell> distinct(List<Cell> cells) {
    Set<String> seen = new HashSet<>();
    return cells.stream().filter(cell -> seen.add(cell.text())).toList();
  }

  private static List<Heading> headings(List<Cell> names) {
    return names.stream().map(name -> new Heading(name, "")).toList();
  }

  private static String pair(Cell option, Cell state) {
    return option.quoted() + " in " + state.quoted();
  }
}
