package credal.formats.internal.shape;

import credal.formats.internal.label.Labels;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.Orientation;
import credal.formats.table.TableOptions;
import credal.formats.table.TableReading.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns lines of option, state and payoff, and perhaps the state's probability, into a table. */
record OnePayoffALine(TableOptions options, ReadingLog log) implements TableShape.Rule {
  /** A key, payoffs, and some columns of probabilities, of working and of notes. */
  private static final int MOST_COLUMNS = 40;

  @Override
  public Table apply(Table given) throws InvalidTableException {
    if (given.columns().size() > MOST_COLUMNS) {
      return given;
    }
    List<Line> probabilities =
        given.columns().stream().filter(column -> column.probabilities().isPresent()).toList();
    List<Line> filled =
        given.columns().stream()
            .filter(column -> !probabilities.contains(column) && !isAside(given, column))
            .toList();
    List<Line> working =
        filled.stream().filter(column -> isWorking(given, column, filled, probabilities)).toList();
    List<Line> rest =
        filled.stream()
            .filter(
                column -> !working.contains(column) && !(filled.size() > 2 && isOneWord(column)))
            .toList();
    if (rest.size() != 2) {
      return given;
    }
    boolean keyFirst = !isKey(rest.get(1)) || isKey(rest.get(0));
    Line key = rest.get(keyFirst ? 0 : 1);
    Line payoffs = rest.get(keyFirst ? 1 : 0);
    boolean keyIsWords = key.estimates().allMatch(Double::isNaN);
    if (!keyIsWords
        && Numbering.ofNames(given.rows()).length() > 0
        && (saysDraws() || Labels.meansDraws(given.corner().text()))
        && !Labels.meansOptions(key.name())) {
      return given;
    }
    List<Line> subtotals = Subtotals.in(given, key, payoffs, probabilities);
    Table table = given.withoutRows(subtotals);
    List<Cell> names = filledDown(table.rows().stream().map(row -> row.heading().cell()).toList());
    List<Cell> keys = filledDown(cells(key, table));
    boolean headed =
        (Labels.meansOptions(table.corner().text()) && Labels.meansStates(key.name()))
            || (Labels.meansStates(table.corner().text()) && Labels.meansOptions(key.name()));
    if (!(repeats(names) && repeats(keys)) && !(headed && keyIsWords)) {
      return given;
    }
    logRoles(table, key, payoffs, probabilities);
    working.forEach(column -> log.leaveOut(column, "is worked out from the payoffs"));
    subtotals.forEach(row -> log.leaveOut(row, "sums up the lines above it"));
    boolean namesAreOptions = namesAreOptions(table, key, keyIsWords);
    boolean optionsFirst = namesAreOptions == (table.corner().column() < key.key());
    log.foundOrientation(
        optionsFirst ? Orientation.OPTIONS_IN_ROWS : Orientation.OPTIONS_IN_COLUMNS);
    if (options
        .draws()
        .orElse(Labels.meansDraws(namesAreOptions ? key.name() : table.corner().text()))) {
      log.foundDraws();
    }
    return namesAreOptions
        ? pivot(table, names, keys, cells(payoffs, table), probabilities)
        : pivot(table, keys, names, cells(payoffs, table), probabilities);
  }

  private boolean saysDraws() {
    return options.draws().orElse(false);
  }

  private static boolean isAside(Table table, Line column) {
    return Labels.meansNotes(column.name())
        || column.filled().findAny().isEmpty()
        || (column.key() < table.corner().column()
            && Labels.meansCounter(column.name())
            && column.filled().anyMatch(Cell::isNumeric));
  }

  /** An export may give the name of its model on every line. */
  private static boolean isOneWord(Line column) {
    return column.filled().findFirst().filter(Cell::isWords).isPresent()
        && column.filled().map(Cell::text).distinct().limit(2).count() == 1;
  }

  /** Returns whether a column is payoff times probability. */
  private static boolean isWorking(
      Table table, Line column, List<Line> others, List<Line> probabilities) {
    if (probabilities.isEmpty() || !column.isOpen() || others.size() < 3 || others.size() > 4) {
      return false;
    }
    Line chances = probabilities.get(0);
    return others.stream()
        .filter(payoffs -> !payoffs.equals(column))
        .anyMatch(
            payoffs -> {
              List<Line> rows =
                  table.rows().stream()
                      .filter(
                          row ->
                              !chances.isEmptyAt(row)
                                  && !payoffs.isEmptyAt(row)
                                  && chances.estimate(row) != 1)
                      .toList();
              return Worked.isProduct(column, payoffs, rows, Worked.fractions(chances, rows));
            });
  }

  private void logRoles(Table table, Line key, Line payoffs, List<Line> probabilities) {
    log.foundOnePayoffALine();
    table.columns().forEach(column -> log.mark(column, Role.LEFT_OUT, "It holds no payoffs."));
    log.mark(key, Role.NAMES, "It names the option or the state of each line.");
    log.mark(payoffs, Role.PAYOFFS, "It holds each line's payoff.");
    for (Line column : probabilities) {
      log.mark(column, Role.PROBABILITIES, "It holds the probability of each line's state.");
    }
  }

  private static List<Cell> cells(Line column, Table table) {
    return table.rows().stream().map(column::at).toList();
  }

  private boolean namesAreOptions(Table table, Line key, boolean keyIsWords)
      throws InvalidTableException {
    String corner = table.corner().text();
    Optional<Orientation> told = options.orientation();
    if (told.isPresent()) {
      return (told.get() == Orientation.OPTIONS_IN_ROWS)
          == (table.corner().column() < key.heading().cell().column());
    }
    boolean yes = Labels.meansOptions(corner) || Labels.meansStates(key.name());
    boolean no = Labels.meansStates(corner) || Labels.meansOptions(key.name());
    if (!yes && !no) {
      yes = Labels.meansDraws(key.name()) || (saysDraws() && !keyIsWords);
      no =
          Labels.meansDraws(corner)
              || (saysDraws() && Numbering.ofNames(table.rows()).isMostlyNumbers());
    }
    if (yes == no) {
      throw table
          .grid()
          .fault(
              table.corner(),
              "one payoff a line, where either "
                  + table.corner().quoted()
                  + " or "
                  + key.heading().cell().quoted()
                  + " may name the options",
              "the headings \"option\" and \"state\", or --orientation options-in-rows if the options come first and options-in-columns if the states do")
          .offering(Cure.OPTIONS_FIRST)
          .offering(Cure.STATES_FIRST);
    }
    return yes;
  }

  private static Table pivot(
      Table table,
      List<Cell> options,
      List<Cell> states,
      List<Cell> payoffs,
      List<Line> probabilities)
      throws InvalidTableException {
    Grid grid = table.grid();
    Map<List<String>, Cell> byPair = new HashMap<>();
    for (int i = 0; i < options.size(); i++) {
      if (byPair.put(List.of(options.get(i).text(), states.get(i).text()), payoffs.get(i))
          != null) {
        throw grid.fault(
            payoffs.get(i),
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
        Table.gathered(
            grid, table.corner().withText("option"), headings(side), headings(top), cells);
    for (Line column : probabilities) {
      wide = wide.withRow(column.heading(), oneEach(grid, top, states, cells(column, table)));
    }
    return wide;
  }

  private static List<Cell> oneEach(
      Grid grid, List<Cell> top, List<Cell> states, List<Cell> probabilities)
      throws InvalidTableException {
    Map<String, Cell> byState = new HashMap<>();
    for (int i = 0; i < states.size(); i++) {
      Cell cell = probabilities.get(i);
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
    return Labels.headsNames(column.name())
        || Labels.meansDraws(column.name())
        || column.estimates().allMatch(Double::isNaN);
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
    int count = distinct(cells).size();
    return 2 * count <= cells.size() + 1 && count < cells.size();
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
