package credal.formats.output;

import static credal.common.text.Wording.percentBeside;
import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import credal.common.text.Wording;
import credal.schemas.Choice;
import credal.schemas.Decision;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.PerfectInformation;
import credal.schemas.Sensitivity;
import credal.schemas.Strategy;
import credal.schemas.Threshold;
import credal.schemas.TippingPoint;
import credal.schemas.TreeNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts a result's sensitivity, if it has one, into plain sentences. Names are not escaped. */
final class SensitivityWords {
  static final String NEVER = "over 1,000";
  private static final double NOISE = 1e-6;
  private static final int LONG_STRATEGY = 80;
  private static final int MOST_STEPS = 8;

  private final DecisionResult result;
  private final @Nullable TreeNode tree;
  private final Sensitivity sensitivity;

  SensitivityWords(DecisionResult result, @Nullable DecisionProblem problem) {
    this.result = result;
    tree = problem == null ? null : problem.getTree();
    sensitivity =
        requireNonNullElse(result.getSensitivity(), new Sensitivity(List.of(), List.of(), null));
  }

  /** Returns the thresholds in the problem's order. */
  List<Threshold> thresholds() {
    return sensitivity.getThresholds();
  }

  /** Returns the thresholds from the least up. */
  List<Threshold> nearestFirst() {
    return thresholds().stream().sorted(comparingDouble(SensitivityWords::doubt)).toList();
  }

  /** Leaves out those of a tie, which any move would break. */
  List<TippingPoint> tippingPoints() {
    return sensitivity.getTippingPoints().stream()
        .filter(
            point ->
                Math.abs(point.getAt() - point.getStated())
                    > NOISE * Math.min(point.getStated(), 1 - point.getStated()))
        .toList();
  }

  /** Says what to choose and how firmly, or returns "" if the result does not tell. */
  String headline() {
    List<String> kept = kept().stream().map(this::name).toList();
    if (kept.isEmpty()) {
      return "";
    }
    String choose =
        "Choose %s%s%s."
            .formatted(
                kept.size() == 1 ? "" : "among ",
                Wording.list(kept),
                hasLaterChoices() ? " first" : "");
    // A threshold that passed the limits is missing, and may have been the least.
    boolean complete =
        (tree == null ? firstChoices() : TreePaths.children(tree)).size() <= thresholds().size();
    return complete && kept.size() < thresholds().size() ? choose + " " + firmness() : choose;
  }

  /** Says what happens as one probability moves. */
  String inWords(TippingPoint point) {
    return "If %s %s from %s to %s, %s catches up."
        .formatted(
            subject(point),
            point.getAt() > point.getStated() ? "rises" : "falls",
            percentBeside(point.getStated(), point.getAt()),
            percentBeside(point.getAt(), point.getStated()),
            name(abridged(point.getTo())));
  }

  /** Names the probability that moves. */
  String subject(TippingPoint point) {
    return point.getNode() == null
        ? "P(" + point.getState() + ")"
        : TreePaths.chanceOf(tree, point.getNode());
  }

  /** Says what it is worth to learn the state, or returns "". */
  String perfectInformation() {
    PerfectInformation worth = sensitivity.getPerfectInformation();
    return worth == null
        ? ""
        : "Learning the state before you choose is worth %s."
            .formatted(new ExpectationRange(worth.getLower(), worth.getUpper()).text());
  }

  static boolean isMaximal(Threshold threshold) {
    return threshold.getDoubt() != null && threshold.getRival() == null;
  }

  static String text(Threshold threshold) {
    return threshold.getDoubt() == null ? NEVER : Wording.number(threshold.getDoubt());
  }

  /** Cuts a long strategy down to the steps in which it differs from the best. */
  private String abridged(String rival) {
    if (result.getStrategies() == null || rival.length() <= LONG_STRATEGY) {
      return rival;
    }
    List<String> maximal = result.getChoices().getOrDefault("MAXIMALITY", List.of());
    String[] best = maximal.size() == 1 ? maximal.get(0).split("; ", -1) : new String[0];
    List<String> steps = List.of(rival.split("; ", -1));
    int from = 0;
    int to = steps.size();
    while (from < Math.min(to - 1, best.length) && steps.get(from).equals(best[from])) {
      from++;
    }
    for (int end = best.length;
        to > from + 1 && end > from && steps.get(to - 1).equals(best[end - 1]);
        end--) {
      to--;
    }
    to = Math.min(to, from + MOST_STEPS);
    return (from > 0 ? "...; " : "")
        + String.join("; ", steps.subList(from, to))
        + (to < steps.size() ? "; ..." : "");
  }

  private List<String> kept() {
    if (result.getSensitivity() != null && !firstChoices().isEmpty()) {
      return firstChoices().stream().filter(Choice::getKept).map(Choice::getName).toList();
    }
    return thresholds().stream()
        .filter(SensitivityWords::isMaximal)
        .map(Threshold::getName)
        .toList();
  }

  /** Returns the choices at a chance tree's root, if that is a decision. */
  private List<Choice> firstChoices() {
    List<Decision> decisions = requireNonNullElse(result.getDecisions(), List.of());
    return decisions.isEmpty() || !decisions.get(0).getNode().equals("tree")
        ? List.of()
        : decisions.get(0).getChoices();
  }

  private String firmness() {
    double ownDoubt = doubt(nearestFirst().get(0));
    Optional<Threshold> next =
        nearestFirst().stream()
            .filter(each -> each.getDoubt() != null && !isMaximal(each))
            .findFirst();
    return next.map(
            first ->
                "That holds unless the odds are off by more than a factor of %s, when %s catches up."
                    .formatted(factor(first.getDoubt(), ownDoubt), name(first.getName())))
        .orElse("That holds even if the odds are off by a factor of 1,000.");
  }

  /** Rounds down, so that the sentence stays true, to the fewest digits that show a margin. */
  private static String factor(double threshold, double ownDoubt) {
    BigDecimal known = new BigDecimal(threshold, new MathContext(6));
    BigDecimal shown = known;
    for (int digits = 5; digits >= 2; digits--) {
      BigDecimal shorter = known.round(new MathContext(digits, RoundingMode.DOWN));
      shown = shorter.doubleValue() > ownDoubt ? shorter : shown;
    }
    return shown.stripTrailingZeros().toPlainString();
  }

  private boolean hasLaterChoices() {
    return requireNonNullElse(result.getStrategies(), List.<Strategy>of()).stream()
        .anyMatch(strategy -> strategy.getChoices().size() > 1);
  }

  private static double doubt(Threshold threshold) {
    return requireNonNullElse(threshold.getDoubt(), Double.POSITIVE_INFINITY);
  }

  /** A tree's choices are mostly verbs, which would not read as names. */
  private String name(String option) {
    return result.getStrategies() == null
        ? Advice.quoted(List.of(option)).get(0)
        : '"' + option + '"';
  }
}
