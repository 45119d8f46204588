package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import credal.solver.Assessment;
import credal.solver.Criterion;
import credal.solver.Generator;
import credal.solver.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorTest {
  @ParameterizedTest
  @CsvSource({
    "1,1", "1,5", "1,11", "1,16", "5,5", "5,11", "5,16", "11,11", "11,16", "16,16",
  })
  void countsAgreeWithAnotherSimplexSolver(int maximal, int intervalDominant) {
    for (int[] shape : new int[][] {{3, 4}, {4, 4}, {4, 16}, {20, 8}}) {
      Problem problem =
          Generator.of(shape[0], shape[1], 16, maximal, intervalDominant).generate(maximal);
      List<double[]> options = IntStream.range(0, 16).mapToObj(problem::utilities).toList();
      double bestLower = options.stream().mapToDouble(f -> lower(problem, f)).max().orElseThrow();
      assertThat(problem.states()).hasSize(shape[0]);
      assertThat(problem.belief().assessments()).hasSize(shape[1]);
      assertThat(options)
          .filteredOn(
              f ->
                  options.stream().allMatch(g -> lower(problem, MathArrays.ebeSubtract(g, f)) <= 0))
          .hasSize(maximal);
      assertThat(options)
          .filteredOn(f -> -lower(problem, MathArrays.scale(-1, f)) >= bestLower)
          .hasSize(intervalDominant);
    }
  }

  @Test
  void theSeedAloneDecidesTheProblem() {
    Generator generator = Generator.of(4, 4, 8, 2, 4);
    double[] first = generator.generate(7).utilities(0);
    assertThat(generator.generate(8).utilities(0)).isNotEqualTo(first);
    assertThat(generator.generate(7).utilities(0)).isEqualTo(first);
  }

  @Test
  void theMaximalOptionCanStandAnywhere() {
    Generator generator = Generator.of(4, 4, 4, 1, 2);
    assertThat(
            LongStream.range(0, 50)
                .mapToObj(generator::generate)
                .map(
                    p ->
                        p.options()
                            .indexOf(Referee.SOLVER.solve(p).choice(Criterion.MAXIMALITY).get(0))))
        .contains(0, 1, 2, 3);
  }

  @ParameterizedTest
  @CsvSource({"4,4,8,0,4", "4,4,8,5,4", "4,4,8,2,9", "0,4,8,2,4", "4,-1,8,2,4", "1,0,8,2,4"})
  void impossibleNumbersAreRefused(
      int states, int assessments, int options, int maximal, int dominant) {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Generator.of(states, assessments, options, maximal, dominant).generate(1));
  }

  private static double lower(Problem problem, double[] gamble) {
    List<LinearConstraint> rows = new ArrayList<>();
    rows.add(new LinearConstraint(Dice.vector(gamble.length, s -> 1), Relationship.EQ, 1));
    for (Assessment assessment : problem.belief().assessments()) {
      rows.add(
          new LinearConstraint(
              assessment.gamble().orElseThrow(),
              Relationship.GEQ,
              assessment.lower().orElseThrow()));
    }
    return new SimplexSolver(1e-10)
        .optimize(
            new LinearObjectiveFunction(gamble, 0),
            new LinearConstraintSet(rows),
            new NonNegativeConstraint(true))
        .getValue();
  }
}
