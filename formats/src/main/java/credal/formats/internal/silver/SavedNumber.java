package credal.formats.internal.silver;

import static java.math.MathContext.DECIMAL128;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number as SilverDecisions writes it: a decimal, or a fraction that may be mixed. */
final class SavedNumber {
  private static final int LONGEST = 1000;
  private static final String DECIMAL = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?";
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<sign>[-+]?) *+(?:(?<whole>\\d++) ++(?=\\d++ *+/))?(?<top>%s)(?: *+/ *+(?<bottom>%s))?"
              .formatted(DECIMAL, DECIMAL));

  private SavedNumber() {}

  /** Returns the value, unless the text is missing or is an expression. */
  static Optional<BigDecimal> of(@Nullable String text) {
    if (text == null || text.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher parts = NUMBER.matcher(text.strip());
    if (!parts.matches() || part(parts, "bottom", BigDecimal.ONE).signum() == 0) {
      return Optional.empty();
    }
    BigDecimal size =
        part(parts, "top", BigDecimal.ZERO)
            .divide(part(parts, "bottom", BigDecimal.ONE), DECIMAL128)
            .add(part(parts, "whole", BigDecimal.ZERO), DECIMAL128);
    return Optional.of(parts.group("sign").equals("-") ? size.negate() : size);
  }

  private static BigDecimal part(Matcher parts, String name, BigDecimal absent) {
    String digits = parts.group(name);
    return digits == null ? absent : new BigDecimal(digits);
  }
}
