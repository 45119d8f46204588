package credal.formats.internal.label;

import credal.formats.internal.number.Numeral;
import credal.formats.internal.number.RangeText;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A heading that ends in what may be a probability, such as "Low (p=0.3)" or "Low 30%".
 *
 * @param name the rest of the heading, which may be empty
 * @param probability the number or range
 * @param explicit whether the heading calls it a probability
 */
public record NameWithProbability(String name, String probability, boolean explicit) {
  private static final int LONGEST = 200;

  /** Most headings have nothing that could mark or be a probability, and need no closer look. */
  private static final Pattern HINT = Pattern.compile("[(\\[%/.,:=<>≤≥\\uff01-\\uff5e]");

  private static final String WORD =
      "(?:probability|prob\\.?|pr|p|chance|likelihood|likely)(?!\\d)";
  private static final List<Pattern> EXPLICIT =
      patterns(
          "(?<name>.*?) ?[(\\[] ?"
              + WORD
              + "(?: ?\\([^()]*\\))? ?(?:[=:] ?|of |in )?(?<p>.+?) ?[)\\]]",
          "(?<name>.*?) ?[(\\[](?<p>.+?) ?" + WORD + "[)\\]]",
          "(?<name>.*?)[ ,;:–-]*\\b" + WORD + "(?: ?\\([^()]*\\))? ?(?:[=:] ?|(?=[<>≤≥]))(?<p>.+)");
  private static final List<Pattern> BARE =
      patterns(
          "(?<name>.*?) ?[(\\[](?<p>[^()]+)[)\\]]",
          "(?<name>.+?) ?(?<p>\\[.+])",
          "(?<name>.+?)(?: ?[:,=@] ?| [-–] | )(?<p>\\d+(?:[.,]\\d+)? ?%|0?[.,]\\d+|\\d/\\d+)",
          "(?<p>\\d+(?:[.,]\\d+)? ?%)[ :–-]*(?<name>.*)",
          "(?<name>)(?<p>0?[.,]\\d+)");

  /** Reads a heading, if it has such a number. */
  public static Optional<NameWithProbability> of(String heading) {
    if (heading.length() > LONGEST || !HINT.matcher(heading).find()) {
      return Optional.empty();
    }
    String text = Numeral.narrow(heading).replaceAll("[\\h\\v]+", " ");
    return first(EXPLICIT, text, true).or(() -> first(BARE, text, false));
  }

  /** Returns the number or range, read. */
  public RangeText range() {
    return RangeText.of(probability).orElseThrow();
  }

  private static Optional<NameWithProbability> first(
      List<Pattern> patterns, String text, boolean explicit) {
    return patterns.stream()
        .map(pattern -> pattern.matcher(text))
        .filter(parts -> parts.matches() && RangeText.of(parts.group("p").strip()).isPresent())
        .map(
            parts ->
                new NameWithProbability(
                    parts.group("name").strip(), parts.group("p").strip(), explicit))
        .findFirst();
  }

  private static List<Pattern> patterns(String... forms) {
    return Stream.of(forms).map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE)).toList();
  }
}
