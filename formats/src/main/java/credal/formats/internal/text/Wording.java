package credal.formats.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;

/** Text and numbers as people should see them. */
public final class Wording {
  /** Control characters, line separators, and the marks that reverse the direction of text. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");

  private static final int LONGEST_LIST = 8;

  private Wording() {}

  /** Escapes whatever a terminal would obey rather than show, line breaks included. */
  public static String printable(CharSequence text) {
    return UNPRINTABLE
        .matcher(text.toString())
        .replaceAll(found -> String.format("\\\\u%04x", (int) found.group().charAt(0)));
  }

  /** Joins items as a sentence would, counting those past the first few. */
  public static String list(List<String> items) {
    int count = items.size();
    if (count < 2) {
      return String.join("", items);
    }
    int named = Math.min(count, LONGEST_LIST) - 1;
    String last = count > LONGEST_LIST ? (count - named) + " more" : items.get(named);
    return String.join(", ", items.subList(0, named)) + " and " + last;
  }

  /** Writes a share as a percentage of three digits. */
  public static String percent(double share) {
    return Double.isFinite(share)
        ? number(new BigDecimal(100 * share, new MathContext(3)).doubleValue()) + "%"
        : number(share);
  }

  /** Rounds to six significant digits, or to two decimals where that keeps more. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int wholeDigits = exact.precision() - exact.scale();
    boolean plain = wholeDigits > -6 && wholeDigits < 16;
    int digits = plain ? Math.max(6, wholeDigits + 2) : 6;
    BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
    return plain
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "E").replace('E', 'e');
  }
}
