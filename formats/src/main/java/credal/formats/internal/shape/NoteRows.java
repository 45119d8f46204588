package credal.formats.internal.shape;

import credal.formats.internal.label.Labels;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.TableReading;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Leaves out footnotes, and further header rows that only describe the columns. */
record NoteRows(ReadingLog log) implements TableShape.Rule {
  private static final int SENTENCE = 6;
  private static final Pattern STATED_PROBABILITY =
      Pattern.compile(
          "(?i)\\b(?:(?:p|pr|prob) ?(?:\\([^()]{0,80}\\) ?)?[=≤≥<>]|probabilit(?:y|ies)\\b[^.\\d]{0,60}(?:[=:]|\\b(?:is|are)\\b)) ?(?:[01]?[.,]\\d|\\d+ ?%)");

  @Override
  public Table apply(Table table) throws InvalidTableException {
    List<Line> notes = table.rows().stream().filter(row -> row.isOpen() && isNote(row)).toList();
    for (Line row : notes) {
      List<Cell> cells =
          Stream.concat(Stream.of(row.heading().cell()), row.filled())
              .filter(cell -> !cell.isEmpty())
              .toList();
      requireNoProbability(table.grid(), cells);
      if (Labels.headsNames(row.name())) {
        log.mark(row, TableReading.Role.NAMES, "It is a part of the header.");
      } else {
        log.leaveOut(row, "is a note");
      }
    }
    return table.withoutRows(notes);
  }

  /** Dropping "P(dry) = 0.3" with its title or footnote would lose the belief. */
  static void requireNoProbability(Grid grid, List<Cell> cells) throws InvalidTableException {
    for (Cell cell : cells) {
      if (STATED_PROBABILITY.matcher(cell.text()).find()) {
        throw grid.fault(
                cell,
                "a probability in the remark " + cell.quoted(),
                "it in a row labelled \"probability\", or --leave-out row:" + cell.row())
            .offering(Cure.LEAVE_OUT, Grid.rowPlace(cell.row()));
      }
    }
  }

  private static boolean isNote(Line row) {
    String name = row.name();
    if (row.isNumbers()) {
      return false;
    }
    List<Cell> filled = row.filled().filter(cell -> !cell.equals(row.heading().cell())).toList();
    if (filled.isEmpty()
        && (Labels.headsNames(name)
            || name.endsWith(".")
            || name.contains(":")
            || name.split("\\s+", SENTENCE).length == SENTENCE)) {
      return true;
    }
    long numbers = filled.stream().filter(Cell::isNumeric).count();
    if (Labels.startsRemark(name)) {
      // An unquoted comma in "Source: survey, 2023" makes a number of the year.
      return numbers == 0 || (name.contains(":") && 2 * numbers <= row.cells().size());
    }
    if (Labels.meansNotes(name)) {
      return numbers == 0;
    }
    boolean underHeader = name.isEmpty() || Labels.isUsualCorner(name);
    return underHeader && filled.stream().allMatch(Cell::isWords) && !Units.isUnits(row);
  }
}
