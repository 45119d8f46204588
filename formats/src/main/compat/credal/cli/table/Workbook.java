package credal.cli.table;

import credal.formats.input.ProblemFileReader;
import credal.formats.internal.sheet.WorkbookReader;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link credal.formats.input.ProblemFileReader}.
 */
@Deprecated
public final class Workbook {
  private Workbook() {}

  public static List<Sheet> read(Archive xlsx, Consumer<String> notes) throws IOException {
    return WorkbookReader.read(xlsx.zip, ProblemFileReader.DEFAULT_MAX_SIZE, notes).stream()
        .map(Sheet::new)
        .toList();
  }
}
