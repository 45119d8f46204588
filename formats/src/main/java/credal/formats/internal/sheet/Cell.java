package credal.formats.internal.sheet;

import com.fasterxml.jackson.core.io.NumberOutput;
import credal.formats.internal.label.Labels;
import credal.formats.internal.number.Numeral;
import credal.formats.internal.number.RangeText;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * One cell, which knows its place in the file however the table is rearranged.
 *
 * @param row its line in a text file or its row in a sheet, from 1
 * @param column counted from 0
 * @param text its content, with no spaces round it
 * @param kind what the file says it is
 * @param estimate its value before the table's decimal mark is known, or NaN if it is no number
 */
public record Cell(long row, int column, String text, Kind kind, double estimate) {
  private static final int LONGEST_QUOTE = 60;

  /** What a file says that a cell holds. */
  public enum Kind {
    /** As someone typed it. It may still spell a number. */
    TEXT,
    /** A workbook's number: in Java's notation, and then any percent sign or currency. */
    NUMBER,
    /** A workbook's date, which is what Excel makes of a typed 1/3. */
    DATE
  }

  /** Makes a cell of text or a date. */
  public static Cell of(long row, int column, String content, Kind kind) {
    String text = trim(content);
    boolean mayBeNumber = kind != Kind.DATE && !text.isEmpty();
    return new Cell(row, column, text, kind, mayBeNumber ? estimate(text) : Double.NaN);
  }

  /** Makes a cell of a workbook's number, which is shown with "%", a currency or "". */
  static Cell stored(long row, int column, double value, String sign) {
    String digits = NumberOutput.toString(value, true);
    if (!Double.isFinite(value)) {
      return of(row, column, digits, Kind.TEXT);
    }
    BigDecimal shown = new BigDecimal(digits).movePointRight(sign.equals("%") ? 2 : 0);
    String suffix = sign.isEmpty() || sign.equals("%") ? sign : " " + sign;
    String text = shown.stripTrailingZeros().toPlainString() + suffix;
    return new Cell(row, column, text, Kind.NUMBER, value + 0.0);
  }

  private static double estimate(String text) {
    Optional<Numeral> numeral = Numeral.of(text);
    return numeral.isPresent() ? numeral.get().estimate() : Double.NaN;
  }

  /** Returns the same cell in another place. */
  Cell movedTo(long otherRow, int otherColumn) {
    return new Cell(otherRow, otherColumn, text, kind, estimate);
  }

  /** Makes a cell with nothing in it. */
  public static Cell empty(long row, int column) {
    return new Cell(row, column, "", Kind.TEXT, Double.NaN);
  }

  /** Returns a cell in the same place, with other text. */
  public Cell withText(String other) {
    return of(row, column, other, Kind.TEXT);
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public boolean isNumeric() {
    return !Double.isNaN(estimate);
  }

  /** Returns whether it is a range such as 20-40%, or a number with words such as p=0.3. */
  public boolean isRange() {
    return kind == Kind.TEXT && !isEmpty() && !isNumeric() && RangeText.of(text).isPresent();
  }

  /** Returns whether it holds words, rather than something meant as a number. */
  public boolean isWords() {
    return kind == Kind.TEXT
        && !isEmpty()
        && !isNumeric()
        && !isRange()
        && !Labels.isPlaceholder(text);
  }

  /** Returns its text as a message shows it. */
  public String quoted() {
    return isEmpty() ? "an empty cell" : quote(text);
  }

  /** Quotes the start of a text. */
  public static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }

  /** Unlike {@link String#strip}, this also drops no-break and zero-width spaces. */
  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }
}
