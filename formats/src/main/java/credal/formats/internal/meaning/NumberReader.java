package credal.formats.internal.meaning;

import credal.formats.internal.number.Numeral;
import credal.formats.internal.number.RangeText;
import credal.formats.internal.shape.Line;
import credal.formats.internal.shape.ReadingLog;
import credal.formats.internal.shape.Table;
import credal.formats.internal.sheet.Cell;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.Grid;
import credal.formats.internal.sheet.InvalidTableException;
import credal.formats.table.DecimalSeparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers, holding them all to one decimal mark and one currency. */
final class NumberReader {

  private final Grid grid;
  private @Nullable DecimalSeparator mark;
  private String markSource = "--decimal-mark";

  /** The mark with which plain numbers are read. Between commas a point is decimal by default. */
  private final @Nullable DecimalSeparator plainMark;

  /** For each mark, the first sum of money that it would make thousands of. */
  private final Map<DecimalSeparator, Cell> thousands = new EnumMap<>(DecimalSeparator.class);

  private String currency = "";
  private String currencySource = "";

  /**
   * Takes the mark that the user named, or else that of the first number to show one, or else the
   * one that makes thousands of money.
   */
  NumberReader(Table table, Optional<DecimalSeparator> named, ReadingLog log) {
    grid = table.grid();
    mark = named.orElse(null);
    // Along the file's rows, as its cells lie.
    boolean turned = !table.rows().isEmpty() && table.rows().get(0).isColumnOfFile();
    List<Line> lines = turned ? table.columns() : table.rows();
    for (int i = 0; mark == null && i < lines.size(); i++) {
      learnMark(lines.get(i), turned ? table.rows() : table.columns());
    }
    if (mark == null && thousands.size() == 1) {
      mark = thousands.keySet().iterator().next();
      Cell money = thousands.values().iterator().next();
      markSource = money.quoted() + " at " + grid.place(money);
      if (mark == DecimalSeparator.COMMA) {
        log.remark(money, "was read as thousands; --decimal-mark point reads its point as decimal");
      }
    }
    plainMark = mark == null && grid.isCommaSeparated() ? DecimalSeparator.POINT : mark;
  }

  /** Reads the cells where some lines cross one, with NaN for an empty cell. */
  double[] read(Line line, List<Line> crossing) throws InvalidTableException {
    double[] values = new double[crossing.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = read(line, crossing.get(i));
    }
    return values;
  }

  /** Reads the cell where two lines cross, or returns NaN if it is empty. */
  double read(Line line, Line crossing) throws InvalidTableException {
    double plain = line.plainValue(crossing, plainMark);
    return !Double.isNaN(plain) || line.isEmptyAt(crossing) ? plain : read(line.at(crossing));
  }

  /** Returns whether that cell is a bare number, with no sign but a minus. */
  boolean isPlain(Line line, Line crossing) {
    return line.notation(crossing).isPlain(plainMark);
  }

  double read(Cell cell) throws InvalidTableException {
    double value =
        switch (cell.kind()) {
          case NUMBER -> readStored(cell);
          case TEXT -> readTyped(cell);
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

  private void learnMark(Line line, List<Line> crossing) {
    for (int i = 0; mark == null && i < crossing.size(); i++) {
      if (line.notation(crossing.get(i)).mayShowMark()) {
        learnMark(line.at(crossing.get(i)));
      }
    }
  }

  private void learnMark(Cell cell) {
    if (!cell.text().contains(".") && !cell.text().contains(",")) {
      return;
    }
    List<Numeral> numerals =
        cell.isNumeric()
            ? Numeral.of(cell.text()).stream().toList()
            : RangeText.of(cell.text()).map(RangeText::numerals).orElse(List.of());
    for (Numeral numeral : numerals) {
      numeral.markIfThousands().ifPresent(implied -> thousands.putIfAbsent(implied, cell));
      if (mark == null && numeral.evidence().isPresent()) {
        mark = numeral.evidence().get();
        markSource = cell.quoted() + " at " + grid.place(cell);
      }
    }
  }

  private double readStored(Cell cell) throws InvalidTableException {
    int space = cell.text().indexOf(' ');
    requireSameCurrency(cell, space < 0 ? "" : cell.text().substring(space + 1));
    return cell.estimate();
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
              cell.quoted()
                  + ", which is ambiguous: its mark may be decimal or may group thousands",
              "another number that settles it, or --decimal-mark point or --decimal-mark comma")
          .offering(Cure.DECIMAL_POINT)
          .offering(Cure.DECIMAL_COMMA);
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
