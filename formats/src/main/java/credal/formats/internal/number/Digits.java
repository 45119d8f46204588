package credal.formats.internal.number;

import credal.formats.table.DecimalSeparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The digits of a number, with their decimal mark and the marks that group thousands. */
final class Digits {
  private static final Pattern WITH_POINT = form('.', ',');
  private static final Pattern WITH_COMMA = form(',', '.');

  private Digits() {}

  /** Rewrites an unsigned number in Java's notation, if it can be read with this mark. */
  static Optional<String> plain(String digits, DecimalSeparator mark) {
    Matcher parts = (mark == DecimalSeparator.POINT ? WITH_POINT : WITH_COMMA).matcher(digits);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String group = parts.group("group");
    String whole = group == null ? parts.group("whole") : parts.group("whole").replace(group, "");
    String decimals = parts.group("decimals");
    String exponent = parts.group("exponent");
    if (group != null && exponent != null) {
      return Optional.empty();
    }
    return Optional.of(
        "0"
            + whole
            + (decimals == null ? "" : "." + decimals)
            + (exponent == null ? "" : exponent));
  }

  private static Pattern form(char mark, char grouping) {
    // Groups have three digits, or in India two before the last three.
    String grouped =
        "[1-9]\\d{0,2}(?<group>[ '’"
            + grouping
            + "])(?:(?:\\d{3}\\k<group>)*|(?:\\d{2}\\k<group>)+)\\d{3}";
    return Pattern.compile(
        "(?=[.,]?\\d)(?<whole>\\d*|"
            + grouped
            + ")(?:["
            + mark
            + "](?<decimals>\\d*))?"
            + "(?<exponent>[eE][-+]?\\d{1,4})?");
  }
}
