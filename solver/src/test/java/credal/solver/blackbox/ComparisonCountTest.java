package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import credal.solver.Algorithm;
import credal.solver.Criterion;
import credal.solver.Generator;
import credal.solver.Problem;
import credal.solver.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The counts in section 3 of Nakharutai, Troffaes and Caiado (2019), for k options. */
class ComparisonCountTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 7, 16})
  void oneMaximalOption(int k) {
    Problem problem = withBestFirst(Generator.of(8, 6, k, 1, k).generate(k));
    assertThat(stats(problem, Algorithm.INCREMENTAL).comparisons()).isEqualTo(2 * (k - 1));
    assertThat(stats(problem, Algorithm.SORTED).comparisons()).isEqualTo(k - 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 16})
  void allOptionsMaximal(int k) {
    Problem problem = Generator.of(8, 6, k, k, k).generate(k);
    assertThat(stats(problem, Algorithm.INCREMENTAL).comparisons()).isEqualTo(k * (k - 1));
    assertThat(stats(problem, Algorithm.SORTED).comparisons()).isEqualTo(k * (k - 1) / 2);
    assertThat(stats(problem, Algorithm.SINGLE_LP).linearPrograms()).isGreaterThanOrEqualTo(k);
  }

  private static Problem withBestFirst(Problem problem) {
    String best = Referee.SOLVER.solve(problem).choice(Criterion.MAXIMALITY).get(0);
    int start = problem.options().indexOf(best);
    Problem.Builder rotated = Problem.builder(problem.states()).belief(problem.belief());
    for (int i = 0; i < problem.options().size(); i++) {
      int option = (start + i) % problem.options().size();
      rotated.option(problem.options().get(option), problem.utilities(option));
    }
    return rotated.build();
  }

  private static Result.Stats stats(Problem problem, Algorithm algorithm) {
    Problem asked = problem.toBuilder().criteria(Criterion.MAXIMALITY).algorithm(algorithm).build();
    Result.Stats stats = Referee.SOLVER.solve(asked).stats();
    assertThat(stats.algorithm()).isEqualTo(algorithm);
    return stats;
  }
}
