package credal.formats.internal.table;

import credal.formats.table.DecimalSeparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers, holding them all to one decimal mark and one currency. */
final class NumberReader {
  private final Grid sheet;
  private @Nullable DecimalSeparator mark;
  private String markSource = "--decimal-mark";
  private String currency = "";
  private String currencySource = "";

  /** Takes the mark that the user named, or else that of the first number to show one. */
  NumberReader(Grid sheet, List<Row> body, int labelColumn, @Nullable DecimalSeparator named) {
    this.sheet = sheet;
    mark = named;
    for (int i = 0; mark == null && i < body.size(); i++) {
      Row row = body.get(i);
      row.rightOf(labelColumn).forEach(cell -> learnMark(row, cell));
    }
  }

  double read(Row row, Cell cell) throws InvalidTableException {
    double value =
        switch (cell.kind()) {
          case NUMBER -> Double.parseDouble(cell.text());
          case TEXT -> readTyped(row, cell);
          case DATE ->
              throw sheet.fault(
                  row,
                  cell.column(),
                  "the date " + cell.text(),
                  "a number (to enter a fraction in a spreadsheet, type =1/3)");
        };
    if (!Double.isFinite(value)) {
      throw sheet.fault(row, cell.column(), cell.quoted(), "a number smaller than 1e308");
    }
    return value;
  }

  private void learnMark(Row row, Cell cell) {
    boolean hasMark = cell.text().contains(".") || cell.text().contains(",");
    if (mark == null && hasMark && cell.kind() == Cell.Kind.TEXT) {
      mark = Numeral.of(cell.text()).flatMap(Numeral::evidence).orElse(null);
      markSource = cell.quoted() + " at " + sheet.place(row, cell.column());
    }
  }

  private double readTyped(Row row, Cell cell) throws InvalidTableException {
    Optional<Numeral> numeral = Numeral.of(cell.text());
    if (numeral.isEmpty()) {
      throw sheet.fault(row, cell.column(), cell.quoted(), "a number");
    }
    requireSameCurrency(row, cell, numeral.get().currency());
    Map<DecimalSeparator, Double> readings = numeral.get().readings();
    Double value = readings.get(mark == null ? DecimalSeparator.POINT : mark);
    if (value == null) {
      String name = String.valueOf(mark).toLowerCase(Locale.ROOT);
      throw sheet.fault(
          row, cell.column(), cell.quoted(), "a decimal " + name + ", to match " + markSource);
    }
    // Where commas part the cells, a point is a decimal point unless something says otherwise.
    boolean settled = mark != null || (sheet.isCommaSeparated() && !cell.text().contains(","));
    if (!settled && !value.equals(readings.get(DecimalSeparator.COMMA))) {
      throw sheet.fault(
          row,
          cell.column(),
          cell.quoted() + ", which is ambiguous: its mark may be decimal or may group thousands",
          "another number that settles it, or --decimal-mark point or --decimal-mark comma");
    }
    return value;
  }

  private void requireSameCurrency(Row row, Cell cell, String found) throws InvalidTableException {
    if (found.isEmpty() || found.equals(currency)) {
      return;
    }
    if (!currency.isEmpty()) {
      throw sheet.fault(
          row, cell.column(), cell.quoted(), "one currency throughout, as in " + currencySource);
    }
    currency = found;
    currencySource = cell.quoted() + " at " + sheet.place(row, cell.column());
  }
}
