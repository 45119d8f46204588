package credal.formats.internal.shape;

import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.TableOptions;
import java.util.List;

/**
 * Brings a grid into one shape: a column for each state and a row for each option, among the rows
 * and columns that the next stage gives another meaning. A further layout is one more rule here.
 */
public final class TableShape {
  /** Rearranges a table if it has the rule's layout, and otherwise returns it as it is. */
  interface Rule {
    Table apply(Table table) throws InvalidTableException;
  }

  private TableShape() {}

  /** Finds the table in a grid, and logs what it leaves out. */
  public static Table of(Grid grid, TableOptions options, ReadingLog log)
      throws InvalidTableException {
    UserChoices choices = new UserChoices(options, log);
    List<Rule> rules =
        List.of(
            choices::applyTo,
            new NumberedSeries(),
            new NoteRows(log),
            new Units(log),
            new OnePayoffALine(options, log),
            table -> log.isOnePayoffALine() ? choices.applyTo(table) : table,
            new Draws(options, choices, log),
            choices::requireAllFound,
            new OnlyOptions(options, log),
            new NoteColumns(log),
            new NumbersAsNames(options, log),
            new StatesDownTheSide(options, log),
            new ProbabilitiesInHeader(log));
    Table table = Header.find(choices.withoutPlacesLeftOut(grid), choices, log);
    for (Rule rule : rules) {
      table = rule.apply(table);
    }
    return table;
  }
}
