package credal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import credal.solver.internal.support.Accurate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fractions arithmetic is slow at this size, so ordinary degenerate beliefs must not need it. */
class LargeBeliefTest {
  private static final int STATES = 32;
  private static final List<String> NAMES =
      IntStream.range(0, STATES).mapToObj(s -> "s" + s).toList();

  static Stream<Named<Belief>> beliefs() {
    Random random = new Random(5);
    double[] counts = wholeNumbers(random, 20);
    double total = Arrays.stream(counts).sum();
    double[] p = map(counts, count -> count / total);
    double[] cumulative = new double[STATES];
    Arrays.setAll(cumulative, s -> Arrays.stream(counts, 0, s + 1).sum() / total);
    double[] possibility = map(wholeNumbers(random, 10), level -> level / 10);
    possibility[0] = 1;
    Belief none = Belief.vacuous();
    return Stream.of(
        named("precise", none.withIntervals(p, p)),
        named("lower bounds that add up to 1", none.withIntervals(p, null)),
        named("a precise p-box", none.withCumulative(cumulative, cumulative)),
        named(
            "a coarse p-box",
            none.withCumulative(
                map(cumulative, c -> Math.floor(5 * c) / 5),
                map(cumulative, c -> Math.ceil(5 * c) / 5))),
        named("possibility", none.withPossibility(possibility)),
        named("equalities", assessed(STATES / 4, i -> around(wholeNumbers(random, 10), p, 0))),
        named("thin", assessed(STATES / 4, i -> around(wholeNumbers(random, 10), p, 1e-8))),
        named("events", assessed(STATES / 2, i -> around(wholeNumbers(random, 2), p, 0.05))),
        named("ordered", assessed(STATES - 1, LargeBeliefTest::likelierThanTheNext)));
  }

  private static double[] wholeNumbers(Random random, int bound) {
    return random.ints(STATES, 0, bound).asDoubleStream().toArray();
  }

  private static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }

  private static Belief assessed(int count, IntFunction<Assessment> assessment) {
    return Belief.vacuous()
        .withAssessments(IntStream.range(0, count).mapToObj(assessment).toList());
  }

  private static Assessment around(double[] gamble, double[] distribution, double room) {
    double mean = Accurate.dot(gamble, distribution);
    return Assessment.ofGamble(gamble).between(mean - room, mean + room);
  }

  private static Assessment likelierThanTheNext(int state) {
    double[] gamble = new double[STATES];
    gamble[state] = 1;
    gamble[state + 1] = -1;
    return Assessment.ofGamble(gamble).atLeast(0);
  }

  @ParameterizedTest
  @MethodSource("beliefs")
  void floatingPointSettlesEveryQuestionAndTheEnginesAgree(Belief belief) {
    Random random = new Random(6);
    Problem.Builder problem =
        Problem.builder(NAMES).belief(belief).criteria(Criterion.values()).bounds(true);
    IntStream.range(0, 16).forEach(i -> problem.option("o" + i, wholeNumbers(random, 5)));
    assertAgreement(problem);
    assertAgreement(problem.given(NAMES.subList(STATES / 2, STATES)));
  }

  private static void assertAgreement(Problem.Builder problem) {
    Result auto = Solver.create().solve(problem.algorithm(Algorithm.AUTO).build());
    assertThat(auto.status()).isEqualTo(Status.OK);
    for (Algorithm algorithm : List.of(Algorithm.WITNESS, Algorithm.SORTED)) {
      Result result = Solver.create().solve(problem.algorithm(algorithm).build());
      assertThat(result.choices()).isEqualTo(auto.choices());
      assertThat(result.stats().exactFallbacks()).isZero();
    }
  }
}
