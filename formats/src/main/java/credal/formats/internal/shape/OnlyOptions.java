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
    Table rest = table.withoutRowsIf(row -> leaveOut(row, bounds));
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

  private boolean leaveOut(Line row, List<Line> bounds) {
    boolean kept =
        switch (row.heading().role()) {
          case OPTION, PAYOFFS, PROBABILITIES -> true;
          case NUMBERED -> false;
          case UNKNOWN -> isBelief(row) || bounds.stream().anyMatch(bound -> !row.isEmptyAt(bound));
        };
    if (!kept) {
      log.mark(row, Role.LEFT_OUT, "It is not among the options that you named.");
    }
    return !kept;
  }

  /** A simulation's inputs and outputs are often probabilities and counts of something else. */
  private boolean isBelief(Line row) {
    return row.probabilities()
        .filter(
            label ->
                !log.isDraws()
                    || row.isDistribution(1)
                    || label.measure() == ProbabilityLabel.Measure.WEIGHT)
        .isPresent();
  }

  static boolean isChosen(Line line) {
    return line.heading().role() == Heading.Role.OPTION;
  }
}
