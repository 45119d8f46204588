package credal.formats.internal.number;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A probability or a range of them as people type it, such as 20-40%, [0.2, 0.4] or at most 0.3.
 *
 * @param form how the numbers bound the probability
 * @param numbers the text of each, in order
 */
public record RangeText(Form form, List<String> numbers) {
  /** What the numbers say. */
  public enum Form {
    EXACTLY,
    AT_LEAST,
    AT_MOST,
    BETWEEN,
    PLUS_OR_MINUS
  }

  private static final int LONGEST = 100;
  private static final String P = "(?:p|pr|prob\\.?|probability)(?: ?\\([^()]*\\))? ?";
  private static final Pattern SUBJECT =
      Pattern.compile("(?i)^" + P + "(?:[=:] ?|in |∈ ?|(?=[<>≤≥]))");
  private static final List<Notation> NOTATIONS =
      List.of(
          new Notation(
              Form.AT_LEAST,
              "(?:[≥⩾≧]|>=?|at least|min\\.?|minimum|(?:no|not) less than|more than|over|above) ?(.+)"),
          new Notation(Form.AT_LEAST, "(.+?) ?(?:\\+|or (?:more|higher|above|greater))"),
          new Notation(
              Form.AT_MOST,
              "(?:[≤⩽≦]|<=?|at most|max\\.?|maximum|(?:no|not) more than|less than|up to|under|below) ?(.+)"),
          new Notation(Form.AT_MOST, "(.+?) ?or (?:less|lower|below)"),
          new Notation(Form.PLUS_OR_MINUS, "(.+?) ?(?:±|\\+/?[-−]) ?(.+)"),
          new Notation(Form.BETWEEN, "(.+?) ?(?:≤|<=?) ?" + P + "(?:≤|<=?) ?(.+)"),
          new Notation(Form.BETWEEN, "between (.+) and (.+)"),
          new Notation(Form.BETWEEN, "\\[(.+?) ?; ?(.+)]"),
          new Notation(Form.BETWEEN, "\\[(.+?) ?, (.+)]"),
          new Notation(Form.BETWEEN, "\\[([^,]+),([^,]+)]"),
          new Notation(
              Form.BETWEEN,
              "\\[?(?:from )?(.+?) ?(?:(?<!\\de)[-‐-—−~]-?|to|\\.{2,3}|…) ?([^\\]]+)]?"));

  private record Notation(Form form, Pattern pattern) {
    Notation(Form form, String pattern) {
      this(form, Pattern.compile(pattern, Pattern.CASE_INSENSITIVE));
    }

    Optional<RangeText> read(String text) {
      Matcher parts = pattern.matcher(text);
      return parts.matches()
          ? of(form, IntStream.rangeClosed(1, parts.groupCount()).mapToObj(parts::group).toList())
          : Optional.empty();
    }
  }

  /** Reads a cell's text, if it is a number or a range. */
  public static Optional<RangeText> of(String typed) {
    if (typed.length() > LONGEST) {
      return Optional.empty();
    }
    String text =
        SUBJECT.matcher(Numeral.narrow(typed).replaceAll("[\\h\\v]+", " ")).replaceFirst("");
    String bracketed = text.replaceFirst("^\\((.*)\\)$", "[$1]");
    return of(Form.EXACTLY, List.of(text))
        .or(
            () ->
                NOTATIONS.stream()
                    .flatMap(notation -> notation.read(bracketed).stream())
                    .findFirst());
  }

  private static Optional<RangeText> of(Form form, List<String> numbers) {
    List<String> stripped = numbers.stream().map(String::strip).toList();
    return stripped.stream().allMatch(number -> Numeral.of(number).isPresent())
        ? Optional.of(new RangeText(form, stripped))
        : Optional.empty();
  }

  /**
   * Returns whether a text is a number or a range that calls itself a probability, as p=0.3 does.
   */
  public static boolean isCalledProbability(String text) {
    return SUBJECT.matcher(text).lookingAt() && of(text).isPresent();
  }

  /** Returns the numbers, read. */
  public List<Numeral> numerals() {
    return numbers.stream().map(number -> Numeral.of(number).orElseThrow()).toList();
  }

  /**
   * Returns the least and the most that the probability can be, or nothing if one number has a
   * percent sign and it is not plain whether the other shares it.
   *
   * @param values the value of each number
   * @param barePercent whether a number with no percent sign is known to be a percentage
   */
  public Optional<Bounds> bounds(double[] values, boolean barePercent) {
    List<Numeral> numerals = numerals();
    boolean anySign = numerals.stream().anyMatch(Numeral::isPercentage);
    BigDecimal[] ends = new BigDecimal[values.length];
    for (int i = 0; i < ends.length; i++) {
      boolean bare = !numerals.get(i).isPercentage();
      if (bare && anySign && !barePercent && !mustShareSign(values, i)) {
        return Optional.empty();
      }
      ends[i] =
          BigDecimal.valueOf(values[i]).movePointLeft(bare && (anySign || barePercent) ? 2 : 0);
    }
    double first = ends[0].doubleValue();
    return Optional.of(
        switch (form) {
          case EXACTLY -> new Bounds(first, first);
          case AT_LEAST -> new Bounds(first, Math.max(1, first));
          case AT_MOST -> new Bounds(Math.min(0, first), first);
          case BETWEEN -> new Bounds(first, ends[1].doubleValue());
          case PLUS_OR_MINUS ->
              first < 0 || first > 1 || ends[1].doubleValue() > 1
                  ? new Bounds(first, ends[0].add(ends[1]).doubleValue())
                  : new Bounds(
                      Math.max(0, ends[0].subtract(ends[1]).doubleValue()),
                      Math.min(1, ends[0].add(ends[1]).doubleValue()));
        });
  }

  /** In 20-40% and 0.5-2% the first number makes sense only as a percentage. */
  private boolean mustShareSign(double[] values, int bare) {
    return values[bare] > 1
        || values[bare] == 0
        || (form == Form.BETWEEN && bare == 0 && values[0] >= values[1]);
  }

  /** The least and the most that a probability can be. */
  public record Bounds(double lower, double upper) {}
}
