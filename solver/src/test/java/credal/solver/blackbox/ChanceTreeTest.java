package credal.solver.blackbox;

import static credal.solver.TreeNode.branch;
import static credal.solver.TreeNode.choice;
import static credal.solver.TreeNode.event;
import static credal.solver.TreeNode.root;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.Decision;
import credal.solver.InvalidProblemException;
import credal.solver.Problem;
import credal.solver.Result;
import credal.solver.Sensitivity;
import credal.solver.Solver;
import credal.solver.Status;
import credal.solver.TreeNode;
import credal.solver.Variable;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChanceTreeTest {
  private static Result solve(Problem.Builder problem) {
    return Referee.SOLVER.solve(problem.build());
  }

  private static Problem.Builder of(TreeNode... choices) {
    return Problem.builder().tree(root().decide(choices));
  }

  private static TreeNode bet(String name, double probability, double prize) {
    return choice(name)
        .chance(branch("win").probability(probability).reward(prize), branch("lose"));
  }

  @Test
  void eachDecisionHasItsChoicesWorth() {
    TreeNode appeal = bet("appeal", 0.2, 100).reward(-10);
    Result result =
        solve(
            of(
                choice("settle").reward(40),
                choice("sue")
                    .reward(-15)
                    .chance(
                        branch("win").between(0.5, 0.7).reward(100),
                        branch("lose").decide(choice("accept"), appeal))));
    assertThat(result.choice(Criterion.MAXIMALITY))
        .containsExactly("settle", "sue; if lose: appeal");
    assertThat(result.strategies()).allMatch(strategy -> strategy.utilities().isEmpty());
    assertThat(result.decisions())
        .containsExactly(
            new Decision(
                "tree",
                List.of(
                    new Decision.Choice("settle", true, 40, 40),
                    new Decision.Choice("sue", true, 40, 58))),
            new Decision(
                "tree.decide[1].chance[1]",
                List.of(
                    new Decision.Choice("accept", false, 0, 0),
                    new Decision.Choice("appeal", true, 10, 10))));
  }

  @Test
  void oneVariableIsOneEventWhateverTheOrderOfItsBranches() {
    TreeNode small =
        choice("small").chance(branch("boom").between(0.2, 0.8).reward(10), branch("bust"));
    TreeNode large = choice("large").chance(branch("bust"), branch("boom").reward(11));
    assertThat(solve(of(small, large)).choice(Criterion.MAXIMALITY))
        .containsExactly("small", "large");
    assertThat(
            solve(of(small.variable("market"), large.variable("market")))
                .choice(Criterion.MAXIMALITY))
        .containsExactly("large");
  }

  @Test
  void aBranchThatCannotHappenPlaysNoPart() {
    TreeNode never = branch("never").decide(choice("a"), choice("b").reward(1e9));
    Result result =
        solve(
            of(
                    choice("stay").reward(2),
                    choice("go")
                        .chance(
                            branch("x").probability(0.7).reward(1),
                            branch("y").probability(0.3),
                            never))
                .criteria(Criterion.values()));
    assertThat(result.choices().values()).containsOnly(List.of("stay"));
    assertThat(result.decisions()).hasSize(1);
  }

  @Test
  void aSureRewardTiesWithAChanceOfTheSame() {
    TreeNode same =
        choice("gamble")
            .chance(
                branch("a").between(0.1, 0.3).reward(0.1),
                branch("b").reward(0.1),
                branch("c").reward(0.1));
    Result result =
        solve(
            of(choice("sure").reward(0.1), same, bet("poor", 0.3, 0.1))
                .criteria(Criterion.values()));
    assertThat(result.choices().values()).containsOnly(List.of("sure", "gamble"));
  }

  @Test
  void aRareDecisionIsStillMadeOnItsMerits() {
    TreeNode rest = branch("on");
    for (int level = 0; level < 150; level++) {
      rest =
          branch("on")
              .chance(
                  branch("stop").probability(0.5).decide(choice("good").reward(1), choice("bad")),
                  rest);
    }
    Result result = solve(Problem.builder().tree(rest));
    assertThat(result.choice(Criterion.MAXIMALITY))
        .singleElement()
        .asString()
        .doesNotContain("bad");
  }

  @Test
  void nearlyExactProbabilitiesAreRescaledAndOthersAreASureLoss() {
    Function<Double, Result> thirds =
        each ->
            solve(
                of(choice("go")
                        .chance(
                            branch("a").probability(each).reward(3),
                            branch("b").probability(each),
                            branch("c").probability(each)))
                    .bounds(true));
    assertThat(thirds.apply(0.33).bounds()).containsExactly(new Result.Bounds("go", 1, 1));
    assertThat(thirds.apply(0.33).warnings())
        .containsExactly("tree.decide[0].chance: the total is 0.99, and was rescaled to 1");
    assertThat(thirds.apply(0.3).status()).isEqualTo(Status.SURE_LOSS);
    assertThat(thirds.apply(0.3).error().orElseThrow())
        .contains("tree.decide[0].chance[0].upper (P(\"go\" > \"a\") <= 0.3)");
  }

  private static void assertRefused(Problem.Builder problem, String... parts) {
    assertThatThrownBy(problem::build)
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void faultsAreNamedByPositionAndByRoute() {
    TreeNode first = bet("a", 0.2, 1).variable("v");
    assertRefused(
        of(first, bet("b", 0.3, 1).variable("v")),
        "tree.decide[1].chance[0]: found other probabilities",
        "(at \"b\")");
    assertRefused(
        of(first, choice("b").variable("v").chance(branch("win"), branch("draw"))),
        "tree.decide[1].chance: found the branches");
    assertRefused(
        of(choice("a").variable("v").chance(branch("x").decide(first))),
        "at most once on a path",
        "(at \"a\" > \"x\" > \"a\")");
    assertRefused(
        of(choice("a").chance(branch("x"), branch("x"))), "tree.decide[0].chance[1].name");
    assertRefused(
        of(choice("a").chance(branch("x").between(0.6, 0.4), branch("y"))),
        "tree.decide[0].chance[0].lower");
    assertRefused(of(bet("a", Double.NaN, 1)), "a finite number");
    assertRefused(of(choice("a").variable("v")), "only beside chance");
    assertRefused(of(choice("a").observe(event("s"))), "observe in a problem with no states");
    assertRefused(of(first).given(List.of("win")), "given");
    assertRefused(
        of(first).belief(Belief.of(Assessment.ofEvent("win").atLeast(0.1))),
        "only doubt and rounding");
    assertRefused(
        Problem.builder("s").tree(root().decide(first)), "chance in a problem with states");
  }

  private static TreeNode manyDecisions(String name, int count, double reward) {
    TreeNode open =
        choice("risk").chance(branch("win").between(0.2, 0.8).reward(2), branch("lose"));
    return choice(name)
        .reward(reward)
        .chance(
            IntStream.range(0, count)
                .mapToObj(
                    k ->
                        branch("b" + k)
                            .probability(1.0 / count)
                            .decide(choice("safe").reward(1), open))
                .toList());
  }

  @Test
  void tooManyStrategiesAreRefusedUnlessOnePlanBeatsThemAll() {
    assertThat(solve(of(choice("stay").reward(1), manyDecisions("go", 60, 0))).status())
        .isEqualTo(Status.TOO_LARGE);
    assertThat(
            solve(of(choice("stay").reward(2), manyDecisions("go", 60, 0)))
                .choice(Criterion.MAXIMALITY))
        .containsExactly("stay");
  }

  @Test
  void aThresholdThatNeedsTooManyStrategiesIsLeftOut() {
    List<TreeNode> branches =
        IntStream.range(0, 60)
            .mapToObj(
                k ->
                    branch("b" + k)
                        .probability(1.0 / 60)
                        .decide(choice("safe").reward(1), bet("risk", 0.49, 2)))
            .toList();
    TreeNode go = choice("go").variable("v").chance(branches);
    Result result = solve(of(go.reward(0.5), go.named("wait")).sensitivity(true));
    assertThat(result.sensitivity().orElseThrow().thresholds())
        .extracting(Sensitivity.Threshold::name)
        .containsExactly("go");
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("no threshold is given for \"wait\"");
  }

  @Test
  void fifteenThousandChanceNodesFitTheDefaultLimitsAndMoreNodesThanStatesDoNot() {
    IntFunction<TreeNode> wide =
        count ->
            choice("go")
                .chance(
                    IntStream.range(0, count)
                        .mapToObj(k -> bet("b" + k, 0.5, k % 3).between(0.5 / count, 2.0 / count))
                        .toList());
    Result result =
        Solver.create()
            .solve(
                of(choice("stay").reward(0.5), wide.apply(15_000))
                    .criteria(Criterion.MAXIMALITY, Criterion.MINIMAX_REGRET)
                    .build());
    assertThat(result.choice(Criterion.MAXIMALITY)).containsExactly("stay", "go");
    assertThat(
            Solver.builder()
                .maxStates(100)
                .build()
                .solve(of(wide.apply(40)).build())
                .error()
                .orElseThrow())
        .contains("122 nodes", "--max-states");
  }

  private static Problem.Builder drugs(double secondLower) {
    BiFunction<String, Double, TreeNode> drug =
        (name, lower) ->
            choice(name)
                .observe(event("cured=yes").between(lower, 0.8).reward(1), event("cured=no"));
    return Problem.overVariables(List.of(new Variable("cured", List.of("yes", "no"))))
        .tree(root().decide(drug.apply("a", 0.5), drug.apply("b", secondLower)));
  }

  @Test
  void otherBoundsOnOneObservedEventPointToChance() {
    assertThat(solve(drugs(0.5)).warnings()).isEmpty();
    assertThat(solve(drugs(0.6)).warnings())
        .singleElement()
        .asString()
        .contains("tree.decide[1].observe[0]", "chance nodes");
  }

  @Test
  void aTreeOverVariablesAsksAboutOneVariableFirst() {
    List<Variable> variables =
        List.of(
            new Variable("survey", List.of("good", "poor")),
            new Variable("well", List.of("wet", "dry")));
    Problem.Builder problem =
        Problem.overVariables(variables)
            .tree(
                root()
                    .decide(
                        choice("stop"),
                        choice("drill")
                            .reward(-1)
                            .observe(event("well=wet").reward(2), event("well=dry"))));
    assertThat(solve(problem.questions(2)).questions())
        .extracting(question -> question.event().orElseThrow())
        .containsExactly(List.of("well=wet"), List.of("survey=good"));
    assertThat(solve(problem.questions(4)).questions()).hasSize(4);
  }
}
