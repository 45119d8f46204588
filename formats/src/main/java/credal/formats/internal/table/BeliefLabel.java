package credal.formats.internal.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The labels that make a row part of the belief rather than an option. */
enum BeliefLabel {
  LOWER("lower probability"),
  UPPER("upper probability"),
  PRECISE("probability");

  static final String ALL = "\"lower probability\", \"upper probability\" or \"probability\"";

  private static final LevenshteinDistance TWO_SLIPS = new LevenshteinDistance(2);
  private static final Pattern GAPS = Pattern.compile("[\\h\\v_:-]+");
  private static final Pattern RELATED =
      Pattern.compile(
          ".*\\b(?:probs?|proba|probab\\w+|likelihoods?|wahrscheinlichkeit\\w*)\\b.*"
              + "|(?:lower|upper)(?: (?:bounds?|limits?|p|pr))?|(?:min|max) p|pr|chances?|p\\(.*\\)");

  private final String text;

  BeliefLabel(String text) {
    this.text = text;
  }

  static Optional<BeliefLabel> of(String label) {
    String plain = plain(label);
    return Arrays.stream(values()).filter(known -> known.text.equals(plain)).findAny();
  }

  /** Returns whether a label is within two slips of the finger of one of ours. */
  static boolean isMisspelt(String label) {
    String plain = plain(label);
    return Arrays.stream(values()).anyMatch(known -> isNear(plain, known.text));
  }

  /** Returns whether a label speaks of probability in other words than ours. */
  static boolean isRelated(String label) {
    String plain = plain(label);
    return RELATED.matcher(plain).matches()
        || Arrays.stream(plain.split(" ")).anyMatch(word -> isNear(word, PRECISE.text));
  }

  private static boolean isNear(String typed, String known) {
    return TWO_SLIPS.apply(typed, known) >= 0;
  }

  private static String plain(String label) {
    return GAPS.matcher(label.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
  }
}
