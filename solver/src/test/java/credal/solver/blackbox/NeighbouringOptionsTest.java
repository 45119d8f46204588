package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.Problem;
import credal.solver.Result;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Options that are steps along a scale, where one proven lead settles its neighbours. */
class NeighbouringOptionsTest {
  private static final int STATES = 160;

  private static final List<String> NAMES =
      IntStream.range(0, STATES).mapToObj(s -> "d" + s).toList();

  private static double[] byState(IntToDoubleFunction value) {
    return IntStream.range(0, STATES).mapToDouble(value).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void fewerProgramsGiveTheAnswerOfComparingEveryPair(int seed) {
    Random random = new Random(seed);
    double mean = random.nextDouble(77, 82);
    double price = random.nextDouble(5, 9);
    Belief belief =
        Belief.of(Assessment.ofGamble(byState(s -> s)).between(mean - 1, mean + 1))
            .withCumulative(
                byState(s -> Math.max(0, (s + 1.0) / STATES - 0.03)),
                byState(s -> Math.min(1, (s + 1.0) / STATES + 0.03)));
    List<String> given = NAMES.subList(seed % 2 * 20, STATES);
    IntFunction<double[]> profit = order -> byState(s -> price * Math.min(order, s) - 4 * order);
    Problem.Builder orders = Problem.builder(NAMES).belief(belief).given(given);
    IntStream.range(0, STATES).forEach(order -> orders.option("" + order, profit.apply(order)));

    Result result = Referee.SOLVER.solve(orders.build());

    List<String> kept = result.choice(Criterion.MAXIMALITY);
    for (int order = 0; order < STATES; order++) {
      Problem.Builder leads = Problem.builder(NAMES).belief(belief).given(given).bounds(true);
      for (String rival : kept) {
        leads.option(
            rival,
            MathArrays.ebeSubtract(profit.apply(Integer.parseInt(rival)), profit.apply(order)));
      }
      assertThat(
              Referee.SOLVER.solve(leads.build()).bounds().stream()
                  .allMatch(lead -> lead.lower() < 1e-7))
          .as("order %d", order)
          .isEqualTo(kept.contains("" + order));
    }
    assertThat(result.stats().linearPrograms()).isLessThan(STATES - kept.size());
  }

  /** The winner leads the loser by 2, and the loser is at worst 2 behind the next. */
  @Test
  void anOptionThatUsesUpTheLeadOnlyTies() {
    Problem problem =
        Problem.builder(NAMES)
            .belief(Belief.of(Assessment.ofEvent("d0").between(0.5, 0.75)))
            .option("winner", byState(s -> s == 0 ? 8 : 0))
            .option("loser", byState(s -> 2))
            .option("ties", byState(s -> s >= 1 && s < 150 ? -100 : 4))
            .option("just beaten", byState(s -> s >= 10 ? -100 : 4 - 1e-4))
            .build();
    assertThat(Referee.SOLVER.solve(problem).choice(Criterion.MAXIMALITY))
        .containsExactly("winner", "ties");
  }
}
