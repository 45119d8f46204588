package credal.formats.internal.shape;

import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.Row;
import credal.formats.table.Orientation;
import credal.formats.table.TableReading;
import credal.formats.table.TableReading.Answer;
import credal.formats.table.TableReading.Part;
import credal.formats.table.TableReading.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What the rules have found out about one grid, kept so that people can check it. */
public final class ReadingLog {
  private static final int LONGEST_TEXT = 200;
  private static final Sampling ROWS = new Sampling(60, 20, 5);
  private static final Sampling COLUMNS = new Sampling(200, 160, 5);
  private static final Mark UNSETTLED = new Mark(Role.UNKNOWN, "The reading did not get this far.");
  private static final Mark OPTION = new Mark(Role.OPTION, "It holds an option's payoffs.");
  private static final Mark STATE = new Mark(Role.STATE, "It holds the payoffs in a state.");
  private static final Mark DRAW = new Mark(Role.STATE, "It is one draw of a simulation.");

  private record Mark(Role role, String why) {}

  private final Grid grid;
  private final Consumer<String> notes;
  private final Map<Long, Mark> rows = new HashMap<>();
  private final Map<Integer, Mark> columns = new HashMap<>();
  private Optional<Orientation> orientation = Optional.empty();
  private boolean draws;
  private boolean onePayoffALine;
  private long headerRow = Long.MAX_VALUE;

  /** Takes the grid as it is in the file, and where remarks for the user go. */
  public ReadingLog(Grid grid, Consumer<String> notes) {
    this.grid = grid;
    this.notes = notes;
  }

  /** Tells the user something about a cell. */
  public void remark(Cell cell, String text) {
    notes.accept(grid.place(cell) + ": " + cell.quoted() + " " + text);
  }

  /** Leaves a line out with a remark, given a reason such as "holds no payoffs". */
  public void leaveOut(Line line, String reason) {
    mark(line, Role.LEFT_OUT, "It " + reason + ".");
    Cell heading = line.heading().cell();
    remark(
        heading.isEmpty() ? line.filled().findFirst().orElse(heading) : heading,
        reason + ", and was left out");
  }

  /** Gives a line a role other than the options' or the states'. */
  public void mark(Line line, Role role, String why) {
    if (line.place() == Line.Place.ROW) {
      markRow(line.heading().cell().row(), role, why);
    } else if (line.place() == Line.Place.COLUMN) {
      markColumn(line.key(), role, why);
    }
  }

  void markRow(long row, Role role, String why) {
    rows.put(row, new Mark(role, why));
  }

  void markColumn(int column, Role role, String why) {
    columns.put(column, new Mark(role, why));
  }

  void unmarkColumn(int column) {
    columns.remove(column);
  }

  void foundHeader(long row) {
    headerRow = row;
    markRow(row, Role.NAMES, "It names the columns.");
  }

  void foundOrientation(Orientation found) {
    orientation = Optional.of(found);
  }

  void foundDraws() {
    draws = true;
  }

  void foundOnePayoffALine() {
    onePayoffALine = true;
  }

  /** Returns whether the states are simulation draws. */
  public boolean isDraws() {
    return draws;
  }

  /** Returns whether a row comes before the payoffs, or may do so. */
  public boolean isHeading(long row) {
    return row <= headerRow;
  }

  /** Returns whether it is known which lines are the options. */
  boolean isOriented() {
    return orientation.isPresent();
  }

  boolean isOnePayoffALine() {
    return onePayoffALine;
  }

  /** Returns the reading so far, with the answers to its refusal if it has one. */
  public TableReading reading(List<Answer> answers) {
    int[] filled = Row.columnsOf(grid.rows()).stream().toArray();
    List<Row> shownRows =
        ROWS.of(grid.rows().size(), i -> rows.containsKey(grid.rows().get(i).number()))
            .mapToObj(grid.rows()::get)
            .toList();
    List<Integer> shownColumns =
        COLUMNS
            .of(filled.length, i -> columns.containsKey(filled[i]))
            .mapToObj(i -> filled[i])
            .toList();
    Mark rowMark = usual(Orientation.OPTIONS_IN_ROWS);
    Mark columnMark = usual(Orientation.OPTIONS_IN_COLUMNS);
    return new TableReading(
        grid.rows().size(),
        filled.length,
        shownRows.stream()
            .map(row -> part(Grid.rowPlace(row.number()), rows.getOrDefault(row.number(), rowMark)))
            .toList(),
        shownColumns.stream()
            .map(at -> part(Grid.columnPlace(at), columns.getOrDefault(at, columnMark)))
            .toList(),
        shownRows.stream()
            .map(row -> shownColumns.stream().map(at -> start(row.at(at).text())).toList())
            .toList(),
        orientation,
        draws,
        answers);
  }

  /** Returns the mark of the lines that are options under this orientation. */
  private Mark usual(Orientation holdingOptions) {
    if (onePayoffALine) {
      return new Mark(Role.PAYOFFS, "The table gives one payoff a line.");
    }
    return orientation
        .map(found -> found == holdingOptions ? OPTION : draws ? DRAW : STATE)
        .orElse(UNSETTLED);
  }

  private static Part part(String place, Mark mark) {
    return new Part(place, mark.role(), mark.why());
  }

  private static String start(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_TEXT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT));
  }

  /** Picks all of a few lines, and of many the first, the last and some marked ones between. */
  private record Sampling(int most, int first, int last) {
    IntStream of(int count, IntPredicate marked) {
      if (count <= most) {
        return IntStream.range(0, count);
      }
      IntStream between =
          IntStream.range(first, count - last).filter(marked).limit(most - first - last);
      return IntStream.concat(
          IntStream.concat(IntStream.range(0, first), between),
          IntStream.range(count - last, count));
    }
  }
}
