package credal.formats.internal.shape;

import credal.formats.internal.label.ProbabilityLabel;
import credal.formats.internal.label.ProbabilityLabel.Certainty;
import credal.formats.internal.label.Summary;
import credal.formats.internal.sheet.Cell;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row or a column of a table. */
public final class Line {
  /** How far a total may be from 1 and still pass for rounded probabilities, as in the solver. */
  public static final double ROUNDED_TOTAL = 0.025 + 1e-12;

  private final Heading heading;
  private final int index;
  private final List<Cell> cells;

  // Many rules ask for these, and a table may have a million rows.
  private boolean labelRead;
  private Optional<ProbabilityLabel> label = Optional.empty();
  private @Nullable List<Summary> summaries;

  Line(Heading heading, int index, List<Cell> cells) {
    this.heading = heading;
    this.index = index;
    this.cells = cells;
  }

  public Heading heading() {
    return heading;
  }

  public String name() {
    return heading.cell().text();
  }

  /** Returns whether the user has left it to us to tell what it holds. */
  public boolean isOpen() {
    return heading.role() == Heading.Role.UNKNOWN;
  }

  /** Returns the cell where another line crosses it. */
  public Cell at(Line crossing) {
    return cells.get(crossing.index);
  }

  /** Returns the cells that are not empty. */
  public Stream<Cell> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty());
  }

  Line with(Heading other) {
    return other.equals(heading) ? this : new Line(other, index, cells);
  }

  List<Cell> cells() {
    return cells;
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

  private Optional<ProbabilityLabel> readLabel() {
    String unit =
        heading.unit().isEmpty()
            ? ""
            : " (" + (heading.unit().matches("(?i).*(?:%|percent).*") ? "%" : "") + ")";
    return switch (heading.role()) {
      case PAYOFFS -> Optional.empty();
      case PROBABILITIES -> Optional.of(ProbabilityLabel.assumed(name() + unit));
      case UNKNOWN -> ProbabilityLabel.of(name() + unit).filter(this::fits).or(() -> inGroup(unit));
    };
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
    return filled().allMatch(cell -> cell.estimate() >= 0 && cell.estimate() <= most);
  }

  /** A total under "Total" may double the sum. A lone 1 among zeros is more likely a payoff. */
  private boolean isDistribution(double whole) {
    double[] shares =
        filled()
            .mapToDouble(cell -> cell.estimate() / whole)
            .filter(share -> share < 0.985)
            .toArray();
    return isWithin(whole * (1 + ROUNDED_TOTAL))
        && Math.abs(Arrays.stream(shares).sum() - 1) <= ROUNDED_TOTAL;
  }
}
