package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import credal.solver.Algorithm;
import credal.solver.ForcedEngine;
import credal.solver.internal.lp.EngineChoice;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The engines for large beliefs agree with exact arithmetic on small ones of every kind. */
class StructuredEnginesTest {
  @ParameterizedTest
  @EnumSource
  void agreeWithExactArithmetic(RandomBelief.Kind kind) {
    List<String> faults = new ArrayList<>();
    for (Dice dice : Trials.of(kind).toList()) {
      Spec spec = RandomProblem.draw(dice, kind).with(copy -> copy.algorithm = Algorithm.AUTO);
      Oracle oracle = new Oracle(spec);
      for (EngineChoice choice : List.of(EngineChoice.REVISED, EngineChoice.COLUMN_GENERATION)) {
        for (Spec variant : List.of(spec, spec.with(copy -> copy.explain = true))) {
          Referee.fault(variant, oracle, problem -> ForcedEngine.solve(problem, choice))
              .ifPresent(fault -> faults.add("\nFAULT " + choice + " " + fault + " IN " + variant));
        }
      }
    }
    assertThat(faults).isEmpty();
  }
}
