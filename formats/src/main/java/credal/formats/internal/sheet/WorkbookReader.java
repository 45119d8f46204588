package credal.formats.internal.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads the cells of an xlsx or ods file. Formulas give the values that were saved with them. */
public final class WorkbookReader {
  /** One sheet. The rows of a hidden one are not read. */
  record Tab(String name, boolean hidden, List<Row> rows) {}

  /** A workbook's repeated cells and spaces are past the limit on size. */
  public static final class TooManyCopiesException extends IOException {
    private static final long serialVersionUID = 1;
  }

  private WorkbookReader() {}

  /**
   * Returns the visible sheets that hold numbers, with a note on each that is left out.
   *
   * @throws TooManyCopiesException if what an ods file repeats would take more bytes than the limit
   */
  public static List<Grid> read(ZipPackage file, long limit, Consumer<String> notes)
      throws IOException {
    file.requireOrdinaryParts();
    List<Tab> tabs =
        file.has(OdsReader.CONTENT) ? OdsReader.read(file, limit) : XlsxReader.read(file);
    List<Grid> grids = new ArrayList<>();
    for (Tab tab : tabs) {
      String name = "sheet " + Cell.quote(tab.name());
      Grid grid = Grid.ofWorkbook(tab.rows(), tab.name());
      if (tab.hidden()) {
        notes.accept(name + " is hidden, and was left out");
      } else if (grid.hasNumbers() || (tabs.size() == 1 && grid.isTabular())) {
        grids.add(grid);
      } else if (!grid.rows().isEmpty()) {
        notes.accept(name + " has no payoffs, and was left out");
      }
    }
    return grids;
  }
}
