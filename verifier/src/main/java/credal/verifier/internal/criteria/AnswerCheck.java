package credal.verifier.internal.criteria;

import static credal.verifier.internal.support.Rejection.require;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Explanation;
import credal.schemas.OptionBounds;
import credal.schemas.Verdict;
import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.DistinctNames;
import credal.verifier.internal.support.Rejection;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the choices, bounds and advice of a solved problem. */
public final class AnswerCheck {
  private final DecisionProblem problem;
  private final DecisionResult result;
  private final Explanation explanation;
  private final Evidence evidence;
  private final StatedOptions options;
  private @Nullable ProvenExpectations expectations;

  public AnswerCheck(DecisionProblem problem, DecisionResult result, StatedOptions options) {
    this.problem = problem;
    this.result = result;
    this.options = options;
    explanation = result.getExplanation();
    evidence = new Evidence(options, explanation.getDistributions());
  }

  public void check() {
    Map<String, List<String>> choices = result.getChoices();
    require(explanation.getConflict() == null, "it is solved, but names a conflict");
    require(!choices.isEmpty(), "it has no choices");
    for (String asked : problem.getCriteria()) {
      String criterion = asked.strip().toUpperCase(Locale.ROOT).replace('-', '_');
      require(
          choices.containsKey(criterion),
          "it has no choice by " + criterion + "; if solve had --criteria, give verify the same");
    }
    for (Verdict verdict : explanation.getVerdicts()) {
      require(
          choices.containsKey(verdict.getCriterion()),
          "it has verdicts but no choice by " + verdict.getCriterion());
    }
    if (problem.getBounds() || !result.getBounds().isEmpty()) {
      expectations().checkBounds(result.getBounds(), bounded());
    }
    choices.forEach(
        (criterion, chosen) -> Rejection.at(criterion, () -> checkChoice(criterion, chosen)));
    new AdviceCheck(evidence, result).check(problem);
  }

  /** A tree's bounds are of its maximal strategies alone. */
  private DistinctNames bounded() {
    if (problem.getTree() == null) {
      return options.names;
    }
    List<String> stated = result.getBounds().stream().map(OptionBounds::getName).toList();
    return new DistinctNames("strategy", result.getChoices().getOrDefault("MAXIMALITY", stated));
  }

  private void checkChoice(String criterion, List<String> chosen) {
    List<Verdict> verdicts =
        options.names.oneEach(
            "verdicts",
            explanation.getVerdicts().stream()
                .filter(each -> each.getCriterion().equals(criterion))
                .toList(),
            Verdict::getOption);
    require(
        chosen.equals(verdicts.stream().filter(Verdict::getKept).map(Verdict::getOption).toList()),
        "the choice is not the list of options that the verdicts keep");
    Rule rule = rule(criterion);
    for (Verdict verdict : verdicts) {
      int option = options.names.position(verdict.getOption());
      Rejection.at(
          verdict.getOption(),
          verdict.getKept()
              ? () -> rule.checkKept(option, verdict)
              : () -> rule.checkDropped(option, verdict));
    }
  }

  private Rule rule(String criterion) {
    return switch (criterion) {
      case "MAXIMALITY" -> new DominanceRule(evidence, false);
      case "E_ADMISSIBILITY" -> new DominanceRule(evidence, true);
      case "INTERVAL_DOMINANCE" ->
          new ScoreRule(options, expectations()::lowerUtility, expectations()::upperUtility);
      case "GAMMA_MAXIMIN" -> new ScoreRule(options, expectations()::lowerUtility);
      case "GAMMA_MAXIMAX" -> new ScoreRule(options, expectations()::upperUtility);
      case "HURWICZ" -> new ScoreRule(options, this::hurwicz);
      case "MINIMAX_REGRET" -> {
        ProvenRegrets regrets = new ProvenRegrets(evidence, explanation.getRegrets());
        yield new ScoreRule(options, option -> regrets.of(option).negate());
      }
      default -> throw new Rejection("there is no such criterion");
    };
  }

  private Score hurwicz(int option) {
    BigDecimal optimism = Decimals.within("optimism", problem.getOptimism(), 0, 1);
    Score hope = expectations().upperUtility(option).times(optimism);
    return hope.plus(expectations().lowerUtility(option).times(BigDecimal.ONE.subtract(optimism)));
  }

  private ProvenExpectations expectations() {
    if (expectations == null) {
      expectations = new ProvenExpectations(evidence, explanation.getExpectations());
    }
    return expectations;
  }
}
