package credal.cli.table;

import credal.formats.internal.sheet.Grid;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link credal.formats.input.ProblemFileReader}.
 */
@Deprecated
public final class Sheet {
  final Grid grid;

  Sheet(Grid grid) {
    this.grid = grid;
  }

  public boolean isGrid() {
    return grid.isTabular();
  }
}
