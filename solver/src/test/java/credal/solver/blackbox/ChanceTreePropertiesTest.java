package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credal.solver.Algorithm;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.Problem;
import credal.solver.Question;
import credal.solver.Result;
import credal.solver.Sensitivity;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChanceTreePropertiesTest {
  private static Result solve(Problem.Builder problem) {
    Result result = Referee.SOLVER.solve(problem.build());
    assertThat(result.error()).isEmpty();
    return result;
  }

  private static List<String> plans(Result result, Criterion criterion) {
    return result.choice(criterion).stream().map(name -> name.replaceAll("v\\d+=", "")).toList();
  }

  @ParameterizedTest
  @EnumSource
  void aChanceTreeAgreesWithTheSameTreeOverVariables(RandomChanceTree.Kind kind) {
    Trials.of(kind)
        .forEach(
            dice -> {
              RandomChanceTree tree = new RandomChanceTree(dice, kind);
              Set<Criterion> criteria = EnumSet.allOf(Criterion.class);
              if (!dice.oneIn(3)) {
                criteria.remove(Criterion.INTERVAL_DOMINANCE);
              }
              boolean costs = dice.oneIn(3);
              Belief belief = Belief.vacuous().withDoubt(dice.oneOf(1, 1, 1.5));
              UnaryOperator<Problem.Builder> ask =
                  problem ->
                      problem
                          .belief(belief)
                          .criteria(criteria)
                          .costs(costs)
                          .bounds(true)
                          .shortlist(2)
                          .sensitivity(true);
              Result expected = solve(ask.apply(tree.withVariables()));
              Result result =
                  solve(
                      ask.apply(tree.withChance())
                          .algorithm(
                              dice.oneOf(List.of(Algorithm.AUTO, Algorithm.AUTO, Algorithm.SORTED)))
                          .explain(dice.oneIn(2)));
              criteria.forEach(
                  criterion ->
                      assertThat(plans(result, criterion))
                          .as("%s", criterion)
                          .isEqualTo(plans(expected, criterion)));
              for (int f = 0; f < expected.bounds().size(); f++) {
                assertThat(result.bounds().get(f).lower())
                    .isCloseTo(expected.bounds().get(f).lower(), within(1e-7));
                assertThat(result.bounds().get(f).upper())
                    .isCloseTo(expected.bounds().get(f).upper(), within(1e-7));
              }
              assertThat(result.shortlist().orElseThrow().regret())
                  .isCloseTo(expected.shortlist().orElseThrow().regret(), within(1e-7));
              List<Sensitivity.Threshold> thresholds =
                  expected.sensitivity().orElseThrow().thresholds();
              assertThat(result.sensitivity().orElseThrow().thresholds())
                  .zipSatisfy(
                      thresholds,
                      (found, wanted) ->
                          assertThat(found.doubt().orElse(2000) / wanted.doubt().orElse(2000))
                              .isCloseTo(1, within(1e-4)));
            });
  }

  @Test
  void theChoiceChangesJustPastEachTippingPoint() {
    Trials.of(RandomChanceTree.Kind.EXACT)
        .forEach(
            dice -> {
              RandomChanceTree tree = new RandomChanceTree(dice, RandomChanceTree.Kind.EXACT);
              Result stated = solve(tree.withChance().sensitivity(true));
              for (Sensitivity.TippingPoint tip :
                  stated.sensitivity().orElseThrow().tippingPoints()) {
                double step = Math.copySign(2e-5, tip.at() - tip.stated());
                assertThat(maximalWith(tree, tip, tip.at() - step))
                    .isEqualTo(stated.choice(Criterion.MAXIMALITY));
                assertThat(maximalWith(tree, tip, tip.at() + step))
                    .contains(tip.to())
                    .doesNotContainAnyElementsOf(stated.choice(Criterion.MAXIMALITY));
              }
            });
  }

  private static List<String> maximalWith(
      RandomChanceTree tree, Sensitivity.TippingPoint tip, double value) {
    Map.Entry<RandomChanceTree.Event, Integer> branch = tree.branchAt(tip.node().orElseThrow());
    double[] stated = branch.getKey().lower().clone();
    double[] moved =
        Dice.vector(
            stated.length,
            k ->
                k == branch.getValue()
                    ? value
                    : stated[k] * (1 - value) / (1 - stated[branch.getValue()]));
    set(branch.getKey(), moved, moved);
    List<String> maximal = solve(tree.withChance()).choice(Criterion.MAXIMALITY);
    set(branch.getKey(), stated, stated);
    return maximal;
  }

  private static void set(RandomChanceTree.Event event, double[] lower, double[] upper) {
    System.arraycopy(lower, 0, event.lower(), 0, lower.length);
    System.arraycopy(upper, 0, event.upper(), 0, upper.length);
  }

  @Test
  void anAnswerLeavesWhatTheNarrowedTreeHas() {
    Trials.of(RandomChanceTree.Kind.RANGES)
        .forEach(
            dice -> {
              RandomChanceTree tree = new RandomChanceTree(dice, RandomChanceTree.Kind.RANGES);
              for (Question question : solve(tree.withChance().questions(2)).questions()) {
                Map.Entry<RandomChanceTree.Event, Integer> branch =
                    tree.branchAt(question.node().orElseThrow());
                double[] upper = branch.getKey().upper();
                double stated = upper[branch.getValue()];
                upper[branch.getValue()] = question.split();
                Result narrowed = solve(tree.withChance().shortlist(1));
                upper[branch.getValue()] = stated;
                assertThat(question.below().maximal())
                    .isEqualTo(narrowed.choice(Criterion.MAXIMALITY));
                assertThat(question.below().regret())
                    .isCloseTo(narrowed.shortlist().orElseThrow().regret(), within(1e-7));
              }
            });
  }
}
