package credal.formats.internal.shape;

import credal.formats.internal.label.BoundLabel;
import credal.formats.internal.label.NameWithProbability;
import credal.formats.internal.label.Summary;
import credal.formats.internal.number.Numeral;
import credal.formats.internal.number.RangeText;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.InvalidTableException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits headings such as "Low (p=0.3)" or "Low (30%)" into names and a row of probabilities. */
record ProbabilitiesInHeader(ReadingLog log) implements TableShape.Rule {
  /** A total this near to 1 is more likely a slip than a coincidence. */
  private static final double NEAR = 0.2;

  @Override
  public Table apply(Table given) throws InvalidTableException {
    Table table = given.withRowHeadings(ProbabilitiesInHeader::labelledByItsCells);
    List<Line> marked =
        table.columns().stream().filter(column -> parse(column).isPresent()).toList();
    if (marked.isEmpty()) {
      return table;
    }
    Cell first = marked.get(0).heading().cell();
    boolean explicit = parts(marked).anyMatch(NameWithProbability::explicit);
    boolean hasBelief = table.rows().stream().anyMatch(row -> row.probabilities().isPresent());
    if (!explicit && (hasBelief || !isNear(marked, NEAR) || areNumbersPartOfNames(marked))) {
      if (!hasBelief && parts(marked).allMatch(part -> part.probability().contains("%"))) {
        log.remark(first, "and its like were read with their percentages as part of the names");
      }
      return table;
    }
    Optional<Line> unmarked =
        table.columns().stream()
            .filter(column -> parse(column).isEmpty() && !isWorking(column))
            .findFirst();
    if (unmarked.isPresent() || (!explicit && !addUp(marked))) {
      throw table
          .grid()
          .fault(
              first,
              first.quoted() + ", whose number may be a probability or part of the name",
              "one in every state's heading, as in \"Low (p=0.3)\", adding up to 1; or else --payoffs with each such heading")
          .offering(Cure.PAYOFFS, marked.stream().map(Line::flagValue).toArray(String[]::new));
    }
    List<Cell> cells =
        table.columns().stream()
            .map(
                column ->
                    column
                        .heading()
                        .cell()
                        .withText(parse(column).map(NameWithProbability::probability).orElse("")))
            .toList();
    return table
        .withColumnHeadings(
            column ->
                parse(column)
                    .filter(part -> !part.name().isEmpty())
                    .map(part -> column.heading().withName(part.name()))
                    .orElse(column.heading()))
        .withRow(new Heading(first.withText("probability"), ""), cells);
  }

  static boolean isExplicit(Line line) {
    return parse(line).filter(NameWithProbability::explicit).isPresent();
  }

  private static Optional<NameWithProbability> parse(Line line) {
    return line.isOpen()
        ? NameWithProbability.of(line.name()).filter(part -> !isWorking(line))
        : Optional.empty();
  }

  /** Returns whether each state's heading has a name and a number, and those could add up to 1. */
  static boolean addUp(List<Line> lines) {
    if (!lines.stream().allMatch(line -> parse(line).isPresent() || isWorking(line))) {
      return false;
    }
    List<Line> states = lines.stream().filter(line -> !isWorking(line)).toList();
    return states.size() > 1
        && parts(states).noneMatch(part -> part.name().isEmpty())
        && isNear(states, Line.ROUNDED_TOTAL)
        && !areNumbersPartOfNames(states)
        && !areBins(states);
  }

  /** A row under the header that reads p=0.3, p=0.5 needs no label. */
  private static Heading labelledByItsCells(Line row) {
    boolean labelled =
        row.name().isEmpty()
            && row.filled().allMatch(cell -> RangeText.isCalledProbability(cell.text()));
    return labelled ? row.heading().withName("probability") : row.heading();
  }

  private static boolean isNear(List<Line> lines, double room) {
    List<RangeText.Bounds> bounds = bounds(lines);
    return bounds.size() == lines.size()
        && lines.size() > 1
        && bounds.stream().allMatch(each -> each.lower() >= 0 && each.upper() <= 1)
        && bounds.stream().mapToDouble(RangeText.Bounds::lower).sum() <= 1 + room
        && bounds.stream().mapToDouble(RangeText.Bounds::upper).sum() >= 1 - room;
  }

  /** As in "Occupancy 20%", "Occupancy 30%" and "Occupancy 50%". */
  private static boolean areNumbersPartOfNames(List<Line> lines) {
    List<String> names =
        parts(lines).map(NameWithProbability::name).filter(name -> !name.isEmpty()).toList();
    return new HashSet<>(names).size() < names.size();
  }

  /** As in "Low (0-30%)", "Mid (30-60%)" and "High (60-100%)", which may define the states. */
  private static boolean areBins(List<Line> lines) {
    List<RangeText.Bounds> bounds =
        bounds(lines).stream().sorted(Comparator.comparingDouble(RangeText.Bounds::lower)).toList();
    return bounds.stream().anyMatch(each -> each.lower() < each.upper())
        && IntStream.range(1, bounds.size())
            .allMatch(i -> Math.abs(bounds.get(i).lower() - bounds.get(i - 1).upper()) < 0.011);
  }

  private static List<RangeText.Bounds> bounds(List<Line> lines) {
    return parts(lines)
        .map(NameWithProbability::range)
        .flatMap(
            range ->
                range
                    .bounds(
                        range.numerals().stream().mapToDouble(Numeral::estimate).toArray(), false)
                    .stream())
        .toList();
  }

  private static Stream<NameWithProbability> parts(List<Line> lines) {
    return lines.stream().flatMap(line -> parse(line).stream());
  }

  /** "Hurwicz (0.6)" is worked out from the states, while "Worst case (20%)" is one of them. */
  private static boolean isWorking(Line line) {
    return BoundLabel.isEither(line.name())
        || Summary.isCalculation(line.name())
        || (!line.summaries().isEmpty() && NameWithProbability.of(line.name()).isEmpty());
  }
}
