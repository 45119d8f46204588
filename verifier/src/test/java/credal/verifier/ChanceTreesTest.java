package credal.verifier;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.Choice;
import credal.schemas.DecisionProblem;
import credal.schemas.Distribution;
import credal.schemas.DroppedPlan;
import credal.schemas.Multiplier;
import credal.schemas.Status;
import credal.schemas.TreeNode;
import credal.solver.Algorithm;
import credal.solver.Criterion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChanceTreesTest {
  private static final int ROUNDS = 40 * Integer.getInteger("credal.tries", 2);

  /** Only because the weather is one event does sowing early beat sowing late. */
  private static final String SOWING =
      """
      {"bounds": true, "tree": {"decide": [
        {"name": "early", "variable": "weather", "chance": [
          {"name": "wet", "lower": 0.2, "upper": 0.6, "reward": 100}, {"name": "dry", "reward": 10}]},
        {"name": "late", "variable": "weather", "chance": [{"name": "dry"}, {"name": "wet", "reward": 90}]},
        {"name": "lease", "reward": 45}]}}""";

  @Test
  void everyStoredCaseIsVerified() throws IOException {
    for (DecisionProblem problem : Solved.cases("chance")) {
      assertThat(Solved.of(problem).fault()).as(problem.getId()).isEmpty();
    }
  }

  @Test
  void randomTreesAreVerified() {
    Random random = new Random(Long.getLong("credal.seed", 0));
    for (int round = 0; round < ROUNDS; round++) {
      DecisionProblem problem =
          DecisionProblem.newBuilder()
              .setTree(new RandomChanceTree(random).root())
              .setCriteria(
                  Stream.of(Criterion.values())
                      .filter(any -> random.nextInt(3) > 0 || any == Criterion.HURWICZ)
                      .map(Criterion::name)
                      .toList())
              .setAlgorithm(Algorithm.values()[random.nextInt(6)].name())
              .setCosts(random.nextBoolean())
              .setBounds(random.nextBoolean())
              .setShortlist(random.nextInt(3))
              .setQuestions(random.nextInt(2))
              .build();
      problem.getBelief().setDoubt(List.of(1.0, 1.0, 1.5, 1000.0).get(random.nextInt(4)));
      problem.getBelief().setRounding(random.nextInt(4) == 0 ? 0.01 : 0);

      Solved solved = Solved.of(problem);

      assertThat(solved.result().getError()).as("%s", solved).isNull();
      assertThat(solved.fault()).as("%s", solved).isEmpty();
    }
  }

  static Stream<Arguments> forgeries() {
    return Stream.of(
        forgery("stated margin", solved -> dropped(solved).setMargin(10.1)),
        forgery(
            "no use for",
            solved -> dropped(solved).setMultipliers(List.of(new Multiplier("x", 1.0)))),
        forgery("nothing proves that it is beaten", solved -> option(solved, 1).setVariable(null)),
        forgery("multipliers do not prove", solved -> wet(solved).setLower(0.199)),
        forgery("breaks the bounds", solved -> wet(solved).setLower(0.201)),
        forgery("multipliers do not prove", solved -> solved.problem().getBelief().setDoubt(1.01)),
        forgery(
            "other probabilities", solved -> option(solved, 1).getChance().get(1).setLower(0.3)),
        forgery(
            "two sets of probabilities",
            solved -> first(solved).setProbabilities(List.of(0.4, 0.6, 0.4, 0.6))),
        forgery(
            "do not add up", solved -> first(solved).setProbabilities(List.of(0.4, 0.5, 0.5, 0.4))),
        forgery("where 4 belong", solved -> first(solved).setProbabilities(List.of(0.4, 0.6))),
        forgery("whether late is kept", solved -> choice(solved, 1).setKept(true)),
        forgery("late is worth", solved -> choice(solved, 1).setLower(18.001)),
        forgery("early is worth", solved -> choice(solved, 0).setUpper(63.999)),
        forgery("not those of the tree", solved -> solved.result().setDecisions(null)),
        forgery("has no chance tree", solved -> solved.problem().setStates(List.of("a"))),
        forgery("nothing given", solved -> solved.problem().setGiven(List.of("wet"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forgeries")
  void tamperingIsCaught(String fault, Consumer<Solved> edit) {
    Solved solved = Solved.of(SOWING);
    assertThat(solved.fault()).isEmpty();

    edit.accept(solved);

    assertThat(solved.fault().orElse("verified")).contains(fault);
  }

  @Test
  void aSureLossHoldsForItsOwnNodeAlone() {
    Solved solved = Solved.of(SOWING.replace("\"reward\": 10}", "\"lower\": 0.9}"));
    assertThat(solved.result().getStatus()).isEqualTo(Status.SURE_LOSS);
    assertThat(solved.fault()).isEmpty();

    var conflict = solved.result().getExplanation().getConflict();
    conflict.setLoss(0.11);
    assertThat(solved.fault().orElseThrow()).contains("do not lose what is claimed");
    wet(solved).setLower(0.1);
    assertThat(solved.fault().orElseThrow()).contains("not sure to lose");
    List<Multiplier> stakes = new ArrayList<>(conflict.getStakes());
    stakes.add(new Multiplier("tree.decide[2].lower", 1.0));
    conflict.setStakes(stakes);
    assertThat(solved.fault().orElseThrow()).contains("no bound on a branch");
  }

  @Test
  void aPlanIsJudgedOnceItsNodeIsReachedButOnlyIfItMustBe() {
    Solved solved =
        Solved.of(
            """
            {"tree": {"chance": [{"name": "calm"}, {"name": "storm", "lower": 1e-12, "upper": 0.1,
              "decide": [{"name": "hide", "reward": 1}, {"name": "sail"}]}]}}""");
    assertThat(dropped(solved).getMargin()).isOne();
    assertThat(solved.fault()).isEmpty();

    solved.problem().getTree().getChance().get(1).setLower(0.0);
    assertThat(solved.fault().orElseThrow()).contains("may never be reached");
  }

  /** The choice "spread" has 2^30 plans of which none beats another, and all lose by at least 1. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBranchThatIsTooLargeToListIsChecked(boolean costs) {
    String gamble =
        """
        {"name": "b%s", "lower": 0.01, "decide": [{"name": "safe"},
          {"name": "risky", "chance": [{"name": "up", "reward": 1}, {"name": "down", "reward": -1}]}]}""";
    String branches = IntStream.range(0, 30).mapToObj(gamble::formatted).collect(joining(","));
    Solved solved =
        Solved.of(
            """
            {"costs": %s, "tree": {"decide": [{"name": "sell", "reward": %s}, {"name": "spread", "chance": [%s]}]}}"""
                .formatted(costs, costs ? -2 : 2, branches));
    assertThat(solved.result().getExplanation().getDroppedPlans())
        .anyMatch(DroppedPlan::getWholeBranch);
    assertThat(solved.fault()).isEmpty();

    option(solved, 0).setReward(costs ? -1.9 : 1.9);
    assertThat(solved.fault().orElseThrow()).contains("stated margin");
    option(solved, 0).setReward(costs ? -1.0 : 1.0);
    assertThat(solved.fault().orElseThrow()).contains("nothing proves that it is beaten");
  }

  private static Arguments forgery(String fault, Consumer<Solved> edit) {
    return Arguments.of(fault, edit);
  }

  private static TreeNode option(Solved solved, int position) {
    return solved.problem().getTree().getDecide().get(position);
  }

  private static TreeNode wet(Solved solved) {
    return option(solved, 0).getChance().get(0);
  }

  private static DroppedPlan dropped(Solved solved) {
    return solved.result().getExplanation().getDroppedPlans().get(0);
  }

  private static Distribution first(Solved solved) {
    return solved.result().getExplanation().getDistributions().get(0);
  }

  private static Choice choice(Solved solved, int position) {
    return solved.result().getDecisions().get(0).getChoices().get(position);
  }
}
