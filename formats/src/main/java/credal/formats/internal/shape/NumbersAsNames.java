package credal.formats.internal.shape;

import credal.formats.internal.label.Labels;
import credal.formats.internal.label.ProbabilityLabel;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.Orientation;
import credal.formats.table.TableOptions;
import java.util.List;
import java.util.Optional;

/**
 * Refuses a first column of numbers that may be measurements. Taken for names, they would cost the
 * problem an option or a state. Numbers that name things come in order, as 10, 20 and 30 do.
 */
record NumbersAsNames(TableOptions options, ReadingLog log) implements TableShape.Rule {
  private static final int MOST_FRACTIONAL_NAMES = 30;

  @Override
  public Table apply(Table table) throws InvalidTableException {
    if (log.isOriented()) {
      return table;
    }
    Numbering names = Numbering.ofNames(table.rows());
    boolean numeric =
        names.isMostlyNumbers()
            || (names.length() > 2
                && table.rows().stream()
                    .allMatch(
                        row -> row.heading().cell().isNumeric() || !row.summaries().isEmpty()));
    if (!numeric || hasBelief(table.rows()) || areNames(table, names)) {
      return table;
    }
    InvalidTableException refusal =
        table
            .grid()
            .fault(
                table.rows().get(0).heading().cell(),
                "only numbers in the first column",
                "--draws if each row is a simulation draw, or else names there (if these numbers are names, head the column \"option\" or \"state\")")
            .offering(Cure.DRAWS);
    String corner = table.corner().text();
    throw corner.isEmpty() || Labels.headsNames(corner)
        ? refusal.offering(Cure.OPTIONS_IN_ROWS)
        : refusal;
  }

  private boolean areNames(Table table, Numbering names) {
    String corner = table.corner().text();
    if (Labels.isUsualCorner(corner) || Labels.words(corner).matches("states?|scenarios?")) {
      return true;
    }
    boolean believed =
        hasBelief(table.columns())
            || ProbabilitiesInHeader.addUp(table.columns())
            || table.columns().stream().anyMatch(ProbabilitiesInHeader::isExplicit);
    boolean inOrder =
        names.isOrdered() && (names.isWhole() || names.length() <= MOST_FRACTIONAL_NAMES);
    if (corner.isEmpty()) {
      return believed || is(Orientation.OPTIONS_IN_ROWS) || (inOrder && !names.countsUp());
    } else if (Labels.headsNames(corner)) {
      return believed || is(Orientation.OPTIONS_IN_ROWS) || inOrder;
    } else if (ProbabilityLabel.of(corner).isPresent()) {
      return false;
    }
    boolean steps = names.isEvenlySpaced() && (names.length() > 2 || names.isWhole());
    return (inOrder && Numbering.ofNames(table.columns()).length() > 0)
        || (believed
            && (steps || Labels.meansCounter(corner) || hasBelief(table.columns().subList(0, 1))))
        || (is(Orientation.OPTIONS_IN_COLUMNS) && steps && names.length() > 2);
  }

  private boolean is(Orientation orientation) {
    return options.orientation().equals(Optional.of(orientation));
  }

  private static boolean hasBelief(List<Line> lines) {
    return lines.stream().anyMatch(line -> line.probabilities().isPresent());
  }
}
