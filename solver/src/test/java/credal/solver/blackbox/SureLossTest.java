package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Explanation;
import credal.solver.Problem;
import credal.solver.Result;
import credal.solver.Status;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SureLossTest {
  @Test
  void conflictsAreRealAndIrreducible() {
    int conflicts = 0;
    for (Dice dice : Trials.of(RandomBelief.Kind.CLASHING).toList()) {
      for (int round = 0; round < 5; round++) {
        Spec spec = RandomProblem.draw(dice, RandomBelief.Kind.CLASHING);
        spec.explain = true;
        Result result = Referee.SOLVER.solve(spec.toProblem());
        if (result.status() == Status.SURE_LOSS) {
          assertIrreducible(spec, result.explanation().orElseThrow().conflict().orElseThrow());
          conflicts++;
        }
      }
    }
    assertThat(conflicts).isPositive();
  }

  @Test
  void theMessageNamesOnlyTheAssessmentsThatConflict() {
    Belief belief =
        Belief.of(
            Assessment.ofEvent("a").atLeast(0.7),
            Assessment.ofEvent("c").atMost(0.9),
            Assessment.ofEvent("b").atLeast(0.5));
    Result result =
        Referee.SOLVER.solve(
            Problem.builder("a", "b", "c").option("f", 1, 2, 3).belief(belief).build());
    assertThat(result.status()).isEqualTo(Status.SURE_LOSS);
    assertThat(result.error().orElseThrow())
        .contains("assessments[0]", "assessments[2]")
        .doesNotContain("assessments[1]");
  }

  private static void assertIrreducible(Spec spec, Explanation.Conflict conflict) {
    List<String> names =
        conflict.stakes().stream().map(Explanation.Multiplier::constraint).toList();
    assertThat(conflict.loss()).as("%s", spec).isPositive();
    assertThat(canHold(spec, names.stream())).as("%s in %s", names, spec).isFalse();
    for (String dropped : names) {
      assertThat(canHold(spec, names.stream().filter(name -> !name.equals(dropped))))
          .as("%s without %s in %s", names, dropped, spec)
          .isTrue();
    }
  }

  private static boolean canHold(Spec spec, Stream<String> names) {
    ExactBelief belief = new ExactBelief(spec);
    return belief
        .program(names.map(belief.constraints::get).toList(), belief.indicator(spec.states))
        .feasible();
  }
}
