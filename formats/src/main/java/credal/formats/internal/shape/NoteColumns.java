package credal.formats.internal.shape;

import credal.formats.internal.label.Labels;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.TableReading;
import java.util.ArrayList;
import java.util.List;

/** Leaves out columns of notes, and a column that only counts the rows. */
record NoteColumns(ReadingLog log) implements TableShape.Rule {
  @Override
  public Table apply(Table table) throws InvalidTableException {
    if (log.isDraws()) {
      return table;
    }
    List<Line> notes = new ArrayList<>();
    boolean namesLast = table.columns().stream().allMatch(column -> isLeftOfNames(table, column));
    for (Line column : table.columns()) {
      boolean leftOfNames = !namesLast && isLeftOfNames(table, column);
      if (!column.isOpen() || column.probabilities().isPresent()) {
        continue;
      }
      if (isNotes(column, leftOfNames)
          || (leftOfNames && Labels.meansCounter(column.name()) && isWhole(column))) {
        NoteRows.requireNoProbability(table.grid(), column.filled().toList());
        notes.add(column);
      } else if (leftOfNames || Labels.meansNotes(column.name())) {
        Cell heading = column.heading().cell();
        String place = column.flagValue();
        throw table
            .grid()
            .fault(
                heading,
                "numbers under " + heading.quoted() + ", which may be payoffs or only notes",
                "--payoffs " + place + " or --leave-out " + place + " to say which")
            .offering(Cure.PAYOFFS, place)
            .offering(Cure.LEAVE_OUT, place);
      }
    }
    for (Line column : notes) {
      if (column.name().isEmpty()) {
        log.mark(column, TableReading.Role.LEFT_OUT, "It holds no payoffs.");
      } else {
        log.leaveOut(column, "holds no payoffs");
      }
    }
    return table.withoutColumns(notes);
  }

  /** The headings of a table of one payoff a line do not come from its header. */
  private static boolean isLeftOfNames(Table table, Line column) {
    Cell heading = column.heading().cell();
    return heading.column() < table.corner().column()
        && heading.row() <= table.corner().row() + 1
        && column.filled().allMatch(cell -> cell.column() == heading.column());
  }

  /**
   * Under another heading, one word such as "high" may stand for a payoff that is still to come.
   */
  private static boolean isNotes(Line column, boolean leftOfNames) {
    if (Labels.meansNotes(column.name())) {
      return !column.isNumbers();
    }
    if (column.name().isEmpty() || leftOfNames) {
      return column.filled().noneMatch(cell -> cell.isNumeric() || cell.isRange());
    }
    return column.filled().allMatch(Cell::isWords)
        && column.filled().anyMatch(cell -> cell.text().contains(" "));
  }

  private static boolean isWhole(Line column) {
    return column.filled().allMatch(cell -> cell.estimate() == Math.rint(cell.estimate()));
  }
}
