package credal.cli.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands between a number's whole part and its decimals. The other mark groups thousands. */
public enum DecimalMark {
  /** As in 1,234.5. */
  POINT('.', ','),
  /** As in 1.234,5. */
  COMMA(',', '.');

  private final String form;

  DecimalMark(char mark, char grouping) {
    // Groups have three digits, or in India two before the last three.
    String grouped =
        "[1-9]\\d{0,2}(?<group>[ '’"
            + grouping
            + "])(?:(?:\\d{3}\\k<group>)*|(?:\\d{2}\\k<group>)+)\\d{3}";
    form =
        "(?=[.,]?\\d)(?<whole>\\d*|"
            + grouped
            + ")(?:["
            + mark
            + "](?<decimals>\\d*))?"
            + "(?<exponent>[eE][-+]?\\d{1,4})?";
  }

  private static final Pattern WITH_POINT = Pattern.compile(POINT.form);
  private static final Pattern WITH_COMMA = Pattern.compile(COMMA.form);

  /** Rewrites an unsigned number in Java's notation, if it can be read with this mark. */
  Optional<String> plain(String digits) {
    Matcher parts = (this == POINT ? WITH_POINT : WITH_COMMA).matcher(digits);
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
}
