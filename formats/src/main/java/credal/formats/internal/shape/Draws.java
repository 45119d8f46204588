package credal.formats.internal.shape;

import credal.formats.internal.label.Labels;
import credal.formats.internal.label.Summary;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.internal.sheet.Notation;
import credal.formats.table.Orientation;
import credal.formats.table.TableOptions;
import credal.formats.table.TableReading.Role;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a simulation's output, in which each row is a draw and each column an option. */
record Draws(TableOptions options, UserChoices choices, ReadingLog log) implements TableShape.Rule {
  /** From 1,000 on, the numbers of the draws may hold a mark that groups thousands. */
  private static final int SAMPLE = 999;

  /** A few rows with names in words are more likely options, whatever their heading. */
  private static final int FEWEST_UNNUMBERED = 30;

  private static final int FEWEST_THINNED = 10;

  @Override
  public Table apply(Table table) throws InvalidTableException {
    if (log.isOnePayoffALine() || !options.draws().orElse(true)) {
      return table;
    }
    if (runAcross(table)) {
      log.foundDraws();
      log.foundOrientation(Orientation.OPTIONS_IN_ROWS);
      return table.withColumnHeadings(
          column -> column.heading().cell().isNumeric() ? asDraw(column) : column.heading());
    }
    if (!choices.saysDraws() && !isHeadedSo(table)) {
      return table;
    }
    log.foundDraws();
    log.foundOrientation(Orientation.OPTIONS_IN_COLUMNS);
    log.unmarkColumn(table.corner().column());
    Table whole = choices.applyToColumns(table.withNamesAsColumn());
    List<Line> labels = labelColumns(whole);
    labels.forEach(column -> log.mark(column, Role.NAMES, "It numbers or names the draws."));
    Line index =
        labels.stream()
            .filter(column -> Labels.meansDraws(column.name()))
            .findFirst()
            .orElse(labels.isEmpty() ? null : labels.get(0));
    if (index != null) {
      whole = withoutSummaries(whole, index);
    }
    Table named = named(whole.withoutColumns(same(labels, whole)), index);
    return withoutWords(named, index).transposed();
  }

  private boolean runAcross(Table table) {
    if (options.orientation().isPresent() && choices.saysDraws()) {
      return options.orientation().get() == Orientation.OPTIONS_IN_ROWS;
    }
    return options.orientation().orElse(Orientation.OPTIONS_IN_ROWS) == Orientation.OPTIONS_IN_ROWS
        && Labels.meansDraws(table.corner().text())
        && Numbering.ofNames(table.columns()).countsUp()
        && Numbering.ofNames(table.rows()).length() == 0;
  }

  /** Only other numberings, such as the row names of R or a chain's number, may come before. */
  private boolean isHeadedSo(Table table) throws InvalidTableException {
    if (options.orientation().equals(Optional.of(Orientation.OPTIONS_IN_ROWS))
        || Stream.concat(
                Stream.of(table.corner().text()), table.columns().stream().limit(2).map(Line::name))
            .noneMatch(Labels::meansDraws)
        || table.rows().stream().anyMatch(row -> row.probabilities().isPresent())) {
      return false;
    }
    Table whole = table.withNamesAsColumn();
    for (Line column : whole.columns()) {
      if (Labels.meansDraws(column.name()) && isLabels(column, whole, true)) {
        return isNumbered(column, whole) || settleNamedRows(whole, column);
      } else if (!isCounter(column, whole)) {
        break;
      }
    }
    return false;
  }

  private static boolean isNumbered(Line column, Table table) {
    return table.rows().size() >= FEWEST_UNNUMBERED
        || sample(table).stream().limit(2).allMatch(row -> column.at(row).text().matches(".*\\d"));
  }

  private boolean settleNamedRows(Table table, Line column) throws InvalidTableException {
    if (options.orientation().isPresent()) {
      return true;
    }
    if (ProbabilitiesInHeader.addUp(table.withoutColumns(List.of(column)).columns())
        || table.columns().stream().anyMatch(other -> other.probabilities().isPresent())
        || table.rows().stream().anyMatch(row -> row.heading().role() == Heading.Role.OPTION)) {
      return false;
    }
    Cell heading = column.heading().cell();
    throw table
        .grid()
        .fault(
            heading,
            heading.quoted() + " over names, which may be those of simulation draws or of options",
            "--draws or --orientation options-in-rows to say which")
        .offering(Cure.DRAWS)
        .offering(Cure.OPTIONS_IN_ROWS);
  }

  private static List<Line> labelColumns(Table table) {
    return table.columns().stream()
        .filter(
            column ->
                column.isOpen() && isLabels(column, table, column.equals(table.columns().get(0))))
        .toList();
  }

  private static boolean isLabels(Line column, Table table, boolean first) {
    Numbering numbers = Numbering.of(column, sample(table));
    if (numbers.length() == 0) {
      return first
          && column
              .filled()
              .findFirst()
              .filter(
                  cell ->
                      cell.isWords() || column.name().isEmpty() || cell.kind() == Cell.Kind.DATE)
              .isPresent();
    }
    return isCounter(column, table)
        || (first
            && (numbers.countsUp()
                || (numbers.length() >= FEWEST_THINNED
                    && numbers.isWhole()
                    && numbers.isEvenlySpaced())));
  }

  /** Draws may be shuffled or come in chains, but under "No" only rising numbers count rows. */
  private static boolean isCounter(Line column, Table table) {
    String name = column.name();
    boolean first = column.equals(table.columns().get(0));
    boolean numbersDraws = Labels.meansDraws(name) || Labels.meansChains(name);
    if (!numbersDraws && !Labels.meansCounter(name)) {
      return false;
    }
    Numbering numbers = Numbering.of(column, sample(table));
    boolean leading = first || isAfterCounters(column, table);
    return numbers.length() > 0
        && numbers.isWhole()
        && (leading
            ? numbersDraws || (first && name.isEmpty()) || numbers.isRising()
            : numbers.countsUp() || name.startsWith("."));
  }

  private static boolean isAfterCounters(Line column, Table table) {
    return table.columns().stream()
        .takeWhile(other -> !other.equals(column))
        .map(Line::name)
        .allMatch(
            name ->
                Labels.meansCounter(name) || Labels.meansDraws(name) || Labels.meansChains(name));
  }

  /** A row such as "Mean" or "95%" under the numbered draws is none of them. */
  private Table withoutSummaries(Table table, Line index) {
    boolean numbered =
        !Double.isNaN(index.firstEstimate())
            || Numbering.of(index, sample(table)).isMostlyNumbers();
    List<Line> summaries = new ArrayList<>();
    for (Line row : table.rows()) {
      if (row.isOpen() && index.notation(row) != Notation.WHOLE) {
        Cell name = index.at(row);
        if (numbered
            ? !name.isNumeric() || name.text().endsWith("%")
            : !Summary.namedBy(name.text()).isEmpty()) {
          log.leaveOut(row, "is not one of the draws");
          summaries.add(row);
        }
      }
    }
    return table.withoutRows(summaries);
  }

  /** The draws keep their own names if those are sure to be distinct, and else are counted. */
  private static Table named(Table table, @Nullable Line index) {
    Numbering numbers = index == null ? null : Numbering.of(index, table.rows());
    boolean own = numbers != null && numbers.length() == table.rows().size() && numbers.isRising();
    int[] count = {0};
    return table.withRowHeadings(
        row -> {
          Cell was = row.heading().cell();
          count[0]++;
          if (own && index != null) {
            return asDraw(
                was.column() == index.key()
                    ? row
                    : row.with(row.heading().withCell(index.at(row))));
          }
          Cell name =
              new Cell(
                  was.row(), was.column(), Integer.toString(count[0]), Cell.Kind.TEXT, count[0]);
          return asDraw(row.with(row.heading().withCell(name)));
        });
  }

  private static Heading asDraw(Line line) {
    return line.isOpen() ? line.heading().withRole(Heading.Role.NUMBERED) : line.heading();
  }

  /** Words beside a draw that comes again say which option each line is of. */
  private Table withoutWords(Table table, @Nullable Line index) throws InvalidTableException {
    List<Line> words =
        table.columns().stream()
            .filter(column -> column.isOpen() && Double.isNaN(column.firstEstimate()))
            .filter(column -> column.filled().findAny().isPresent())
            .filter(column -> column.filled().limit(SAMPLE).allMatch(Cell::isWords))
            .toList();
    for (Line column : words) {
      if (index != null && repeats(index, table)) {
        Cell heading = column.heading().cell();
        throw table
            .grid()
            .fault(
                heading,
                "draws that come more than once, beside the words under " + heading.quoted(),
                "a column for each option; or --leave-out for all columns but the draw, the option and one of payoffs");
      }
      if (options.onlyOptions().isEmpty()) {
        log.leaveOut(column, "holds no payoffs");
      }
    }
    return options.onlyOptions().isEmpty() ? table.withoutColumns(words) : table;
  }

  private static boolean repeats(Line index, Table table) {
    return table.rows().stream()
        .mapToDouble(index::estimate)
        .filter(Double::isFinite)
        .boxed()
        .anyMatch(Predicate.not(new HashSet<>()::add));
  }

  private static List<Line> same(List<Line> columns, Table table) {
    Set<Integer> keys = columns.stream().map(Line::key).collect(Collectors.toSet());
    return table.columns().stream().filter(column -> keys.contains(column.key())).toList();
  }

  private static List<Line> sample(Table table) {
    return table.rows().subList(0, Math.min(SAMPLE, table.rows().size()));
  }
}
