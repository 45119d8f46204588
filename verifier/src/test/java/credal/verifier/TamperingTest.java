package credal.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.DecisionProblem;
import credal.schemas.Explanation;
import credal.schemas.Extreme;
import credal.schemas.Multiplier;
import credal.schemas.OptionBounds;
import credal.schemas.Proof;
import credal.schemas.Share;
import credal.schemas.Status;
import credal.schemas.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TamperingTest {
  private static final String HARVEST =
      """
      {"id": "harvest", "states": ["dry", "normal", "wet"],
       "options": [{"name": "wheat", "utilities": [20, 60, 40]}, {"name": "millet", "utilities": [50, 40, 10]},
                   {"name": "fallow", "utilities": [25, 25, 25]}],
       "belief": {"assessments": [{"event": ["dry"], "lower": 0.2, "upper": 0.6}, {"gamble": [0, 1, -1], "lower": 0}]},
       "criteria": ["MAXIMALITY", "INTERVAL_DOMINANCE", "E_ADMISSIBILITY", "MINIMAX_REGRET"], "bounds": true}
      """;
  private static final String TWO_STATES =
      """
      {"id": "two", "states": ["a", "b"], "options": [{"name": "f", "utilities": [0, 1]}], "bounds": true, %s}
      """;
  private static final String SURE_LOSS =
      TWO_STATES.formatted("\"belief\": {\"intervals\": {\"lower\": [0.7, 0.5]}}");

  /** The forger also rewrites the verdict, and offers all the evidence that there is. */
  @Test
  void noVerdictInAnyStoredCaseCanBeTurned() throws IOException {
    int turned = 0;
    for (DecisionProblem problem : firstOfEachKind()) {
      problem.setOptions(problem.getOptions().stream().limit(4).toList());
      Solved solved = Solved.of(problem);
      List<Verdict> verdicts = new ArrayList<>(explanation(solved).getVerdicts());
      explanation(solved).setVerdicts(verdicts);
      for (int i = 0; i < verdicts.size(); i++) {
        Verdict honest = verdicts.get(i);
        for (Verdict forged : forgeries(solved, honest)) {
          replace(solved, i, forged);
          assertThat(solved.fault()).as("%s in %s", forged, solved).isPresent();
          turned++;
        }
        replace(solved, i, honest);
      }
      assertThat(solved.fault()).isEmpty();
    }
    assertThat(turned).isGreaterThan(500);
  }

  @Test
  void noBoundInAnyStoredCaseCanBeMoved() throws IOException {
    for (DecisionProblem problem : firstOfEachKind()) {
      List<Double> numbers = problem.getOptions().get(0).getUtilities();
      double most = Collections.max(numbers);
      double least = Collections.min(numbers);
      double step = 2e-7 * (most - least) + 2e-13 * Math.max(most, -least) + Double.MIN_VALUE;
      for (double move : new double[] {-step, step}) {
        Solved solved = Solved.of(problem);
        if (solved.result().getStatus() == Status.OK) {
          OptionBounds bounds = solved.result().getBounds().get(0);
          bounds.setUpper(bounds.getUpper() + move);
          assertThat(solved.fault().orElseThrow()).contains("upper bound");
          explanation(solved).getExpectations().get(0).getUpper().setValue(bounds.getUpper());
          assertThat(solved.fault().orElseThrow()).contains("upper expectation");
        }
      }
    }
  }

  @Test
  void choicesMustMatchTheVerdicts() {
    assertRefused("MAXIMALITY", s -> s.result().getChoices().put("MAXIMALITY", List.of("wheat")));
    assertRefused(
        "MAXIMALITY",
        s -> s.result().getChoices().put("MAXIMALITY", List.of("wheat", "millet", "fallow")));
    assertRefused(
        "MAXIMALITY",
        s -> s.result().getChoices().put("MAXIMALITY", List.of("wheat", "millet", "rice")));
    assertRefused("MAXIMALITY", s -> s.result().getChoices().remove("MAXIMALITY"));
    assertRefused("HURWICZ", s -> s.result().getChoices().put("HURWICZ", List.of("wheat")));
  }

  @Test
  void noEvidenceMayBeMissing() {
    assertRefused("--explain", s -> s.result().setExplanation(null));
    assertRefused("bounds", s -> s.result().setBounds(List.of()));
    assertRefused("verdicts", s -> explanation(s).setVerdicts(List.of()));
    assertRefused("distribution", s -> explanation(s).setDistributions(List.of()));
    assertRefused("expectations", s -> explanation(s).setExpectations(List.of()));
    assertRefused("regrets", s -> explanation(s).setRegrets(List.of()));
    assertRefused("no proof", s -> explanation(s).getRegrets().get(0).setProofs(List.of()));
    assertRefused("clears", s -> verdict(s, "MAXIMALITY", "wheat").setDistributions(List.of()));
    assertRefused("beaten", s -> verdict(s, "MAXIMALITY", "fallow").setMultipliers(List.of()));
    assertRefused("shares", s -> verdict(s, "E_ADMISSIBILITY", "fallow").setRivals(List.of()));
    assertRefused("do not prove", s -> lowerOfFirst(s).setMultipliers(List.of()));
  }

  @Test
  void evidenceMustBeSound() {
    assertRefused("margin", s -> verdict(s, "MAXIMALITY", "fallow").setMargin(7.001));
    assertRefused("margin", s -> verdict(s, "INTERVAL_DOMINANCE", "fallow").setMargin(7.001));
    assertRefused("regret", s -> explanation(s).getRegrets().get(0).setValue(0));
    assertRefused("finite", s -> lowerOfFirst(s).setValue(Double.NaN));
    assertRefused("not listed", s -> lowerOfFirst(s).setDistribution(-1));
    assertRefused("negative", s -> lowerOfFirst(s).getMultipliers().get(0).setWeight(-1));
    assertRefused(
        "has no", s -> lowerOfFirst(s).getMultipliers().get(0).setConstraint("impossible"));
    assertRefused(
        "breaks",
        s ->
            explanation(s)
                .getDistributions()
                .get(0)
                .setProbabilities(List.of(0.6 + 1e-12, 0.4 - 1e-12, 0.0)));
    assertRefused(
        "add up",
        s -> explanation(s).getDistributions().get(0).setProbabilities(List.of(0.2, 0.2, 0.2)));
    assertRefused("FAILED", s -> s.result().setStatus(Status.FAILED));
    assertRefused("sure loss", s -> s.result().setStatus(Status.SURE_LOSS));
  }

  @Test
  void evidenceForAnotherProblemIsRefused() {
    assertRefused(
        "wheat", s -> s.problem().getOptions().get(0).setUtilities(List.of(20.0, 60.0, 41.0)));
    assertRefused("option", s -> s.problem().getOptions().get(0).setName("rye"));
    assertRefused("breaks", s -> s.problem().getBelief().getAssessments().get(0).setUpper(0.59));
    assertRefused(
        "do not prove", s -> s.problem().getBelief().getAssessments().get(0).setUpper(0.61));
    assertRefused(
        "fallow", s -> s.problem().getOptions().get(2).setUtilities(List.of(25.0, 25.0, 26.0)));
    assertRefused("wheat", s -> s.problem().setCosts(true));
    assertRefused("wheat", s -> s.problem().setGiven(List.of("dry", "wet")));
    assertRefused("numbers", s -> s.problem().setStates(List.of("dry", "normal")));
  }

  @Test
  void distributionsMustBelongToTheBaseModel() {
    for (String base :
        List.of(
            "\"distributions\": [[0.5, 0.5], [0.75, 0.25]]",
            "\"masses\": [{\"event\": [\"b\", \"a\"], \"mass\": 0.5}, {\"event\": [\"a\"], \"mass\": 0.5}]",
            "\"contamination\": {\"distribution\": [0.5, 0.5], \"epsilon\": 0.1}",
            "\"counts\": {\"observed\": [3, 1]}")) {
      assertRefused(
          TWO_STATES.formatted("\"belief\": {" + base + "}"),
          "weights",
          s -> explanation(s).getDistributions().get(0).setProbabilities(List.of(0.0, 1.0)));
    }
  }

  @Test
  void hugeMultipliersThatCancelProveNothing() {
    String problem =
        """
        {"id": "x", "states": ["a", "b", "c"], "options": [{"name": "f", "utilities": [0, 1, 0]}], "bounds": true,
         "belief": {"assessments": [{"event": ["c"], "lower": 0.5, "upper": 0.5}]}, "given": ["a", "b"]}
        """;
    assertRefused(
        problem,
        "do not prove",
        s -> {
          Extreme upper = explanation(s).getExpectations().get(0).getUpper();
          s.result().getBounds().get(0).setLower(1);
          lowerOfFirst(s).setValue(1);
          lowerOfFirst(s).setDistribution(upper.getDistribution());
          lowerOfFirst(s)
              .setMultipliers(
                  List.of(
                      new Multiplier("assessments[0].lower", 1e30),
                      new Multiplier("assessments[0].upper", 1e30)));
        });
  }

  @Test
  void possibleStatesCannotBeSetAside() {
    assertRefused(
        TWO_STATES.formatted(
            "\"given\": [\"a\", \"b\"], \"belief\": {\"intervals\": {\"upper\": [1e-13, 1]}}"),
        "impossible",
        s ->
            explanation(s)
                .setImpossibleStates(
                    List.of(new Proof("a", List.of(new Multiplier("intervals.upper[0]", 1.0))))));
  }

  @Test
  void sureLossesMustBeProved() {
    assertRefused(SURE_LOSS, "conflict", s -> explanation(s).setConflict(null));
    assertRefused(
        SURE_LOSS,
        "claimed",
        s -> explanation(s).getConflict().setLoss(explanation(s).getConflict().getLoss() * 1.001));
    assertRefused(
        SURE_LOSS, "not sure", s -> explanation(s).getConflict().getStakes().get(0).setWeight(0));
    assertRefused(
        SURE_LOSS,
        "not sure",
        s -> s.problem().getBelief().getIntervals().setLower(List.of(0.5, 0.5)));
    assertRefused(SURE_LOSS, "no distribution", s -> s.result().setStatus(Status.OK));
  }

  private static List<DecisionProblem> firstOfEachKind() throws IOException {
    return Solved.cases().stream().filter(problem -> problem.getId().endsWith("-1")).toList();
  }

  private static List<Verdict> forgeries(Solved solved, Verdict honest) {
    String criterion = honest.getCriterion();
    if (honest.getKept()) {
      return solved.problem().getOptions().stream()
          .map(rival -> List.of(new Share(rival.getName(), 1.0)))
          .map(
              rivals ->
                  new Verdict(
                      criterion,
                      honest.getOption(),
                      false,
                      rivals,
                      Double.MIN_VALUE,
                      List.of(),
                      List.of()))
          .toList();
    }
    List<Integer> all =
        IntStream.range(0, explanation(solved).getDistributions().size()).boxed().toList();
    List<List<Integer>> offers =
        criterion.equals("E_ADMISSIBILITY") ? all.stream().map(List::of).toList() : List.of(all);
    return offers.stream()
        .map(
            offer ->
                new Verdict(criterion, honest.getOption(), true, List.of(), 0.0, List.of(), offer))
        .toList();
  }

  private static void replace(Solved solved, int position, Verdict verdict) {
    List<Verdict> verdicts = explanation(solved).getVerdicts();
    verdicts.set(position, verdict);
    List<String> kept =
        verdicts.stream()
            .filter(each -> each.getKept() && each.getCriterion().equals(verdict.getCriterion()))
            .map(Verdict::getOption)
            .toList();
    solved.result().getChoices().put(verdict.getCriterion(), kept);
  }

  private static void assertRefused(String reason, Consumer<Solved> tamper) {
    assertRefused(HARVEST, reason, tamper);
  }

  private static void assertRefused(String problem, String reason, Consumer<Solved> tamper) {
    Solved solved = Solved.of(problem);
    assertThat(solved.fault()).isEmpty();
    tamper.accept(solved);
    assertThat(solved.fault()).hasValueSatisfying(fault -> assertThat(fault).contains(reason));
  }

  private static Explanation explanation(Solved solved) {
    return solved.result().getExplanation();
  }

  private static Extreme lowerOfFirst(Solved solved) {
    return explanation(solved).getExpectations().get(0).getLower();
  }

  private static Verdict verdict(Solved solved, String criterion, String option) {
    return explanation(solved).getVerdicts().stream()
        .filter(
            verdict ->
                verdict.getCriterion().equals(criterion) && verdict.getOption().equals(option))
        .findFirst()
        .orElseThrow();
  }
}
