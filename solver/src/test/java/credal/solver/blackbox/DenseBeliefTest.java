package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import credal.solver.Algorithm;
import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.Problem;
import credal.solver.Result;
import credal.solver.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Beliefs large enough for ADMM. The paper's interior-point method gives the answers. */
class DenseBeliefTest {
  private static final int STATES = 50;

  /** A slack of 0 makes some assessments equalities, and a negative one a sure loss. */
  private static Problem.Builder problem(double leastSlack) {
    Dice dice = new Dice(1);
    double[] hidden = Dice.rescaled(Dice.vector(STATES, s -> Math.pow(dice.uniform(), 3)));
    List<Assessment> assessments = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      double[] gamble = Dice.vector(STATES, s -> dice.uniform());
      double mean = IntStream.range(0, STATES).mapToDouble(s -> gamble[s] * hidden[s]).sum();
      assessments.add(Assessment.ofGamble(gamble).atLeast(mean - (i < 3 ? leastSlack : 0.03)));
      if (i < 3) {
        assessments.add(Assessment.ofGamble(gamble).atMost(mean + leastSlack));
      }
    }
    Problem.Builder problem =
        Problem.builder(IntStream.range(0, STATES).mapToObj(s -> "s" + s).toList());
    for (int f = 0; f < 20; f++) {
      double offset = 0.4 * dice.uniform();
      problem.option("o" + f, Dice.vector(STATES, s -> offset + dice.uniform()));
    }
    return problem.belief(Belief.vacuous().withAssessments(assessments));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 1e-4, 1e-9, 0})
  void theChoiceIsThePapersHoweverThinTheBelief(double leastSlack) {
    List<String> expected =
        Referee.SOLVER
            .solve(problem(leastSlack).algorithm(Algorithm.SORTED).build())
            .choice(Criterion.MAXIMALITY);
    assertThat(expected).hasSizeBetween(2, 19);
    assertThat(
            Referee.SOLVER
                .solve(problem(leastSlack).explain(true).build())
                .choice(Criterion.MAXIMALITY))
        .isEqualTo(expected);
  }

  @Test
  void aConflictIsStillFound() {
    assertThat(Referee.SOLVER.solve(problem(-1e-6).build()).status()).isEqualTo(Status.SURE_LOSS);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-3, -1e-7, 1e-7, 1e-3})
  void aLeadTooFineForSinglePrecisionIsStillSettled(double lead) {
    Problem whole = problem(0.03).bounds(true).build();
    double lower = Referee.SOLVER.solve(whole).bounds().get(0).lower();
    Problem pair =
        Problem.builder(whole.states())
            .belief(whole.belief())
            .option("risky", whole.utilities(0))
            .option("sure", Dice.vector(STATES, s -> lower - lead))
            .build();
    assertThat(Referee.SOLVER.solve(pair).choice(Criterion.MAXIMALITY).contains("sure"))
        .isEqualTo(lead < 0);
  }

  @Test
  void aProgramTakesAFewStepsAndNotHundredsOfPivots() {
    Result.Stats stats = Referee.SOLVER.solve(problem(0.03).build()).stats();
    assertThat(stats.iterations()).isLessThan(40 * stats.linearPrograms());
  }
}
