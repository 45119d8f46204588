package credal.cli.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Text and numbers as people should see them. */
public final class Words {
  /** Control characters, line separators, and the marks that reverse the direction of text. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");

  private Words() {}

  /** Escapes whatever a terminal would obey rather than show, line breaks included. */
  public static String printable(CharSequence text) {
    return UNPRINTABLE
        .matcher(text.toString())
        .replaceAll(found -> String.format("\\\\u%04x", (int) found.group().charAt(0)));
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
