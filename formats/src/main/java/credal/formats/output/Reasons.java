package credal.formats.output;

import static credal.common.text.Wording.number;

import credal.common.text.Wording;
import credal.schemas.Conflict;
import credal.schemas.DecisionProblem;
import credal.schemas.DroppedPlan;
import credal.schemas.Expectation;
import credal.schemas.Explanation;
import credal.schemas.Extreme;
import credal.schemas.Multiplier;
import credal.schemas.Regret;
import credal.schemas.Share;
import credal.schemas.TreeNode;
import credal.schemas.Variable;
import credal.schemas.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a result's evidence into plain sentences, which hold for costs as for utilities. */
final class Reasons {
  private static final int MOST_STATES = 40;
  private static final double NOISE = 1e-15;

  private final Explanation evidence;
  private final List<String> states;
  private final List<Variable> variables;
  private final @Nullable TreeNode tree;
  private final @Nullable BranchProbabilities branches;
  private final Map<String, ExpectationRange> ranges = new HashMap<>();
  private final Map<String, Regret> regrets = new HashMap<>();

  /** The distributions' indices, in the order that sentences cite them. */
  private final List<Integer> cited = new ArrayList<>();

  private final Map<String, Integer> numberOfDigits = new HashMap<>();
  private final Map<Integer, Integer> numberOfIndex = new HashMap<>();

  Reasons(Explanation evidence, @Nullable DecisionProblem problem) {
    this.evidence = evidence;
    states = problem == null ? List.of() : problem.getStates();
    variables =
        problem == null || problem.getVariables() == null ? List.of() : problem.getVariables();
    tree = problem == null ? null : problem.getTree();
    boolean chanceTree = states.isEmpty() && variables.isEmpty();
    branches =
        tree != null && chanceTree && !evidence.getDistributions().isEmpty()
            ? new BranchProbabilities(tree)
            : null;
    for (Expectation each : evidence.getExpectations()) {
      ranges.put(
          each.getOption(),
          new ExpectationRange(each.getLower().getValue(), each.getUpper().getValue()));
    }
    evidence.getRegrets().forEach(regret -> regrets.put(regret.getOption(), regret));
  }

  /** Says why the reasons cite other numbers than were stated, or returns "". */
  static String onDoubt(@Nullable DecisionProblem problem) {
    double doubt = problem == null ? 1 : problem.getBelief().getDoubt();
    return doubt > 1
        ? "The reasons use the probabilities as a doubt of " + number(doubt) + " loosens them."
        : "";
  }

  List<String> verdicts(String criterion) {
    return evidence.getVerdicts().stream()
        .filter(verdict -> verdict.getCriterion().equals(criterion))
        .map(each -> each.getOption() + ": " + (each.getKept() ? whyKept(each) : whyDropped(each)))
        .toList();
  }

  String whyDropped(Verdict verdict) {
    String rival = rivals(verdict.getRivals());
    String margin = number(verdict.getMargin());
    return switch (verdict.getCriterion()) {
      case "INTERVAL_DOMINANCE" -> rival + apart(rival, verdict.getOption(), margin);
      case "GAMMA_MAXIMIN" -> rival + " has a better worst case, by " + margin;
      case "GAMMA_MAXIMAX" -> rival + " has a better best case, by " + margin;
      case "HURWICZ" -> rival + " has a better blend of worst and best case, by " + margin;
      case "MINIMAX_REGRET" -> rival + " risks less regret, by " + margin + regret(verdict);
      default -> rival + " is better by at least " + margin + since(verdict.getMultipliers());
    };
  }

  private String whyKept(Verdict verdict) {
    List<Integer> witnesses = verdict.getDistributions();
    return "kept"
        + switch (verdict.getCriterion()) {
          case "MAXIMALITY" ->
              witnesses.size() > 1
                  ? ", as it is no worse than each rival under one of " + cite(witnesses)
                  : bestUnder(witnesses);
          case "E_ADMISSIBILITY" -> bestUnder(witnesses);
          case "INTERVAL_DOMINANCE" -> ", as no rival's worst case beats its best case";
          case "GAMMA_MAXIMIN" -> ", as no rival has a better worst case";
          case "GAMMA_MAXIMAX" -> ", as no rival has a better best case";
          case "HURWICZ" -> ", as no rival has a better blend of worst and best case";
          case "MINIMAX_REGRET" -> ", as no rival risks less regret" + regret(verdict);
          default -> "";
        };
  }

  /** Says why each part of a tree's strategies was dropped. */
  List<String> droppedPlans() {
    List<String> sentences = new ArrayList<>();
    for (DroppedPlan each :
        Objects.requireNonNullElse(evidence.getDroppedPlans(), List.<DroppedPlan>of())) {
      sentences.add(
          "%s, \"%s\"%s is dropped: \"%s\" is better by at least %s%s."
              .formatted(
                  TreePaths.place(tree, each.getNode()),
                  each.getPlan(),
                  each.getWholeBranch() ? ", whatever follows it," : "",
                  each.getRival(),
                  number(each.getMargin()),
                  since(each.getMultipliers())));
    }
    return sentences;
  }

  List<String> expectations() {
    List<String> sentences = new ArrayList<>();
    for (Expectation each : evidence.getExpectations()) {
      ExpectationRange range =
          new ExpectationRange(each.getLower().getValue(), each.getUpper().getValue());
      if (range.isExact()
          && each.getLower().getMultipliers().isEmpty()
          && each.getUpper().getMultipliers().isEmpty()) {
        sentences.add(each.getOption() + ": " + range.text() + " under the whole belief");
      } else {
        sentences.add(
            each.getOption() + ": at least " + range.lowerText() + proof(each.getLower()));
        sentences.add(each.getOption() + ": at most " + range.upperText() + proof(each.getUpper()));
      }
    }
    return sentences;
  }

  List<String> impossibleStates() {
    return evidence.getImpossibleStates().stream()
        .map(proof -> proof.getName() + ": cannot happen" + since(proof.getMultipliers()))
        .toList();
  }

  List<String> conflict() {
    Conflict conflict = evidence.getConflict();
    if (conflict == null) {
      return List.of();
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Together these bets are sure to lose at least " + number(conflict.getLoss()) + ":");
    for (Multiplier stake : conflict.getStakes()) {
      sentences.add("a stake of " + number(stake.getWeight()) + " that " + inWords(stake));
    }
    return sentences;
  }

  /** Spells out the distributions that the sentences so far have cited. */
  List<String> citedDistributions() {
    return IntStream.range(0, cited.size())
        .mapToObj(i -> "#" + (i + 1) + ": " + distribution(cited.get(i)))
        .toList();
  }

  private List<Double> probabilities(int index) {
    return index < 0 || index >= evidence.getDistributions().size()
        ? List.of()
        : evidence.getDistributions().get(index).getProbabilities();
  }

  private String distribution(int index) {
    List<Double> probabilities = probabilities(index);
    if (branches != null) {
      return branches.inWords(probabilities);
    } else if (probabilities.isEmpty()) {
      return "missing from the result";
    }
    int[] possible =
        IntStream.range(0, probabilities.size())
            .filter(state -> probabilities.get(state) >= NOISE)
            .toArray();
    String rest =
        possible.length > MOST_STATES
            ? ", and " + (possible.length - MOST_STATES) + " more that --json has"
            : "";
    return IntStream.of(possible)
        .limit(MOST_STATES)
        .mapToObj(state -> stateName(state) + " " + number(probabilities.get(state)))
        .collect(Collectors.joining(", ", "", rest));
  }

  private String stateName(int state) {
    Deque<String> values = new ArrayDeque<>();
    int rest = state;
    for (int v = variables.size() - 1; v >= 0; v--) {
      List<String> all = variables.get(v).getValues();
      values.addFirst(variables.get(v).getName() + "=" + all.get(rest % all.size()));
      rest /= all.size();
    }
    if (!values.isEmpty()) {
      return String.join(",", values);
    }
    return state < states.size() ? states.get(state) : "state " + (state + 1) + ":";
  }

  private String bestUnder(List<Integer> witnesses) {
    return witnesses.isEmpty() ? "" : ", as no rival beats it under " + cite(witnesses);
  }

  private String apart(String rival, String option, String margin) {
    ExpectationRange better = ranges.get(rival);
    ExpectationRange worse = ranges.get(option);
    if (better == null || worse == null) {
      return " at its worst is better by " + margin + " than " + option + " at its best";
    }
    boolean moreIsBetter = better.lower() > worse.lower();
    return " at its worst (%s) beats %s at its best (%s)"
        .formatted(
            moreIsBetter ? better.lowerText() : better.upperText(),
            option,
            moreIsBetter ? worse.upperText() : worse.lowerText());
  }

  private String regret(Verdict verdict) {
    Regret regret = regrets.get(verdict.getOption());
    if (regret == null || regret.getRival().equals(verdict.getOption())) {
      return "";
    }
    return "; %s can fall %s behind %s"
        .formatted(verdict.getOption(), number(regret.getValue()), regret.getRival());
  }

  private String proof(Extreme extreme) {
    return since(extreme.getMultipliers())
        + "; reached under "
        + cite(List.of(extreme.getDistribution()));
  }

  private String since(List<Multiplier> multipliers) {
    return multipliers.isEmpty()
        ? ""
        : ", since " + Wording.list(multipliers.stream().map(this::inWords).toList());
  }

  private String inWords(Multiplier multiplier) {
    return evidence
        .getConstraints()
        .getOrDefault(multiplier.getConstraint(), multiplier.getConstraint());
  }

  private String cite(List<Integer> distributions) {
    List<String> numbers =
        distributions.stream().map(this::numberOf).distinct().sorted().map(n -> "#" + n).toList();
    return (numbers.size() == 1 ? "distribution " : "distributions ") + Wording.list(numbers);
  }

  /** Distributions that read alike share a number. */
  private int numberOf(int index) {
    return numberOfIndex.computeIfAbsent(
        index,
        unseen ->
            numberOfDigits.computeIfAbsent(
                digits(index),
                unlike -> {
                  cited.add(index);
                  return cited.size();
                }));
  }

  private String digits(int index) {
    return probabilities(index).stream()
        .map(probability -> probability < NOISE ? "0" : number(probability))
        .collect(Collectors.joining(" "));
  }

  private static String rivals(List<Share> shares) {
    if (shares.size() == 1) {
      return shares.get(0).getOption();
    }
    return "a mixture of "
        + Wording.list(
            shares.stream()
                .map(share -> Wording.percent(share.getWeight()) + " " + share.getOption())
                .toList());
  }
}
