package credal.formats.internal.shape;

import credal.formats.internal.label.Labels;
import credal.formats.table.TableReading;
import java.util.List;

/** Moves a row or a column of units into the headings that it describes. */
record Units(ReadingLog log) implements TableShape.Rule {
  @Override
  public Table apply(Table table) {
    return withoutUnitRows(withoutUnitRows(table).transposed()).transposed();
  }

  static boolean isUnits(Line line) {
    if (!line.isOpen()
        || Math.abs(line.firstEstimate()) > 0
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

  private Table withoutUnitRows(Table table) {
    Line units = table.rows().stream().filter(Units::isUnits).findFirst().orElse(null);
    if (units == null) {
      return table;
    }
    log.mark(units, TableReading.Role.LEFT_OUT, "It gives the units.");
    return table
        .withoutRows(List.of(units))
        .withColumnHeadings(
            column -> {
              String unit = units.at(column).text();
              return column.heading().withUnit(isDash(unit) ? "" : unit);
            });
  }
}
