package credal.cli.table;

import credal.formats.internal.meaning.TableReader;
import credal.formats.internal.shape.ReadingLog;
import credal.formats.internal.sheet.InvalidTableException;
import credal.schemas.DecisionProblem;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link credal.formats.input.ProblemFileReader}.
 */
@Deprecated
public final class PayoffTable {
  private PayoffTable() {}

  public static DecisionProblem read(
      Sheet sheet, @Nullable DecimalMark mark, Consumer<String> notes) throws BadTableException {
    try {
      return TableReader.read(
          sheet.grid, DecimalMark.options(mark), new ReadingLog(sheet.grid, notes));
    } catch (InvalidTableException e) {
      throw new BadTableException(e);
    }
  }
}
