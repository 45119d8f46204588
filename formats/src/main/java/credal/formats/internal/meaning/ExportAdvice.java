package credal.formats.internal.meaning;

import credal.formats.internal.shape.ReadingLog;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.internal.sheet.Row;
import credal.formats.table.TableOptions;
import credal.formats.table.TableReading.Answer;
import java.util.List;

/**
 * Advises naming the options of a simulation's export. Its other columns hold inputs and working,
 * so that settling one of them would only lead to the next.
 */
final class ExportAdvice {
  private static final int FEWEST_WIDE = 20;
  private static final String DRAWS = "--draws if each row is a simulation draw";
  private static final String OPTION = "--option NAME for each column that is an option";

  private ExportAdvice() {}

  static InvalidTableException addedTo(
      InvalidTableException refusal, Grid grid, TableOptions options, ReadingLog log) {
    Row middle = grid.rows().get(grid.rows().size() / 2);
    boolean wide = middle.size() >= FEWEST_WIDE;
    List<Answer> draws = refusal.expecting("", List.of()).offering(Cure.DRAWS).answers();
    boolean asksIfDraws = refusal.answers().containsAll(draws);
    boolean ofHeading = log.isHeading(refusal.row());
    if (!options.onlyOptions().isEmpty()) {
      return wide && middle.first().isNumeric() && !log.isDraws() && !asksIfDraws
          ? refusal
              .expecting(refusal.expected() + "; or " + DRAWS, refusal.answers())
              .offering(Cure.DRAWS)
          : refusal;
    } else if (wide && log.isDraws() && ofHeading) {
      return refusal.expecting(OPTION + ", since the others are then left out", List.of());
    } else if (wide
        && !log.isDraws()
        && (asksIfDraws || (ofHeading && middle.first().isNumeric()))) {
      return refusal.expecting(DRAWS + ", with " + OPTION, draws);
    } else if (wide && ofHeading) {
      return refusal.expecting(
          OPTION + ", if only some are; or else " + refusal.expected(), refusal.answers());
    } else if (log.isDraws() && (wide || ofHeading)) {
      return refusal.expecting(refusal.expected() + "; or " + OPTION, refusal.answers());
    }
    return refusal;
  }
}
