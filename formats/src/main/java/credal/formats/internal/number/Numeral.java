package credal.formats.internal.number;

import credal.formats.table.DecimalSeparator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A number as people type it, such as -1,234.5, (€20), 12,5 %, $1.3M or 1/3.
 *
 * @param readings its value with each decimal mark that makes sense of it; never empty
 * @param scale what its sign, such as % or k, multiplies the digits by
 * @param currency its currency's sign or code, or else ""
 */
public record Numeral(Map<DecimalSeparator, Double> readings, double scale, String currency) {
  private static final int LONGEST = 400;
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final Pattern MINUS = Pattern.compile("[\\u2010-\\u2014\\u2212\\ufe63\\uff0d]");
  private static final Pattern ONE_CHARACTER_FRACTION = Pattern.compile("[¼-¾⅐-⅞]");
  private static final Pattern FULL_WIDTH = Pattern.compile("[\\uff01-\\uff5e]");
  private static final Pattern FORCED_TEXT = Pattern.compile("'(.*)|=\"(.*)\"");
  private static final Pattern FRACTION =
      Pattern.compile("(?:(\\d+) +)?(\\d+) ?[/⁄] ?(0*[1-9]\\d*)");
  private static final Pattern PARTS =
      Pattern.compile("([^\\d]*?)([.,]?\\d(?:.*\\d)?[.,]?)([^\\d]*)");
  private static final Pattern SCALE =
      Pattern.compile(
          "(?i)(?<=#|#\\))(?:(%|percent)|(k|thousand)|(m|mm|mn|mio\\.?|million)|(b|bn|billion))(?=[-)]?$)");
  private static final int[] POWERS = {-2, 3, 6, 9};
  private static final Set<String> CURRENCY_WORDS = Set.of("kr", "Fr", "zł", "Kč");

  /** Three capitals are a currency only if they are its code. */
  private static final Pattern CURRENCY =
      Pattern.compile(
          "(?:US|CA|AU|NZ|HK|MX|NT|[ACRS])\\$|\\p{Sc}|kr\\.?|Fr\\.|zł|Kč|[A-Z]{3}(?![A-Z$])");

  /** What may stand round the digits, written as #, once spaces and a currency are gone. */
  private static final Pattern POSITIVE = Pattern.compile("\\+?#");

  private static final Pattern NEGATIVE = Pattern.compile("-#|#-|\\(#\\)");

  /** Reads a cell's text, if it is a number. */
  public static Optional<Numeral> of(String typed) {
    if (typed.length() > LONGEST || startsAsName(typed)) {
      return Optional.empty();
    }
    String text = typed.chars().allMatch(c -> c >= '+' && c <= '9') ? typed : tidy(typed);
    Matcher parts = PARTS.matcher(text);
    boolean hasDigits = parts.matches();
    String frame = hasDigits ? parts.group(1) + "#" + parts.group(3) : text;
    Matcher sign = CURRENCY.matcher(frame);
    String currency =
        frame.length() > 1 && !frame.equals("-#") && sign.find() && isCurrency(sign.group())
            ? sign.group()
            : "";
    frame = (currency.isEmpty() ? frame : sign.replaceFirst("")).replace(" ", "");
    if (!hasDigits) {
      // Excel's accounting format writes zero as "$ -".
      return frame.equals("-") && !currency.isEmpty() ? of("0" + currency) : Optional.empty();
    }
    Matcher scale = SCALE.matcher(frame);
    int power = scale.find() ? power(scale) : 0;
    frame = power == 0 ? frame : scale.replaceFirst("");
    boolean negative = NEGATIVE.matcher(frame).matches();
    Map<DecimalSeparator, Double> readings = new EnumMap<>(DecimalSeparator.class);
    if (negative || POSITIVE.matcher(frame).matches()) {
      BigDecimal factor = BigDecimal.valueOf(negative ? -1 : 1, -power);
      for (DecimalSeparator mark : DecimalSeparator.values()) {
        magnitude(parts.group(2), mark)
            .ifPresent(value -> readings.put(mark, value.multiply(factor).doubleValue()));
      }
    }
    return readings.isEmpty()
        ? Optional.empty()
        : Optional.of(new Numeral(readings, Math.pow(10, power), currency));
  }

  /** Returns the mark that it must have been written with, if only one makes sense of it. */
  public Optional<DecimalSeparator> evidence() {
    return readings.size() == 1 ? readings.keySet().stream().findAny() : Optional.empty();
  }

  /** Returns its value with the decimal mark that makes it least, for a first look at a table. */
  public double estimate() {
    return Collections.min(readings.values(), Comparator.comparingDouble(Math::abs));
  }

  /** Returns whether it has a percent sign. */
  public boolean isPercentage() {
    return scale < 1;
  }

  /** Returns whether a text is a currency's sign or code. */
  public static boolean isCurrency(String text) {
    return isCode(text) ? Codes.ALL.contains(text) : CURRENCY.matcher(text).matches();
  }

  /** Returns the decimal mark that makes thousands of money such as $150,000, if it is such. */
  public Optional<DecimalSeparator> markIfThousands() {
    double point = readings.getOrDefault(DecimalSeparator.POINT, 0.0);
    double comma = readings.getOrDefault(DecimalSeparator.COMMA, 0.0);
    if (currency.isEmpty() || scale != 1 || readings.size() < 2 || point == comma) {
      return Optional.empty();
    }
    return Optional.of(
        Math.abs(point) > Math.abs(comma) ? DecimalSeparator.POINT : DecimalSeparator.COMMA);
  }

  /** Spares most names the closer look: only a currency puts letters before a number. */
  private static boolean startsAsName(String text) {
    int end = 0;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    String letters = text.substring(0, end);
    return end > 0
        && !text.startsWith("$", end)
        && !CURRENCY_WORDS.contains(letters)
        && !isCode(letters);
  }

  private static boolean isCode(String text) {
    return text.length() == 3 && text.chars().allMatch(c -> c >= 'A' && c <= 'Z');
  }

  /** Slow to load, and seldom needed. */
  private static final class Codes {
    static final Set<String> ALL =
        Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());
  }

  /** Replaces the full-width digits and signs of East Asian keyboards with the usual ones. */
  public static String narrow(String text) {
    return FULL_WIDTH
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    Normalizer.normalize(found.group(), Normalizer.Form.NFKC)));
  }

  private static int power(Matcher scale) {
    return IntStream.range(0, POWERS.length)
        .filter(i -> scale.group(i + 1) != null)
        .map(i -> POWERS[i])
        .sum();
  }

  private static String tidy(String typed) {
    Matcher forced = FORCED_TEXT.matcher(typed);
    String text = narrow(forced.matches() ? forced.replaceFirst("$1$2") : typed);
    text =
        ONE_CHARACTER_FRACTION
            .matcher(text)
            .replaceAll(found -> " " + Normalizer.normalize(found.group(), Normalizer.Form.NFKC));
    return SPACES.matcher(MINUS.matcher(text).replaceAll("-")).replaceAll(" ");
  }

  private static Optional<BigDecimal> magnitude(String digits, DecimalSeparator mark) {
    Matcher fraction = FRACTION.matcher(digits);
    if (!fraction.matches()) {
      return Digits.plain(digits, mark).map(BigDecimal::new);
    }
    BigDecimal part =
        new BigDecimal(fraction.group(2))
            .divide(new BigDecimal(fraction.group(3)), MathContext.DECIMAL128);
    if (fraction.group(1) == null) {
      return Optional.of(part);
    }
    // In "1 000/3" the space groups thousands; in "1 1/3" it parts a mixed number.
    return part.compareTo(BigDecimal.ONE) < 0 && fraction.group(2).length() < 3
        ? Optional.of(part.add(new BigDecimal(fraction.group(1))))
        : Optional.empty();
  }
}
