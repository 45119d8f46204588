package credal.formats.internal.shape;

import credal.formats.internal.label.BoundLabel;
import credal.formats.internal.label.Labels;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.Orientation;
import credal.formats.table.TableOptions;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns a table round if its states run down the side, and refuses one that could run either way.
 */
record StatesDownTheSide(TableOptions options, ReadingLog log) implements TableShape.Rule {
  private static final Pattern SHORT_NAME = Pattern.compile("\\p{L}+ ?\\w{1,2}");
  private static final String CURE =
      "--orientation options-in-rows or --orientation options-in-columns to say which";

  @Override
  public Table apply(Table table) throws InvalidTableException {
    if (log.isOriented()) {
      return table;
    }
    boolean turn =
        options.orientation().isPresent()
            ? options.orientation().get() == Orientation.OPTIONS_IN_COLUMNS
            : runDown(table);
    log.foundOrientation(turn ? Orientation.OPTIONS_IN_COLUMNS : Orientation.OPTIONS_IN_ROWS);
    return turn ? table.transposed() : table;
  }

  private static InvalidTableException question(Table table) {
    boolean numbered = Numbering.ofNames(table.rows()).isMostlyNumbers();
    InvalidTableException question =
        table
            .grid()
            .fault(
                table.corner(),
                "a table whose states may run down the side, or across the top",
                CURE + (numbered ? ", or --draws if each row is a simulation draw" : ""))
            .offering(Cure.OPTIONS_IN_ROWS)
            .offering(Cure.OPTIONS_IN_COLUMNS);
    return numbered ? question.offering(Cure.DRAWS) : question;
  }

  private static boolean runDown(Table table) throws InvalidTableException {
    boolean chosenRows = table.rows().stream().anyMatch(OnlyOptions::isChosen);
    if (chosenRows != table.columns().stream().anyMatch(OnlyOptions::isChosen)) {
      return !chosenRows;
    }
    Table turned = table.transposed();
    Optional<Line> across = beliefAlongRows(table);
    Optional<Line> down = beliefAlongRows(turned);
    if (across.isPresent() && down.isPresent()) {
      Cell heading = down.get().heading().cell();
      throw table
          .grid()
          .fault(
              heading,
              heading.quoted()
                  + ", which puts the states down the side, and "
                  + across.get().heading().cell().quoted()
                  + ", which puts them across the top",
              "--leave-out or --payoffs with the heading that says nothing of the states' probabilities")
          .offering(Cure.LEAVE_OUT, down.get().flagValue())
          .offering(Cure.PAYOFFS, down.get().flagValue());
    }
    if (down.filter(Line::isUnscaled).filter(Line::isOpen).isPresent()
        && Labels.meansOptions(table.corner().text())) {
      Cell heading = down.get().heading().cell();
      throw table
          .grid()
          .fault(
              heading,
              heading.quoted() + ", which may weight states or only describe options",
              "--orientation options-in-columns if the rows are states, or else --leave-out with this heading")
          .offering(Cure.OPTIONS_IN_COLUMNS)
          .offering(Cure.LEAVE_OUT, down.get().flagValue());
    }
    return down.isPresent() || (across.isEmpty() && byHeadings(table));
  }

  /** Returns a line that shows that the states are the columns. */
  private static Optional<Line> beliefAlongRows(Table table) {
    return Stream.of(
            table.rows().stream().filter(row -> row.probabilities().isPresent()),
            table.columns().stream()
                .filter(column -> column.isOpen() && BoundLabel.isEither(column.name())),
            table.columns().stream().filter(ProbabilitiesInHeader::isExplicit))
        .flatMap(lines -> lines)
        .findFirst();
  }

  /** "State" in the corner may head the names below it, or those to its right. */
  private static boolean byHeadings(Table table) throws InvalidTableException {
    String corner = table.corner().text().split("[/\\\\|]", 2)[0];
    boolean statesAcross =
        says(table.columns(), Labels::meansStates)
            || says(table.rows(), Labels::meansOptions)
            || ProbabilitiesInHeader.addUp(table.columns());
    boolean statesDown =
        says(table.rows(), Labels::meansStates) || says(table.columns(), Labels::meansOptions);
    boolean probabilitiesDown = ProbabilitiesInHeader.addUp(table.rows());
    boolean stateCorner = Labels.meansStates(corner);
    if (!statesDown
        && !probabilitiesDown
        && (!stateCorner
            || statesAcross
            || stateLikeness(table.columns()) > Math.max(0.5, stateLikeness(table.rows())))) {
      return false;
    }
    if (!statesAcross
        && (stateCorner ? statesDown || probabilitiesDown : statesDown && corner.isEmpty())) {
      return true;
    }
    if (!probabilitiesDown
        && Labels.meansOptions(corner)
        && !says(table.rows(), Labels::meansStates)) {
      return false;
    }
    throw question(table);
  }

  /** Returns whether a heading spans the lines with such a word, or each name starts with it. */
  private static boolean says(List<Line> lines, Predicate<String> meaning) {
    return lines.stream().map(line -> line.heading().group()).distinct().anyMatch(meaning)
        || (lines.size() > 1
            && lines.stream()
                .allMatch(
                    line ->
                        SHORT_NAME.matcher(line.name()).matches()
                            && meaning.test(line.name().replaceFirst(" \\w+$|\\d+$", ""))));
  }

  private static double stateLikeness(List<Line> lines) {
    return lines.stream()
        .mapToInt(line -> Labels.isLikeStateName(line.name()) ? 1 : 0)
        .average()
        .orElse(0);
  }
}
