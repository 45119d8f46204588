package credal.formats.internal.shape;

import credal.formats.internal.label.Labels;
import java.util.List;

/** Moves a row or a column of units into the headings that it describes. */
final class Units implements TableShape.Rule {
  @Override
  public Table apply(Table table) {
    return withoutUnitRows(withoutUnitRows(table).transposed()).transposed();
  }

  static boolean isUnits(Line line) {
    if (!line.isOpen()
        || line.filled()
            .findFirst()
            .filter(cell -> !cell.isNumeric() || cell.estimate() == 0)
            .isEmpty()) {
      return false;
    }
    if (Labels.meansUnits(line.name())) {
      return line.filled().allMatch(cell -> Labels.isUnit(cell.text()) || !cell.isNumeric());
    }
    boolean unnamed =
        line.name().isEmpty()
            || (Labels.isUnit(line.name()) && !line.name().matches("\\p{L}"))
            || Labels.isUsualCorner(line.name());
    return unnamed && line.filled().allMatch(cell -> Labels.isUnit(cell.text()));
  }

  private static boolean isDash(String text) {
    return text.matches("[-–—]");
  }

  private static Table withoutUnitRows(Table table) {
    return table.rows().stream()
        .filter(Units::isUnits)
        .findFirst()
        .map(
            units ->
                table
                    .withoutRows(List.of(units))
                    .withColumnHeadings(
                        column ->
                            column
                                .heading()
                                .withUnit(
                                    isDash(units.at(column).text())
                                        ? ""
                                        : units.at(column).text())))
        .orElse(table);
  }
}
