package credal.formats.internal.shape;

import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.TableOptions;
import java.util.List;
import java.util.function.Consumer;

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

  /** Finds the table in a grid. Remarks say what was left out. */
  public static Table of(Grid grid, TableOptions options, Consumer<String> remarks)
      throws InvalidTableException {
    UserChoices choices = new UserChoices(options);
    OnePayoffALine onePayoffALine = new OnePayoffALine(options);
    List<Rule> rules =
        List.of(
            choices::applyTo,
            new NoteRows(remarks),
            new Units(),
            onePayoffALine,
            new NoteColumns(remarks),
            choices::applyTo,
            table -> onePayoffALine.applied() ? table : new StatesDownTheSide(options).apply(table),
            new ProbabilitiesInHeader(remarks));
    Table table = Header.find(choices.withoutPlacesLeftOut(grid), choices);
    for (Rule rule : rules) {
      table = rule.apply(table);
    }
    choices.requireAllFound(table);
    return table;
  }
}
