package credal.formats.internal.sheet;

import credal.formats.internal.number.Numeral;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.regex.Pattern;

/**
 * What an xlsx cell's format makes of its number.
 *
 * @param isDate whether it shows as a date or a time
 * @param sign "%", a currency, or ""
 * @param signIsText whether the percent sign is only written after the number, so that 20 shows as
 *     20%
 */
record NumberFormat(boolean isDate, String sign, boolean signIsText) {
  static final NumberFormat GENERAL = new NumberFormat(false, "", false);

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");
  private static final Pattern DATE = Pattern.compile("(?i)[^0#?]*[dmyhs].*");
  private static final Pattern PADDING =
      Pattern.compile("[_*].|\\[\\$(?=-)|\\[(?!\\$)[^]]*+]|\\[\\$|[\\\\\"]");
  private static final Pattern SIGN = Pattern.compile("\\p{L}*+\\p{Sc}|\\p{L}++");
  private static final int LONGEST_CODE = 255;

  /**
   * Reads a format that has a number and no code. Those from 27 on are of East Asia and Thailand.
   */
  static NumberFormat builtIn(int id) {
    boolean date =
        (id >= 14 && id <= 22)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58)
            || (id >= 71 && id <= 81);
    boolean percent = id == 9 || id == 10 || id == 67 || id == 68;
    return new NumberFormat(date, percent ? "%" : "", false);
  }

  /** Reads a code such as {@code 0.0%} or {@code [$€-407] #,##0}. */
  static NumberFormat of(String whole) {
    String code = whole.substring(0, Math.min(whole.length(), LONGEST_CODE));
    String bare = LITERALS.matcher(code).replaceAll("");
    if (DATE.matcher(bare).matches()) {
      return new NumberFormat(true, "", false);
    }
    String shown = PADDING.matcher(code).replaceAll("");
    if (bare.contains("%") || shown.contains("%")) {
      return new NumberFormat(false, "%", !bare.contains("%"));
    }
    String currency =
        SIGN.matcher(shown)
            .results()
            .map(found -> found.group())
            .filter(Numeral::isCurrency)
            .findFirst()
            .orElse("");
    return new NumberFormat(false, currency, false);
  }

  /** Makes the cell of a number, given the day from which the workbook counts dates. */
  Cell cell(long row, int column, double value, LocalDateTime dayZero) {
    if (isDate && Math.abs(value) < 3e6) {
      String date = dayZero.plusSeconds(Math.round(value * 86_400)).toString();
      return Cell.of(row, column, date.replace("T00:00", ""), Cell.Kind.DATE);
    }
    boolean scaled = signIsText && Double.isFinite(value);
    return Cell.stored(
        row,
        column,
        scaled ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue() : value,
        sign);
  }
}
