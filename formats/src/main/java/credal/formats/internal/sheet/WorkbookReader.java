package credal.formats.internal.sheet;

import credal.common.text.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads the cells of an xlsx or ods file. Formulas give the values that were saved with them. */
public final class WorkbookReader {

  /** A workbook's repeated cells and texts are past the limit on size. */
  public static final class TooManyCopiesException extends IOException {
    private static final long serialVersionUID = 1;
  }

  private WorkbookReader() {}

  /**
   * Returns the visible sheets that hold numbers, with a note on each that is left out.
   *
   * @throws TooManyCopiesException if what the file repeats would take more bytes than the limit
   */
  public static List<Grid> read(ZipPackage file, long limit, Consumer<String> notes)
      throws IOException {
    file.requireOrdinaryParts();
    CopyBudget budget = new CopyBudget(limit);
    List<Tab> tabs =
        file.has(OdsReader.CONTENT) ? OdsReader.read(file, budget) : XlsxReader.read(file, budget);
    List<Grid> grids = new ArrayList<>();
    for (Tab tab : tabs) {
      String name = "sheet " + Cell.quote(tab.name);
      if (tab.hidden) {
        notes.accept(name + " is hidden, and was left out");
        continue;
      }
      Grid grid = tab.grid();
      if (grid.hasNumbers() || (tabs.size() == 1 && grid.isTabular())) {
        grids.add(grid);
        List<String> hidden = tab.hiddenLines(grid);
        if (!hidden.isEmpty()) {
          notes.accept(
              name
                  + ": what is hidden in "
                  + Wording.list(hidden)
                  + " counts; --leave-out drops it");
        }
      } else if (!grid.rows().isEmpty()) {
        notes.accept(name + " has no payoffs, and was left out");
      }
    }
    return grids;
  }

  /** Returns what stands in the cell of a formula that has no value. */
  static String unsaved(String formula) {
    return formula + " (a formula saved with no value)";
  }
}
