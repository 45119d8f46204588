package credal.formats.internal.label;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * A heading that speaks of probability, such as "Prob", "P(state)" or "min probability (sales)".
 *
 * @param side which bound it names
 * @param source its other words, which may say whose probabilities they are
 * @param certainty how sure it is that it heads probabilities, whatever the numbers
 * @param percent whether it says that the numbers are percentages
 * @param measure what the numbers are
 */
public record ProbabilityLabel(
    Side side, String source, Certainty certainty, boolean percent, Measure measure) {
  /** What the numbers under a label are. */
  public enum Measure {
    PROBABILITY,
    /** In proportion to probabilities. */
    WEIGHT,
    /** How often each state was seen. */
    COUNT
  }

  /** Which bound a label names. */
  public enum Side {
    LOWER,
    UPPER,
    NEITHER
  }

  /** How far a label alone can be trusted. */
  public enum Certainty {
    /** As "Probability (sales)". */
    SURE,
    /** As "Chance" or "P", which could be an option's name. */
    LIKELY,
    /** As "Sales probability" or "high probability bet". */
    POSSIBLE
  }

  private static final Pattern HEAD =
      Pattern.compile(
          "probs?|probas?|probabilit(?:y|ies|es?|a)|probabilidad(?:es?)?|likelihoods?|(?:eintritts)?wahrscheinlichkeit(?:en)?|sannolikhet|вероятность|概率|確率");
  private static final Pattern WEAK_HEAD = Pattern.compile("p|pr|p[ijs]|chances?|priors?|kans");
  private static final Pattern LOWER =
      Pattern.compile("low|lower|lowest|lo|lb|min|minimum|minimal|least|smallest|untere");
  private static final Pattern UPPER =
      Pattern.compile("high|higher|highest|hi|ub|upper|max|maximum|maximal|greatest|largest|obere");
  private static final Pattern FILLER =
      Pattern.compile(
          "|of|the|each|in|at|for|per|(?:state|scenario|outcome|event|bound|limit|range|interval|value|estimate)s?|nature|occurrence|occurring|distribution"
              + "|estimated|assumed|subjective|possible|plausible|percent|pct|demand|[sxθ][ij]?|[ij]|theta");
  private static final Pattern DERIVED =
      Pattern.compile(
          ".*\\b(?:cum|cumulative|cumul|conditional|joint|given|weighted|times|success|failure|default|win|winning|loss|exceedance|ratio|log)\\b.*");
  private static final Pattern UPDATED = Pattern.compile(".*\\b(?:posterior|revised|updated)\\b.*");
  private static final Pattern JOINED =
      Pattern.compile(
          "\\b(p|prob)(min|max|low|high)\\b|\\b(min|max|lower|upper)(p|prob|probability)\\b");
  private static final Pattern RELATED =
      Pattern.compile(
          "\\b(?:(?:weight|weighting|belief|odd|share|credence|expert|forecast)s?|frequency|freq|confidence|probab\\w*)\\b");
  private static final Pattern WEIGHTS =
      Pattern.compile(
          "(?:(?:relative|scenario|state|importance|sampling) )?(?:weights?|weightings?)|(?:relative|rel) freq(?:uency|uencies)?");
  private static final Pattern COUNTS =
      Pattern.compile(
          "(?:(?:observed|absolute|historical|past|times|days|weeks|months|years) )?(?:counts?|freq|frequency|frequencies|observed|observations|occurrences|tally|seen)"
              + "(?: (?:of|in) .*)?|(?:number|no|num|nr) of .*|n obs|anzahl(?: .*)?|(?:absolute )?haufigkeit(?:en)?|effectifs?|frecuencias?");
  private static final Pattern MASS =
      Pattern.compile(".*\\b(?:k?g|lbs?|t|tons?|tonnes?|oz|k?hz)\\b.*");
  private static final Pattern PRODUCT =
      Pattern.compile(
          "\\b(?:weighted|times|product|contribution|expected|ev|emv|prob\\w*|p x|x p)\\b");
  private static final Pattern ASIDE = Pattern.compile("(?s)(?:[(\\[:,]|\\s[-–—]\\s).*");
  private static final LevenshteinDistance TWO_SLIPS = new LevenshteinDistance(2);

  /** Reads a heading, if it speaks of probability. */
  public static Optional<ProbabilityLabel> of(String text) {
    List<String> words = text.isEmpty() ? List.of() : split(text);
    if (words.stream().noneMatch(ProbabilityLabel::isHead)) {
      return Optional.empty();
    }
    List<String> main = split(ASIDE.matcher(text).replaceFirst(""));
    boolean plain =
        source(words).isEmpty()
            || (source(main).isEmpty() && main.stream().anyMatch(ProbabilityLabel::isHead));
    boolean strong =
        words.stream().anyMatch(HEAD.asMatchPredicate()) || text.matches("(?is).*\\bpr? ?[(\\[].*");
    Certainty certainty = !plain ? Certainty.POSSIBLE : strong ? Certainty.SURE : Certainty.LIKELY;
    return Optional.of(
        new ProbabilityLabel(
            side(words), source(words), certainty, saysPercent(text), Measure.PROBABILITY));
  }

  /** Reads a heading, if it speaks of weights or of counts. */
  public static Optional<ProbabilityLabel> ofWeights(String text) {
    String main = Labels.mainWords(text.replace("#", " number "));
    boolean counts = COUNTS.matcher(main).matches();
    if (!(counts || WEIGHTS.matcher(main).matches())
        || MASS.matcher(Labels.words(text)).matches()) {
      return Optional.empty();
    }
    Measure measure = counts && !saysPercent(text) ? Measure.COUNT : Measure.WEIGHT;
    return Optional.of(
        new ProbabilityLabel(Side.NEITHER, Labels.words(text), Certainty.LIKELY, false, measure));
  }

  /** Returns the same label over numbers of another measure. */
  public ProbabilityLabel over(Measure other) {
    return new ProbabilityLabel(side, source, certainty, percent, other);
  }

  /** Reads a heading that the user says is one of probabilities. */
  public static ProbabilityLabel assumed(String text) {
    return new ProbabilityLabel(
        side(split(text)),
        source(split(text)),
        Certainty.SURE,
        saysPercent(text),
        Measure.PROBABILITY);
  }

  /** Returns whether a heading names a bound and nothing else, as "min" and "upper bound" do. */
  public static boolean isBareBound(String text) {
    List<String> words = split(text);
    return side(words) != Side.NEITHER && source(words).isEmpty();
  }

  /** Returns whether a heading is within two slips of the finger of a label, and is none itself. */
  public static boolean isMisspelt(String text) {
    String words = Labels.words(text);
    return Stream.of("probability", "lower probability", "upper probability")
        .anyMatch(known -> TWO_SLIPS.apply(words, known) > 0);
  }

  /** Returns whether a heading may speak of probability in words that this class does not read. */
  public static boolean isRelated(String text) {
    return RELATED.matcher(Labels.words(text)).find()
        || split(text).stream().anyMatch(word -> TWO_SLIPS.apply(word, "probability") >= 0);
  }

  /** Returns whether the numbers are something other than each state's own probability. */
  public static boolean isDerived(String text) {
    return DERIVED.matcher(Labels.words(text)).matches()
        || text.contains("|")
        || text.contains("×");
  }

  /** Returns whether a heading may speak of payoffs times probabilities. */
  public static boolean isProduct(String text) {
    return text.isEmpty()
        || text.contains("*")
        || text.contains("×")
        || PRODUCT.matcher(Labels.words(text)).find();
  }

  /** Returns whether it replaces other probabilities, rather than standing beside them. */
  public boolean isUpdate() {
    return UPDATED.matcher(source).matches();
  }

  private static boolean saysPercent(String text) {
    return text.matches("(?s)(?:.*[^\\d\\s])?\\s*%.*")
        || split(text).stream().anyMatch(word -> word.matches("percent|pct"));
  }

  private static List<String> split(String text) {
    String words =
        Labels.words(
            text.replace("≥", " min ")
                .replace(">=", " min ")
                .replace("≤", " max ")
                .replace("<=", " max "));
    String parted = JOINED.matcher(words.replace("at most", "max")).replaceAll("$1$3 $2$4");
    String ending = parted.endsWith(" from") ? " min" : parted.endsWith(" to") ? " max" : "";
    return List.of(
        (ending.isEmpty() ? parted : parted.substring(0, parted.lastIndexOf(' ')) + ending)
            .split(" "));
  }

  private static boolean isHead(String word) {
    return HEAD.matcher(word).matches() || WEAK_HEAD.matcher(word).matches();
  }

  /** "Probability (min-max)" names both, and so neither. */
  private static Side side(List<String> words) {
    boolean lower = words.stream().anyMatch(LOWER.asMatchPredicate());
    boolean upper = words.stream().anyMatch(UPPER.asMatchPredicate());
    return lower == upper ? Side.NEITHER : lower ? Side.LOWER : Side.UPPER;
  }

  private static String source(List<String> words) {
    return words.stream()
        .filter(
            word ->
                Stream.of(HEAD, WEAK_HEAD, LOWER, UPPER, FILLER)
                    .noneMatch(known -> known.matcher(word).matches()))
        .collect(Collectors.joining(" "));
  }
}
