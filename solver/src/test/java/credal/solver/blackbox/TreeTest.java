package credal.solver.blackbox;

import static credal.solver.TreeNode.choice;
import static credal.solver.TreeNode.event;
import static credal.solver.TreeNode.root;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.Problem;
import credal.solver.Result;
import credal.solver.Solver;
import credal.solver.Status;
import credal.solver.Strategy;
import credal.solver.TreeNode;
import credal.solver.Variable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TreeTest {
  private static final Solver SOLVER = Solver.create();
  private static final List<Variable> SURVEY_AND_WELL =
      List.of(Variable.of("survey", "good", "poor"), Variable.of("well", "wet", "dry"));

  @ParameterizedTest
  @EnumSource(RandomBelief.Kind.class)
  void aTreeHasTheAnswerOfItsFullTable(RandomBelief.Kind kind) {
    Trials.of(kind).forEach(dice -> compareWithTable(dice, kind));
  }

  private static void compareWithTable(Dice dice, RandomBelief.Kind kind) {
    Spec table = RandomProblem.draw(dice, kind, RandomProblem.Payoffs.WHOLE);
    table.options.clear();
    Set<Criterion> criteria = EnumSet.allOf(Criterion.class);
    if (!dice.oneIn(4)) {
      criteria.remove(Criterion.INTERVAL_DOMINANCE);
    }
    table.criteria = List.copyOf(criteria);
    RandomTree tree = new RandomTree(dice, table.states);
    Problem.Builder problem = table.builder().tree(tree.root).explain(dice.oneIn(2));
    table.belief.assessments.addAll(tree.assessments);
    tree.strategies.forEach(
        row -> table.options.add(new Spec.Option("" + table.options.size(), row)));

    Result expected = SOLVER.solve(table.builder().shortlist(2).build());
    Result result = SOLVER.solve(problem.shortlist(2).build());

    assertThat(result.status()).as("%s %s", result.error(), table).isEqualTo(expected.status());
    if (expected.status() != Status.OK) {
      return;
    }
    Map<String, List<Double>> utilities =
        result.strategies().stream().collect(Collectors.toMap(Strategy::name, Strategy::utilities));
    for (Criterion criterion : criteria) {
      assertThat(result.choice(criterion).stream().map(name -> unboxed(utilities.get(name))))
          .as("%s %s", criterion, table)
          .containsExactlyElementsOf(
              expected.choice(criterion).stream()
                  .map(name -> tree.strategies.get(Integer.parseInt(name)))
                  .toList());
    }
    assertThat(result.bounds())
        .map(Result.Bounds::name)
        .isEqualTo(result.choice(Criterion.MAXIMALITY));
    assertThat(result.shortlist().orElseThrow().regret())
        .isCloseTo(expected.shortlist().orElseThrow().regret(), within(1e-7));
  }

  private static double[] unboxed(List<Double> values) {
    return Dice.vector(values.size(), values::get);
  }

  @Test
  void strategiesReadAsPlans() {
    TreeNode drill =
        choice("drill").reward(-70).observe(event("well=wet").reward(200), event("well=dry"));
    TreeNode tree =
        root()
            .decide(
                choice("walk away"),
                choice("survey")
                    .reward(-5)
                    .observe(
                        event("survey=good").between(0.3, 0.5).decide(choice("stop"), drill),
                        event("survey=poor").decide(choice("stop"), drill)));
    Belief belief =
        Belief.of(
            Assessment.ofEvent("well=wet").given(List.of("survey=good")).atLeast(0.6),
            Assessment.ofEvent("well=wet").given(List.of("survey=poor")).atMost(0.2));

    Result result =
        SOLVER.solve(Problem.overVariables(SURVEY_AND_WELL).belief(belief).tree(tree).build());

    assertThat(result.strategies())
        .containsExactly(
            new Strategy(
                "survey; if survey=good: drill; if survey=poor: stop",
                List.of(125.0, -75.0, -5.0, -5.0),
                List.of(
                    new Strategy.PlannedChoice("tree", "survey"),
                    new Strategy.PlannedChoice("tree.decide[1].observe[0]", "drill"),
                    new Strategy.PlannedChoice("tree.decide[1].observe[1]", "stop"))));
  }

  @Test
  void anyPartOfANameStandsForTheStatesThatMatch() {
    Problem.Builder builder =
        Problem.overVariables(SURVEY_AND_WELL).option("x", 1, 2, 4, 8).bounds(true);
    Belief belief = Belief.of(Assessment.ofEvent("well=wet,survey=good", "survey=good").atMost(0));

    assertThat(builder.build().states())
        .containsExactly(
            "survey=good,well=wet",
            "survey=good,well=dry",
            "survey=poor,well=wet",
            "survey=poor,well=dry");
    assertThat(SOLVER.solve(builder.given(List.of("well=dry")).build()).bounds())
        .containsExactly(new Result.Bounds("x", 2, 8));
    assertThat(SOLVER.solve(builder.belief(belief).build()).bounds())
        .containsExactly(new Result.Bounds("x", 8, 8));
  }

  @Test
  void thirtySignalsWithAClearBestActAreSolved() {
    Result result = SOLVER.solve(signals(30, 0.8, 0.9, null).explain(true).build());

    assertThat(result.choice(Criterion.MAXIMALITY))
        .singleElement()
        .asString()
        .doesNotContain("low", "hold");
    assertThat(result.explanation().orElseThrow().droppedPlans()).hasSize(60);
  }

  @Test
  void tooManyMaximalStrategiesAreRefusedBeforeTheyAreListed() {
    Result result = SOLVER.solve(signals(30, 0.1, 0.9, null).build());

    assertThat(result.status()).isEqualTo(Status.TOO_LARGE);
    assertThat(result.error().orElseThrow()).contains("tree.decide[0]", "2.1e14", "--max-options");
  }

  @Test
  void theLimitOnOptionsCountsMaximalStrategiesUnlessEveryOneIsNeeded() {
    Problem ambiguous = signals(3, 0.1, 0.9, null).build();
    Problem.Builder clear = signals(3, 0.8, 0.9, null);
    Solver strict = Solver.builder().maxOptions(26).build();

    assertThat(Solver.builder().maxOptions(27).build().solve(ambiguous).strategies()).hasSize(27);
    assertThat(strict.solve(ambiguous).error().orElseThrow()).contains("27 maximal strategies");
    assertThat(strict.solve(clear.build()).strategies()).hasSize(1);
    assertThat(
            strict
                .solve(clear.criteria(Criterion.INTERVAL_DOMINANCE).build())
                .error()
                .orElseThrow())
        .startsWith("INTERVAL_DOMINANCE needs every strategy. The tree has 27");
  }

  @Test
  void aBranchTooLargeToListIsDroppedJustWhenAllOfItIsBeaten() {
    // The branch's best case is 0.9 x 10.
    assertThat(SOLVER.solve(signals(30, 0.1, 0.9, 9.01).build()).choice(Criterion.MAXIMALITY))
        .containsExactly("sell");
    assertThat(SOLVER.solve(signals(30, 0.1, 0.9, 8.99).build()).status())
        .isEqualTo(Status.TOO_LARGE);
    assertThat(
            SOLVER
                .solve(signals(30, 0.1, 0.9, 0.99).costs(true).build())
                .choice(Criterion.MAXIMALITY))
        .containsExactly("sell");
  }

  /** After each signal, bet on high or low, or hold. One may be allowed to sell instead. */
  private static Problem.Builder signals(int count, double lower, double upper, Double price) {
    List<String> values = IntStream.range(0, count).mapToObj(i -> "s" + i).toList();
    TreeNode[] acts = {
      choice("high").observe(event("x=1").reward(10).between(lower, upper), event("x=0")),
      choice("low").observe(event("x=1"), event("x=0").reward(10)),
      choice("hold").reward(5)
    };
    List<TreeNode> choices = new ArrayList<>();
    choices.add(
        choice("test")
            .observe(
                values.stream()
                    .map(s -> event("signal=" + s).atLeast(0.5 / count).decide(acts))
                    .toList()));
    if (price != null) {
      choices.add(choice("sell").reward(price));
    }
    return Problem.overVariables(
            List.of(new Variable("signal", values), Variable.of("x", "0", "1")))
        .tree(root().decide(choices));
  }

  @Test
  void depthHasALimit() {
    TreeNode deepest = choice("go").reward(1);
    for (int depth = 2; depth < TreeNode.MAX_DEPTH; depth++) {
      deepest = choice("go").decide(choice("stop"), deepest);
    }
    Problem.Builder builder = Problem.builder("s").tree(root().decide(deepest));

    assertThat(SOLVER.solve(builder.build()).strategies())
        .singleElement()
        .extracting(Strategy::utilities)
        .isEqualTo(List.of(1.0));
    assertThatThrownBy(builder.tree(root().decide(choice("go").decide(deepest)))::build)
        .hasMessageContaining("a path of more than 200 nodes");
  }

  @Test
  void tooManyCombinationsAreRefusedWithoutBeingSpeltOut() {
    List<Variable> coins =
        IntStream.range(0, 70).mapToObj(i -> Variable.of("c" + i, "h", "t")).toList();
    TreeNode tree = root().observe(event("c0=h"), event("c0=t"));

    Result result = SOLVER.solve(Problem.overVariables(coins).tree(tree).build());

    assertThat(result.status()).isEqualTo(Status.TOO_LARGE);
    assertThat(result.error().orElseThrow()).contains("1.2e21 combinations", "--max-states");
  }

  @Test
  void aLargeProblemIsCheckedWhenItIsSolved() {
    List<Variable> coins =
        IntStream.range(0, 16).mapToObj(i -> Variable.of("c" + i, "h", "t")).toList();
    Problem.Builder builder = Problem.overVariables(coins);
    TreeNode bet = choice("bet").observe(event("c9=h").reward(2), event("c9=t").reward(1));

    assertThat(
            SOLVER
                .solve(builder.tree(root().decide(bet, choice("pass"))).build())
                .choice(Criterion.MAXIMALITY))
        .containsExactly("bet");
    Result faulty = SOLVER.solve(builder.tree(root().observe(event("c0=h"))).build());
    assertThat(faulty.status()).isEqualTo(Status.INVALID);
    assertThat(faulty.error().orElseThrow()).startsWith("tree.observe: found no event for");
  }

  @Test
  void aFaultComesWithThePathOfItsNode() {
    TreeNode wet = event("well=wet");
    TreeNode dry = event("well=dry");
    Map<TreeNode, String> faults =
        Map.of(
            choice("a").observe(wet),
                ".observe: found no event for the state \"survey=good,well=dry\"",
            choice("a").observe(wet, dry, event("survey=poor")),
                ".observe[2].event: found the state",
            choice("a").observe(wet, event("well=damp")),
                ".observe[1].event[0]: found \"well=damp\"",
            choice("a").observe(wet, choice("b")), ".observe[1].event: found no states",
            choice("a").observe(wet.between(0.6, 0.4), dry), ".observe[0].lower: found 0.6",
            choice("a").decide(choice("b"), choice("b")), ".decide[1].name: found \"b\" again",
            choice("a").decide(root()), ".decide[0]: found no name",
            choice("a").probability(0.5), ": found a probability",
            choice("a").reward(Double.NaN), ".reward: found NaN",
            choice("a").decide(choice("b")).observe(wet, dry), ": found both decide and observe");

    faults.forEach(
        (node, message) ->
            assertThatThrownBy(
                    Problem.overVariables(SURVEY_AND_WELL).tree(root().decide(node))::build)
                .hasMessageStartingWith("tree.decide[0]" + message));
  }

  @Test
  void probabilitiesThatRuleTheirNodeOutGetAWarning() {
    TreeNode slip =
        event("survey=good")
            .observe(event("well=wet").probability(0.33), event("well=dry").probability(0.66));
    Problem.Builder builder =
        Problem.overVariables(SURVEY_AND_WELL).tree(root().observe(slip, event("survey=poor")));

    assertThat(SOLVER.solve(builder.build()).warnings())
        .singleElement()
        .asString()
        .startsWith("tree.observe[0].observe: its probabilities add up to at most 0.99");
    assertThat(
            SOLVER.solve(builder.belief(Belief.vacuous().withRounding(0.005)).build()).warnings())
        .isEmpty();
  }
}
