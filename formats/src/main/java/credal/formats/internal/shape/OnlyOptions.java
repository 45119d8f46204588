package credal.formats.internal.shape;

import credal.formats.internal.label.BoundLabel;
import credal.formats.internal.label.ProbabilityLabel;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.Orientation;
import credal.formats.table.TableOptions;
import credal.formats.table.TableReading.Role;
import java.util.List;

/** Where the user has named the options, leaves out all beside them but the belief. */
record OnlyOptions(TableOptions options, ReadingLog log) implements TableShape.Rule {
  private static final int FEWEST_IN_EXPORT = 20;

  @Override
  public Table apply(Table given) throws InvalidTableException {
    boolean inRows = given.rows().stream().anyMatch(OnlyOptions::isChosen);
    boolean inColumns = given.columns().stream().anyMatch(OnlyOptions::isChosen);
    if (!inRows && !inColumns) {
      return given;
    }
    boolean turn = !log.isOriented() && runDown(given, inRows, inColumns);
    Table table = turn ? given.transposed() : given;
    if (table.rows().stream().noneMatch(OnlyOptions::isChosen)) {
      Cell heading =
          table.columns().stream()
              .filter(OnlyOptions::isChosen)
              .findFirst()
              .orElseThrow()
              .heading()
              .cell();
      throw table
          .grid()
          .fault(heading, heading.quoted() + " among the states", "--option to name an option");
    }
    List<Line> bounds =
        table.columns().stream()
            .filter(column -> column.isOpen() && BoundLabel.isEither(column.name()))
            .toList();
    boolean export = log.isDraws() || (turn && table.rows().size() >= FEWEST_IN_EXPORT);
    Table rest = table.withoutRowsIf(row -> leaveOut(row, bounds, export));
    return turn ? rest.transposed() : rest;
  }

  private boolean runDown(Table table, boolean inRows, boolean inColumns) {
    return options
        .orientation()
        .map(told -> told == Orientation.OPTIONS_IN_COLUMNS)
        .orElseGet(
            () ->
                inColumns
                    && (!inRows
                        || table.columns().stream()
                            .anyMatch(column -> column.probabilities().isPresent())));
  }

  private boolean leaveOut(Line row, List<Line> bounds, boolean export) {
    boolean kept =
        switch (row.heading().role()) {
          case OPTION, PAYOFFS, PROBABILITIES -> true;
          case NUMBERED -> false;
          case UNKNOWN ->
              isBelief(row, export) || bounds.stream().anyMatch(bound -> !row.isEmptyAt(bound));
        };
    if (!kept && row.probabilities().isPresent()) {
      log.leaveOut(row, "is not an option, does not add up to 1");
    } else if (!kept) {
      log.mark(row, Role.LEFT_OUT, "It is not among the options that you named.");
    }
    return !kept;
  }

  /** A simulation's inputs and outputs are often probabilities and counts of something else. */
  private boolean isBelief(Line row, boolean export) {
    ProbabilityLabel label = row.probabilities().orElse(null);
    if (label == null || !export || row.isDistribution(1)) {
      return label != null;
    }
    return !log.isDraws()
        && (label.side() != ProbabilityLabel.Side.NEITHER
            || row.isDistribution(100)
            || row.filled().anyMatch(Cell::isRange));
  }

  static boolean isChosen(Line line) {
    return line.heading().role() == Heading.Role.OPTION;
  }
}
