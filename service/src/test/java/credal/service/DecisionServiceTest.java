package credal.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import credal.schemas.Assessment;
import credal.schemas.Belief;
import credal.schemas.Codec;
import credal.schemas.Contamination;
import credal.schemas.Counts;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Mass;
import credal.schemas.Option;
import credal.schemas.ProbabilityBounds;
import credal.schemas.Status;
import credal.schemas.UndecodableException;
import credal.solver.Solver;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DecisionServiceTest {
  private static final List<String> RAIN = List.of("rain");
  private static final List<String> SUN = List.of("sun");

  private final DecisionService solver = new DecisionService(Solver.create());

  /** Each belief, with the least and greatest chance of rain that it allows. */
  static Stream<Arguments> beliefs() {
    var bounds = new ProbabilityBounds(List.of(0.2, 0.3), List.of(0.9, 1.0));
    return Stream.of(
        arguments(Belief.newBuilder(), 0, 1),
        arguments(assessing(new Assessment(null, RAIN, 0.2, 0.6, null)), 0.2, 0.6),
        arguments(assessing(new Assessment(List.of(1.0, -1.0), null, 0.0, null, null)), 0.5, 1),
        arguments(assessing(new Assessment(null, RAIN, 0.5, null, SUN)), 1, 1),
        arguments(Belief.newBuilder().setIntervals(bounds), 0.2, 0.7),
        arguments(Belief.newBuilder().setCumulative(bounds), 0.2, 0.9),
        arguments(Belief.newBuilder().setPossibility(List.of(0.4, 1.0)), 0, 0.4),
        arguments(
            Belief.newBuilder().setDistributions(List.of(List.of(0.1, 0.9), List.of(0.3, 0.7))),
            0.1,
            0.3),
        arguments(
            Belief.newBuilder()
                .setMasses(List.of(new Mass(RAIN, 0.25), new Mass(List.of("rain", "sun"), 0.75))),
            0.25,
            1),
        arguments(
            Belief.newBuilder().setContamination(new Contamination(List.of(0.5, 0.5), 0.2)),
            0.4,
            0.6),
        arguments(Belief.newBuilder().setCounts(new Counts(List.of(3.0, 5.0), 2.0)), 0.3, 0.5));
  }

  @ParameterizedTest
  @MethodSource("beliefs")
  void passesOnEveryKindOfBelief(Belief.Builder belief, double lower, double upper) {
    DecisionResult result = solver.solve(problem(belief).setBounds(true).build());
    assertThat(result.getError()).isNull();
    assertThat(result.getBounds().get(0).getLower()).isCloseTo(lower, within(1e-7));
    assertThat(result.getBounds().get(0).getUpper()).isCloseTo(upper, within(1e-7));
  }

  @Test
  void passesOnTheOtherFields() {
    DecisionProblem.Builder hurwicz = problem(Belief.newBuilder()).setCriteria(List.of("hurwicz"));
    assertThat(kept(hurwicz.setOptimism(1))).containsExactly("umbrella");
    assertThat(kept(hurwicz.setOptimism(0))).containsExactly("hat");
    assertThat(kept(hurwicz.setOptimism(0.45))).containsExactly("hat");
    assertThat(kept(hurwicz.setTolerance(0.1).setOptimism(0.48))).hasSize(2);
    assertThat(kept(problem(Belief.newBuilder()).setGiven(RAIN))).containsExactly("umbrella");
    assertThat(kept(problem(Belief.newBuilder()).setGiven(RAIN).setCosts(true)))
        .containsExactly("hat");
    DecisionResult result =
        solver.solve(problem(Belief.newBuilder()).setAlgorithm("single-lp").build());
    assertThat(result.getId()).isEqualTo("walk");
    assertThat(result.getStats().getAlgorithm()).isEqualTo("SINGLE_LP");
    assertThat(result.getStats().getSolveMicros()).isPositive();
  }

  @Test
  void anExplanationSurvivesTheWire() throws UndecodableException {
    DecisionProblem problem =
        problem(assessing(new Assessment(null, RAIN, 0.6, null, null)))
            .setCriteria(List.of("MAXIMALITY", "MINIMAX_REGRET"))
            .setBounds(true)
            .setExplain(true)
            .build();
    var explanation =
        Codec.results()
            .decode(Codec.results().encode(solver.solve(problem)))
            .value()
            .getExplanation();
    var hat = explanation.getVerdicts().get(1);
    assertThat(hat.getKept()).isFalse();
    assertThat(hat.getRivals().get(0).getOption()).isEqualTo("umbrella");
    assertThat(hat.getMultipliers().get(0).getConstraint()).isEqualTo("assessments[0].lower");
    assertThat(explanation.getExpectations().get(0).getLower().getValue())
        .isCloseTo(0.6, within(1e-7));
    assertThat(explanation.getRegrets().get(1).getValue()).isCloseTo(0.5, within(1e-7));
  }

  @Test
  void aWrongProblemIsInvalid() {
    assertThat(error(problem(assessing(new Assessment(null, null, 0.1, null, null)))))
        .contains("assessments[0]", "neither");
    assertThat(error(problem(assessing(new Assessment(List.of(1.0, 0.0), RAIN, 0.1, null, null)))))
        .contains("both");
    assertThat(error(problem(Belief.newBuilder()).setAlgorithm("magic")))
        .contains("magic", "WITNESS");
    assertThat(error(problem(Belief.newBuilder()).setTimeLimitMillis(Long.MIN_VALUE)))
        .contains("timeLimitMillis");
  }

  @Test
  void theLongestTimeLimitIsHarmless() {
    assertThat(kept(problem(Belief.newBuilder()).setTimeLimitMillis(Long.MAX_VALUE))).hasSize(2);
  }

  private List<String> kept(DecisionProblem.Builder problem) {
    return solver.solve(problem.build()).getChoices().values().iterator().next();
  }

  private String error(DecisionProblem.Builder problem) {
    DecisionResult result = solver.solve(problem.build());
    assertThat(result.getStatus()).isEqualTo(Status.INVALID);
    return result.getError();
  }

  private static Belief.Builder assessing(Assessment assessment) {
    return Belief.newBuilder().setAssessments(List.of(assessment));
  }

  private static DecisionProblem.Builder problem(Belief.Builder belief) {
    return DecisionProblem.newBuilder()
        .setId("walk")
        .setStates(List.of("rain", "sun"))
        .setOptions(
            List.of(
                new Option("umbrella", List.of(1.0, 0.0)), new Option("hat", List.of(0.5, 0.5))))
        .setBelief(belief.build());
  }
}
