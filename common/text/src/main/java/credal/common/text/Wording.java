package credal.common.text;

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
  private static final int MOST_DIGITS = 6;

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

  /** Writes a share as a percentage of three digits, or more if it would seem to be 100%. */
  public static String percent(double share) {
    return percentBeside(share, 1);
  }

  /** Writes a share as a percentage, with enough digits to tell it from another and from 100%. */
  public static String percentBeside(double share, double other) {
    if (!Double.isFinite(share) || !Double.isFinite(other)) {
      return number(share);
    }
    int digits = 3;
    while (digits < MOST_DIGITS
        && (seemAlike(share, other, digits) || seemAlike(share, 1, digits))) {
      digits++;
    }
    return number(percentage(share, digits).doubleValue()) + "%";
  }

  private static boolean seemAlike(double share, double other, int digits) {
    return percentage(share, digits).compareTo(percentage(other, digits)) == 0;
  }

  private static BigDecimal percentage(double share, int digits) {
    return BigDecimal.valueOf(share).movePointRight(2).round(new MathContext(digits));
  }

  /** Rounds to six significant digits, or to two decimals where that keeps more. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int wholeDigits = exact.precision() - exact.scale();
    boolean plain = wholeDigits > -6 && wholeDigits < 16;
    int digits = plain ? Math.max(MOST_DIGITS, wholeDigits + 2) : MOST_DIGITS;
    BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
    return plain
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "E").replace('E', 'e');
  }
}
