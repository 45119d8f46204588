package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.Problem;
import credal.solver.Result;
import credal.solver.Status;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Beliefs on so many states that a dense table of them would not fit the default memory limit. */
class StockProblemTest {
  private static final int STATES = 4000;
  private static final double MEAN = 2000;
  private static final List<String> NAMES =
      IntStream.range(0, STATES).mapToObj(s -> "d" + s).toList();
  private static final double[] DEMAND = byState(s -> s);

  /** Its tails fall to 1e-30, past the point where a state counts as impossible. */
  private static final double[] BELL =
      Dice.rescaled(byState(s -> Math.exp(-Math.pow((s - MEAN) / 250, 2))));

  private static double[] byState(IntToDoubleFunction value) {
    return IntStream.range(0, STATES).mapToDouble(value).toArray();
  }

  private static Belief belief(String kind) {
    double[] cumulative = BELL.clone();
    Arrays.parallelPrefix(cumulative, Double::sum);
    return switch (kind) {
      case "intervals" ->
          Belief.vacuous().withIntervals(byState(s -> 0.7 * BELL[s]), byState(s -> 1.3 * BELL[s]));
      case "p-box" ->
          Belief.vacuous()
              .withCumulative(
                  byState(s -> Math.max(0, cumulative[s] - 0.05)),
                  byState(s -> Math.min(1, cumulative[s] + 0.05)));
      default -> Belief.vacuous().withPossibility(byState(s -> BELL[s] / BELL[(int) MEAN]));
    };
  }

  private static Problem.Builder orders(Belief belief) {
    Problem.Builder problem =
        Problem.builder(NAMES).belief(belief).bounds(true).option("demand", DEMAND);
    for (int order = 1600; order < 2400; order += 100) {
      int size = order;
      problem.option("order " + size, byState(s -> 7 * Math.min(size, s) - 4 * size));
    }
    return problem.criteria(Criterion.MAXIMALITY, Criterion.E_ADMISSIBILITY, Criterion.HURWICZ);
  }

  private static Result solved(Problem.Builder problem) {
    Result result = Referee.SOLVER.solve(problem.build());
    assertThat(result.status()).as("%s", result.error()).isEqualTo(Status.OK);
    return result;
  }

  private static Belief withMean(Belief belief, double least, double most) {
    return belief.withAssessments(List.of(Assessment.ofGamble(DEMAND).between(least, most)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"intervals", "p-box", "possibility"})
  void aMeanThatSaysNothingLeavesTheClosedFormsAnswer(String kind) {
    Result alone = solved(orders(belief(kind)));
    Result result = solved(orders(withMean(belief(kind), 100, 3900)));
    assertThat(result.choices()).isEqualTo(alone.choices());
    assertThat(result.bounds())
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-7, Double.class)
        .isEqualTo(alone.bounds());
  }

  @ParameterizedTest
  @ValueSource(strings = {"intervals", "p-box", "possibility"})
  void aMeanThatBindsIsMetWithAndWithoutConditions(String kind) {
    Problem.Builder problem = orders(withMean(belief(kind), MEAN - 5, MEAN + 5));
    assertThat(solved(problem).bounds().get(0))
        .isEqualTo(new Result.Bounds("demand", MEAN - 5, MEAN + 5));
    for (List<String> given : List.of(NAMES.subList(1800, 3000), NAMES.subList(2300, 2400))) {
      assertThat(solved(problem.given(given)).stats().exactFallbacks()).isZero();
    }
  }

  @Test
  void aConditionalBoundKeepsItsDigits() {
    Belief belief =
        Belief.vacuous().withIntervals(byState(s -> 0.5 / STATES), byState(s -> 1.5 / STATES));
    Problem.Builder problem =
        Problem.builder(NAMES)
            .belief(belief)
            .bounds(true)
            .given(NAMES.subList(0, 1000))
            .option("half", byState(s -> s < 500 ? 100 : 0));
    assertThat(solved(problem).bounds()).containsExactly(new Result.Bounds("half", 25, 75));
  }

  @ParameterizedTest
  @ValueSource(strings = {"intervals", "p-box", "possibility"})
  void aMeanOutOfReachIsASureLoss(String kind) {
    Result result = Referee.SOLVER.solve(orders(withMean(belief(kind), 3000, 3100)).build());
    assertThat(result.status()).isEqualTo(Status.SURE_LOSS);
    assertThat(result.error().orElseThrow()).contains("assessments[0].lower");
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6})
  void momentsNeedNoExactArithmetic(int count) {
    List<Assessment> moments =
        IntStream.rangeClosed(1, count)
            .mapToObj(
                k -> {
                  double moment = Arrays.stream(byState(s -> BELL[s] * Math.pow(s, k))).sum();
                  return Assessment.ofGamble(byState(s -> Math.pow(s, k))).between(moment, moment);
                })
            .toList();
    Result result = solved(orders(Belief.vacuous().withAssessments(moments)));
    assertThat(result.bounds().get(0).upper()).isCloseTo(MEAN, within(1e-8));
    assertThat(result.stats().exactFallbacks()).isZero();
  }
}
