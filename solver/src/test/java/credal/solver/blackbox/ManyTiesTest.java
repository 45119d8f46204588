package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import credal.solver.Algorithm;
import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.Problem;
import credal.solver.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManyTiesTest {
  private static final int STATES = 8;
  private static final List<String> NAMES =
      IntStream.range(0, STATES).mapToObj(s -> "s" + s).toList();
  private static final Belief EQUALLY_LIKELY =
      Belief.vacuous()
          .withAssessments(
              NAMES.stream().map(name -> Assessment.ofEvent(name).atLeast(1.0 / STATES)).toList());

  private static double[] permutation(Random random) {
    List<Integer> values = new ArrayList<>(IntStream.range(0, STATES).boxed().toList());
    Collections.shuffle(values, random);
    return values.stream().mapToDouble(value -> value / 3.0).toArray();
  }

  @Test
  void thousandsOfTiedOptionsNeedNoComparisons() {
    Random random = new Random(1);
    Problem.Builder problem =
        Problem.builder(NAMES)
            .belief(EQUALLY_LIKELY)
            .criteria(Criterion.MAXIMALITY, Criterion.E_ADMISSIBILITY);
    IntStream.range(0, 3000).forEach(i -> problem.option("o" + i, permutation(random)));
    Result result = Referee.SOLVER.solve(problem.build());
    assertThat(result.choices().values()).allSatisfy(kept -> assertThat(kept).hasSize(3000));
    assertThat(result.stats().comparisons() + result.stats().linearPrograms()).isLessThan(100);
  }

  @Test
  void optionsThatTieAtOneVertexNeedFewComparisons() {
    Random random = new Random(3);
    Problem.Builder problem = Problem.builder(NAMES);
    for (int i = 0; i < 3000; i++) {
      double[] values = random.doubles(STATES).toArray();
      values[0] = 0;
      problem.option("o" + i, values);
    }
    Result result = Referee.SOLVER.solve(problem.build());
    assertThat(result.choice(Criterion.MAXIMALITY)).hasSize(3000);
    assertThat(result.stats().comparisons()).isLessThan(3000);
  }

  /** A copy that is better by a hair in every state beats its original, and no other option. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-14, 1e-13, 1e-12, 1e-11})
  void aNearCopyStillBeatsItsOriginalAmongTies(double hair) {
    Random random = new Random(2);
    Problem.Builder problem =
        Problem.builder(NAMES)
            .belief(EQUALLY_LIKELY)
            .criteria(Criterion.MAXIMALITY, Criterion.E_ADMISSIBILITY, Criterion.GAMMA_MAXIMIN);
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      double[] values = permutation(random);
      problem.option("o" + i, values).option("same" + i, values);
      if (i % 2 == 0) {
        problem.option(
            "better" + i, IntStream.range(0, STATES).mapToDouble(s -> values[s] + hair).toArray());
      }
      expected.addAll(i % 2 == 0 ? List.of("better" + i) : List.of("o" + i, "same" + i));
    }
    assertThat(Referee.SOLVER.solve(problem.build()).choices().values()).containsOnly(expected);
  }

  /** Many options on few states bring in the enclosures, and small whole numbers bring ties. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7})
  void manyOptionsAgreeWithThePapersAlgorithm(int states) {
    Random random = new Random(states);
    for (int round = 0; round < 6; round++) {
      Problem.Builder problem = Problem.builder(NAMES.subList(0, states));
      for (int i = 0; i < (states < 7 ? 300 : 1200); i++) {
        problem.option("o" + i, random.ints(states, 0, 9).asDoubleStream().toArray());
      }
      List<Assessment> assessments = new ArrayList<>();
      for (int i = 0; i <= states + round; i++) {
        double[] gamble = random.ints(states, 0, 4).asDoubleStream().toArray();
        double mean = Arrays.stream(gamble).average().orElseThrow();
        assessments.add(
            Assessment.ofGamble(gamble)
                .between(mean - (i == round ? 0 : 0.125), mean + 0.25 * (round % 2)));
      }
      problem.belief(Belief.vacuous().withAssessments(assessments));
      assertThat(Referee.SOLVER.solve(problem.build()).choices())
          .isNotEmpty()
          .isEqualTo(Referee.SOLVER.solve(problem.algorithm(Algorithm.SORTED).build()).choices());
    }
  }
}
