package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Problem;
import credal.solver.Result;
import credal.solver.Status;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundedNumbersTest {
  private static final Belief NONE = Belief.vacuous();

  private static double[] row(double... values) {
    return values;
  }

  private static Result solve(Belief belief) {
    return Referee.SOLVER.solve(
        Problem.builder("a", "b", "c").option("f", 1, 0, 0).belief(belief).bounds(true).build());
  }

  @Test
  void oneWarningGivesTheWorstTotal() {
    Result result =
        solve(
            NONE.withDistributions(
                List.of(row(0.33, 0.33, 0.33), row(0.5, 0.3, 0.225), row(0.5, 0.5, 0.01))));
    assertThat(result.warnings()).singleElement().asString().contains("distributions[1]", "1.025");
    assertThat(result.bounds().get(0).lower()).isCloseTo(1 / 3.0, within(1e-11));
    assertThat(solve(NONE.withContamination(row(0.3333333, 0.3333333, 0.3333333), 0.1)).warnings())
        .isEmpty();
  }

  @Test
  void otherTotalsAreRefusedAndPercentagesCalledThat() {
    assertThatThrownBy(() -> solve(NONE.withContamination(row(0.5, 0.3, 0.226), 0.1)))
        .hasMessageContaining("1.026");
    assertThatThrownBy(() -> solve(NONE.withContamination(row(50, 30, 20), 0.1)))
        .hasMessageContaining("percentages");
    assertThat(solve(NONE.withIntervals(row(20, 30, 10), null)).error().orElseThrow())
        .startsWith("The probabilities look like percentages");
  }

  @Test
  void roundingLoosensProbabilitiesAndLeavesGambles() {
    Result.Bounds loosened = new Result.Bounds("f", 0.19, 0.41);
    for (Belief belief :
        List.of(
            Belief.of(Assessment.ofEvent("a").between(0.2, 0.4)),
            NONE.withIntervals(row(0.2, 0, 0), row(0.4, 1, 1)),
            NONE.withCumulative(row(0.2, 0.2, 1), row(0.4, 1, 1)))) {
      assertThat(solve(belief.withRounding(0.01)).bounds()).containsExactly(loosened);
    }
    assertThat(solve(NONE.withPossibility(0.4, 1, 1).withRounding(0.01)).bounds().get(0).upper())
        .isEqualTo(0.41);
    assertThat(
            solve(Belief.of(Assessment.ofGamble(1, 0, 0).between(0.2, 0.4)).withRounding(0.01))
                .bounds())
        .containsExactly(new Result.Bounds("f", 0.2, 0.4));
    assertThatThrownBy(() -> solve(NONE.withRounding(0.2))).hasMessageContaining("belief.rounding");
  }

  @ParameterizedTest
  @CsvSource({
    "0.333, 0.0005",
    "0.33, 0.005",
    "0.3333, 0.00005",
    "0.32, 0.05",
    "0.334, 0.005",
    "0.3,"
  })
  void aSureLossGivesTheLeastRoundingThatCuresIt(double third, String cure) {
    Belief belief = NONE.withIntervals(row(third, third, third), row(third, third, third));
    Result result = solve(belief);
    assertThat(result.status()).isEqualTo(Status.SURE_LOSS);
    if (cure == null) {
      assertThat(result.error().orElseThrow()).startsWith("No distribution");
    } else {
      assertThat(result.error().orElseThrow())
          .startsWith("Rounding may be the cause: a rounding of " + cure + " ");
      assertThat(solve(belief.withRounding(Double.parseDouble(cure))).status())
          .isEqualTo(Status.OK);
    }
  }

  @Test
  void aLongConflictNamesAHandfulAndCountsTheRest() {
    double[] upper = new double[40];
    Arrays.fill(upper, 0.02);
    Problem problem =
        Problem.builder(IntStream.range(0, 40).mapToObj(s -> "s" + s).toList())
            .option("f", upper)
            .belief(NONE.withIntervals(null, upper))
            .build();
    assertThat(Referee.SOLVER.solve(problem).error().orElseThrow())
        .contains("P(s4) <= 0.02")
        .endsWith("and 35 more");
  }
}
