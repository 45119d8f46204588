package credal.formats.internal.meaning;

import credal.formats.internal.number.Numeral;
import credal.formats.internal.number.RangeText;
import credal.formats.internal.shape.Line;
import credal.formats.internal.shape.Table;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.DecimalSeparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers, holding them all to one decimal mark and one currency. */
final class NumberReader {
  /** Most payoffs are such, and mean the same with either decimal mark. */
  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,14}");

  private final Grid grid;
  private @Nullable DecimalSeparator mark;
  private String markSource = "--decimal-mark";
  private String currency = "";
  private String currencySource = "";

  /** Takes the mark that the user named, or else that of the first number to show one. */
  NumberReader(Table table, Optional<DecimalSeparator> named) {
    grid = table.grid();
    mark = named.orElse(null);
    for (int i = 0; mark == null && i < table.rows().size(); i++) {
      table.rows().get(i).filled().forEach(this::learnMark);
    }
  }

  /** Reads the cells where some lines cross one, with NaN for an empty cell. */
  double[] read(Line line, List<Line> crossing) throws InvalidTableException {
    double[] values = new double[crossing.size()];
    for (int i = 0; i < values.length; i++) {
      Cell cell = line.at(crossing.get(i));
      values[i] = cell.isEmpty() ? Double.NaN : read(cell);
    }
    return values;
  }

  double read(Cell cell) throws InvalidTableException {
    double value =
        switch (cell.kind()) {
          case NUMBER -> Double.parseDouble(cell.text());
          case TEXT -> WHOLE.matcher(cell.text()).matches() ? cell.estimate() : readTyped(cell);
          case DATE ->
              throw grid.fault(
                  cell,
                  "the date " + cell.text(),
                  "a number (to enter a fraction in a spreadsheet, type =1/3)");
        };
    if (!Double.isFinite(value)) {
      throw grid.fault(cell, "a number smaller than 1e308");
    }
    return value;
  }

  private void learnMark(Cell cell) {
    boolean hasMark = cell.text().contains(".") || cell.text().contains(",");
    if (mark == null && hasMark && cell.kind() == Cell.Kind.TEXT) {
      Stream<Numeral> numerals =
          cell.isNumeric()
              ? Numeral.of(cell.text()).stream()
              : RangeText.of(cell.text()).stream().flatMap(range -> range.numerals().stream());
      mark = numerals.flatMap(numeral -> numeral.evidence().stream()).findFirst().orElse(null);
      markSource = cell.quoted() + " at " + grid.place(cell);
    }
  }

  private double readTyped(Cell cell) throws InvalidTableException {
    Optional<Numeral> numeral = Numeral.of(cell.text());
    if (numeral.isEmpty()) {
      throw grid.fault(cell, "a number");
    }
    requireSameCurrency(cell, numeral.get().currency());
    Map<DecimalSeparator, Double> readings = numeral.get().readings();
    Double value = readings.get(mark == null ? DecimalSeparator.POINT : mark);
    if (value == null) {
      String name = String.valueOf(mark).toLowerCase(Locale.ROOT);
      throw grid.fault(cell, "a decimal " + name + ", to match " + markSource);
    }
    // Where commas part the cells, a point is a decimal point unless something says otherwise.
    boolean settled = mark != null || (grid.isCommaSeparated() && !cell.text().contains(","));
    if (!settled && !value.equals(readings.get(DecimalSeparator.COMMA))) {
      throw grid.fault(
          cell,
          cell.quoted() + ", which is ambiguous: its mark may be decimal or may group thousands",
          "another number that settles it, or --decimal-mark point or --decimal-mark comma");
    }
    return value;
  }

  private void requireSameCurrency(Cell cell, String found) throws InvalidTableException {
    if (found.isEmpty() || found.equals(currency)) {
      return;
    }
    if (!currency.isEmpty()) {
      throw grid.fault(cell, "one currency throughout, as in " + currencySource);
    }
    currency = found;
    currencySource = cell.quoted() + " at " + grid.place(cell);
  }
}
