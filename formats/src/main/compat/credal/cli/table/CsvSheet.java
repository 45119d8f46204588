package credal.cli.table;

import credal.formats.internal.sheet.CsvReader;
import credal.formats.internal.sheet.InvalidTableException;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link credal.formats.input.ProblemFileReader}.
 */
@Deprecated
public final class CsvSheet {
  private CsvSheet() {}

  public static Sheet read(String text) throws BadTableException {
    try {
      return new Sheet(CsvReader.read(text));
    } catch (InvalidTableException e) {
      throw new BadTableException(e);
    }
  }
}
