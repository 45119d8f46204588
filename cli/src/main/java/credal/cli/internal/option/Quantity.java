package credal.cli.internal.option;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/**
 * A positive number followed by a unit.
 *
 * @param units the size of each unit, by its name in lower case
 * @param expected what to tell someone who typed anything else
 */
record Quantity(Map<String, Double> units, String expected) {
  private static final Pattern FORM = Pattern.compile("([0-9]*\\.?[0-9]+) ?([a-z]*)");

  long parse(String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    double amount =
        parts.matches()
            ? Double.parseDouble(parts.group(1)) * units.getOrDefault(parts.group(2), 0.0)
            : 0;
    if (amount < 1 || amount >= 0x1p62) {
      throw new TypeConversionException("found '" + text + "'; expected " + expected);
    }
    return Math.round(amount);
  }
}
