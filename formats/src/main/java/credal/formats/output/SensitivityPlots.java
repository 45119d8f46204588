package credal.formats.output;

import static credal.common.text.Wording.percentBeside;
import static credal.common.text.Wording.printable;

import credal.schemas.Threshold;
import credal.schemas.TippingPoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result's sensitivity in the shape that report.mustache and sensitivity.js read.
 *
 * @param thresholds the least ones, from the least up
 * @param omittedThresholds how many more there are, or ""
 * @param tippingPoints nearest first
 * @param perfectInformation a sentence, or ""
 */
record SensitivityPlots(
    List<Entry> thresholds,
    String omittedThresholds,
    List<Swing> tippingPoints,
    String perfectInformation) {
  private static final int MOST_THRESHOLDS = 40;

  /** Keeps the odds of a probability of 0 or 1 finite. */
  private static final double LEAST = 1e-15;

  /** The doubt at which an option becomes maximal, if one does. */
  record Entry(String name, @Nullable Double doubt, boolean maximal, String label) {}

  /** A probability's move to its tipping point, as a factor on its odds. */
  record Swing(String name, double factor, String label, String sentence) {}

  static SensitivityPlots of(SensitivityWords words) {
    int omitted = words.thresholds().size() - MOST_THRESHOLDS;
    return new SensitivityPlots(
        words.nearestFirst().stream().limit(MOST_THRESHOLDS).map(SensitivityPlots::entry).toList(),
        omitted > 0 ? Integer.toString(omitted) : "",
        words.tippingPoints().stream().map(point -> swing(point, words)).toList(),
        words.perfectInformation());
  }

  boolean hasThresholds() {
    return !thresholds.isEmpty();
  }

  boolean hasTippingPoints() {
    return !tippingPoints.isEmpty();
  }

  private static Entry entry(Threshold threshold) {
    String rival = threshold.getRival();
    String doubt = SensitivityWords.text(threshold);
    return new Entry(
        printable(threshold.getName()),
        threshold.getDoubt(),
        SensitivityWords.isMaximal(threshold),
        SensitivityWords.isMaximal(threshold)
            ? "kept"
            : rival == null ? doubt : printable(doubt + " (rival: " + rival + ")"));
  }

  private static Swing swing(TippingPoint point, SensitivityWords words) {
    return new Swing(
        printable(words.subject(point).replaceFirst("^the chance of ", "")),
        odds(point.getAt()) / odds(point.getStated()),
        percentBeside(point.getStated(), point.getAt())
            + " → "
            + percentBeside(point.getAt(), point.getStated()),
        printable(words.inWords(point)));
  }

  private static double odds(double probability) {
    return Math.max(probability, LEAST) / Math.max(1 - probability, LEAST);
  }
}
