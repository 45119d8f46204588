package credal.formats.internal.shape;

import credal.formats.internal.label.ProbabilityLabel;
import credal.formats.internal.label.ProbabilityLabel.Certainty;
import credal.formats.internal.label.ProbabilityLabel.Measure;
import credal.formats.internal.label.Summary;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cells;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.Notation;
import credal.formats.table.DecimalSeparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row or a column of a table. */
public final class Line {
  /** How far a total may be from 1 and still pass for rounded probabilities, as in the solver. */
  public static final double ROUNDED_TOTAL = 0.025 + 1e-12;

  /** The key of a row that was added to a table, whose cells no other line holds. */
  static final int ADDED = -1;

  /** Where a line lies in the file. */
  enum Place {
    ROW,
    COLUMN,
    /** Its cells were gathered from several rows or columns. */
    SCATTERED
  }

  private final Heading heading;
  private final Place place;

  /** Of two lines that cross, one holds cells, and the other has the key to its own among them. */
  private final @Nullable Cells cells;

  private final int key;
  private final List<Line> crossing;

  // Many rules ask for these, and a table may have a million rows.
  private boolean labelRead;
  private Optional<ProbabilityLabel> label = Optional.empty();
  private @Nullable List<Summary> summaries;

  Line(Heading heading, Place place, @Nullable Cells cells, int key, List<Line> crossing) {
    this.heading = heading;
    this.place = place;
    this.cells = cells;
    this.key = key;
    this.crossing = crossing;
  }

  public Heading heading() {
    return heading;
  }

  public String name() {
    return heading.cell().text();
  }

  /** Returns what a flag calls it: its place in the file if it has one, or else its name. */
  public String flagValue() {
    return switch (place) {
      case ROW -> Grid.rowPlace(heading.cell().row());
      case COLUMN -> Grid.columnPlace(heading.cell().column());
      case SCATTERED -> name();
    };
  }

  /** Returns whether it is still left to the rules to tell what it holds. */
  public boolean isOpen() {
    return heading.role() == Heading.Role.UNKNOWN;
  }

  /** Returns whether it is one of the file's columns. */
  public boolean isColumnOfFile() {
    return place == Place.COLUMN;
  }

  /** Returns the cell where another line crosses it. */
  public Cell at(Line other) {
    return cells == null || other.key == ADDED ? other.holder().at(key) : cells.at(other.key);
  }

  /** Returns that cell's estimate, without making the cell. */
  public double estimate(Line other) {
    return cells == null || other.key == ADDED
        ? other.holder().estimate(key)
        : cells.estimate(other.key);
  }

  /** Returns how that cell is written. */
  public Notation notation(Line other) {
    return cells == null || other.key == ADDED
        ? other.holder().notation(key)
        : cells.notation(other.key);
  }

  /** Returns that cell's value under a decimal mark, or NaN if that takes a closer look. */
  public double plainValue(Line other, @Nullable DecimalSeparator mark) {
    return cells == null || other.key == ADDED
        ? other.holder().plainValue(key, mark)
        : cells.plainValue(other.key, mark);
  }

  public boolean isEmptyAt(Line other) {
    return notation(other) == Notation.EMPTY;
  }

  /** Returns the cells that are not empty. */
  public Stream<Cell> filled() {
    return crossing.stream().filter(other -> !isEmptyAt(other)).map(this::at);
  }

  /** Returns the estimate of each cell that is not empty, which is NaN if it is no number. */
  public DoubleStream estimates() {
    return crossing.stream().filter(other -> !isEmptyAt(other)).mapToDouble(this::estimate);
  }

  /** Returns the estimate of the first cell, or NaN if there is none. */
  double firstEstimate() {
    return crossing.isEmpty() ? Double.NaN : estimate(crossing.get(0));
  }

  /** Returns whether it has cells, and each is a number. */
  boolean isNumbers() {
    for (Line other : crossing) {
      if (Double.isNaN(estimate(other))) {
        return false;
      }
    }
    return !crossing.isEmpty();
  }

  List<Cell> cells() {
    return crossing.stream().map(this::at).toList();
  }

  Place place() {
    return place;
  }

  int key() {
    return key;
  }

  @SuppressWarnings("ReferenceEquality") // Only spares a copy.
  Line with(Heading other) {
    return other == heading ? this : new Line(other, place, cells, key, crossing);
  }

  Line crossedBy(List<Line> others) {
    return new Line(heading, place, cells, key, others);
  }

  private Cells holder() {
    return Objects.requireNonNull(cells);
  }

  /** Returns its label, if that and its numbers together show that it holds probabilities. */
  public Optional<ProbabilityLabel> probabilities() {
    if (!labelRead) {
      label = readLabel();
      labelRead = true;
    }
    return label;
  }

  /** Returns what it would hold if it were a working row or column, going by its name. */
  public List<Summary> summaries() {
    if (summaries == null) {
      summaries = Summary.namedBy(name());
    }
    return summaries;
  }

  /** Returns whether it holds weights or counts, which need not add up to 1. */
  public boolean isUnscaled() {
    return probabilities().filter(found -> found.measure() != Measure.PROBABILITY).isPresent();
  }

  private Optional<ProbabilityLabel> readLabel() {
    String unit =
        heading.unit().isEmpty()
            ? ""
            : " (" + (heading.unit().matches("(?i).*(?:%|percent).*") ? "%" : "") + ")";
    return switch (heading.role()) {
      case PAYOFFS, OPTION, NUMBERED -> Optional.empty();
      case PROBABILITIES -> weights().or(() -> Optional.of(assumed(unit)));
      case UNKNOWN ->
          ProbabilityLabel.of(name() + unit)
              .filter(this::fits)
              .or(
                  () ->
                      heading.unit().isEmpty() || unit.contains("%") ? weights() : Optional.empty())
              .or(() -> inGroup(unit));
    };
  }

  /** What the user calls probabilities may be percentages with no sign. */
  private ProbabilityLabel assumed(String unit) {
    return ProbabilityLabel.assumed(name() + unit + (isDistribution(100) ? " (%)" : ""));
  }

  /** A "Frequency" that adds up to 1 is a relative one. */
  private Optional<ProbabilityLabel> weights() {
    return ProbabilityLabel.ofWeights(name())
        .filter(found -> isWithin(Double.MAX_VALUE) && estimates().anyMatch(value -> value > 0))
        .map(found -> isDistribution(1) ? found.over(Measure.WEIGHT) : found);
  }

  /** Reads "min" or "sales" under a heading "Probability", which may not span as far as this. */
  private Optional<ProbabilityLabel> inGroup(String unit) {
    return ProbabilityLabel.of(heading.group())
        .filter(group -> group.certainty() == Certainty.SURE && group.source().isEmpty())
        .flatMap(group -> ProbabilityLabel.of(heading.group() + " (" + name() + ")" + unit))
        .filter(
            joined ->
                ProbabilityLabel.isBareBound(name())
                    ? areBounds(joined.percent() ? 100 : 1)
                    : isDistribution(1));
  }

  private boolean fits(ProbabilityLabel label) {
    boolean stated =
        isDistribution(1)
            || (label.percent() && isDistribution(100))
            || filled().anyMatch(Cell::isRange);
    return switch (label.certainty()) {
      case SURE -> true;
      case LIKELY ->
          stated
              || (name().length() > 1
                  && (isDistribution(100)
                      || isWithin(
                          label.percent() || label.side() != ProbabilityLabel.Side.NEITHER
                              ? 100
                              : 1)));
      case POSSIBLE -> stated;
    };
  }

  /** Upper bounds may have their total among them. */
  private boolean areBounds(double whole) {
    long within = filled().filter(cell -> cell.estimate() >= 0 && cell.estimate() <= whole).count();
    return within >= filled().count() - (within > 1 ? 1 : 0);
  }

  private boolean isWithin(double most) {
    return estimates().allMatch(value -> value >= 0 && value <= most);
  }

  /** A total under "Total" may double the sum. A lone 1 among zeros is more likely a payoff. */
  boolean isDistribution(double whole) {
    return isWithin(whole * (1 + ROUNDED_TOTAL))
        && Math.abs(
                estimates().map(value -> value / whole).filter(share -> share < 0.985).sum() - 1)
            <= ROUNDED_TOTAL;
  }
}
