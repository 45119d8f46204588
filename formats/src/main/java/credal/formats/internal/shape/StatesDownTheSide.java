package credal.formats.internal.shape;

import credal.formats.internal.label.BoundLabel;
import credal.formats.internal.label.Labels;
import credal.formats.internal.label.NameWithProbability;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.Orientation;
import credal.formats.table.TableOptions;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Turns a table round if its states run down the side, and refuses one that could run either way.
 */
record StatesDownTheSide(TableOptions options) implements TableShape.Rule {
  private static final String CURE =
      "--orientation options-in-rows or --orientation options-in-columns to say which";

  @Override
  public Table apply(Table table) throws InvalidTableException {
    boolean turn =
        options.orientation().isPresent()
            ? options.orientation().get() == Orientation.OPTIONS_IN_COLUMNS
            : runDown(table);
    if (!turn) {
      requireNames(table);
    }
    return turn ? table.transposed() : table;
  }

  private static boolean runDown(Table table) throws InvalidTableException {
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
              CURE);
    }
    return down.isPresent() || (across.isEmpty() && byHeadings(table));
  }

  /** Returns a line that shows that the states are the columns. */
  private static Optional<Line> beliefAlongRows(Table table) {
    return Stream.of(
            table.rows().stream().filter(row -> row.probabilities().isPresent()),
            table.columns().stream()
                .filter(column -> column.isOpen() && BoundLabel.isEither(column.name())),
            table.columns().stream()
                .filter(
                    column ->
                        ProbabilitiesInHeader.parse(column)
                            .filter(NameWithProbability::explicit)
                            .isPresent()))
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
    throw table
        .grid()
        .fault(
            table.corner(), "a table whose states may run down the side, or across the top", CURE);
  }

  /** Returns whether a heading spans the lines with such a word, or each name starts with it. */
  private static boolean says(List<Line> lines, Predicate<String> meaning) {
    return lines.stream().anyMatch(line -> meaning.test(line.heading().group()))
        || (lines.size() > 1
            && lines.stream()
                .allMatch(
                    line ->
                        line.name().matches("\\p{L}+ ?\\w{1,2}")
                            && meaning.test(line.name().replaceFirst(" \\w+$|\\d+$", ""))));
  }

  private static double stateLikeness(List<Line> lines) {
    return lines.stream()
        .mapToInt(line -> Labels.isLikeStateName(line.name()) ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** Without a column of names, the first state's payoffs would pass for them. */
  private static void requireNames(Table table) throws InvalidTableException {
    String corner = table.corner().text();
    boolean headed =
        corner.isEmpty()
            || Labels.headsNames(corner)
            || table.columns().stream().anyMatch(column -> column.heading().cell().isNumeric());
    if (!headed
        && !table.rows().isEmpty()
        && table.rows().stream().allMatch(row -> row.heading().cell().isNumeric())) {
      throw table
          .grid()
          .fault(
              table.rows().get(0).heading().cell(),
              "only numbers in the first column",
              "the options' names (if these numbers are their names, head the column \"option\")");
    }
  }
}
