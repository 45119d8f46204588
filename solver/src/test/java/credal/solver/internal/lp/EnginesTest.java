package credal.solver.internal.lp;

import static credal.solver.internal.belief.CredalSet.NO_THRESHOLD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.CompiledBelief;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.lp.interior.InteriorPointSet;
import credal.solver.internal.lp.simplex.SimplexSet;
import credal.solver.internal.support.Budget;
import credal.solver.internal.support.Cores;
import credal.solver.internal.support.Fractions;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnginesTest {
  private static final int STATES = 20;

  private final Random random = new Random(7);
  private final Tally tally =
      new Budget(Long.MAX_VALUE, Long.MAX_VALUE, new Cores(1), () -> false).newTally();
  private final List<Constraint> constraints = new ArrayList<>();

  private double[] gamble() {
    return random.doubles(STATES).toArray();
  }

  /** Each bound is the uniform distribution's expectation, give or take the room. */
  private void assess(int count, double room, boolean... sides) {
    for (int i = 0; i < count; i++) {
      double[] values = gamble();
      double mean = Arrays.stream(values).average().orElseThrow();
      for (boolean isLower : sides) {
        constraints.add(
            new Constraint(
                () -> "",
                () -> "",
                SparseGamble.of(values),
                null,
                isLower,
                isLower ? mean - room : mean + room));
      }
    }
  }

  private Engines engines() {
    return Engines.of(
        CompiledBelief.of(Base.vacuous(STATES), constraints), EngineChoice.SIMPLEX, tally);
  }

  private long sumOverGambles(ToLongFunction<double[]> count) {
    Random same = new Random(3);
    long total = 0;
    for (int i = 0; i < 50; i++) {
      total += count.applyAsLong(same.doubles(STATES).toArray());
    }
    return total;
  }

  private static long iterations(CredalSet set, double[] gamble, double threshold) {
    long before = set.tally().iterations;
    set.minimise(gamble, threshold);
    return set.tally().iterations - before;
  }

  private static double lower(CredalSet set, double[] gamble) {
    set.minimise(gamble, NO_THRESHOLD);
    return set.ceiling();
  }

  /** A threshold above the optimum needs the primal stop, and one below it the dual stop. */
  @ParameterizedTest
  @CsvSource({"true, 0.1", "true, -0.1", "false, 0.1", "false, -0.1"})
  void eachEarlyStopSavesIterations(boolean interior, double offset) {
    assess(16, 0.05, true);
    // An equality keeps the floatDual away.
    assess(interior ? 0 : 1, 0, true, false);
    Engines engines = engines();
    CredalSet referee = engines.simplex().fork();
    CredalSet set = interior ? engines.interiorPoint() : engines.simplex();
    long toOptimum = sumOverGambles(gamble -> iterations(set.fork(), gamble, NO_THRESHOLD));
    long stopped =
        sumOverGambles(gamble -> iterations(set.fork(), gamble, lower(referee, gamble) + offset));
    assertThat(stopped).isPositive().isLessThan(toOptimum * 9 / 10);
    assertThat(tally.budget.total().earlyStops).isGreaterThan(25);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.05", "16, 0.05", "16, 0.005", "200, 0.05"})
  void theScoutSettlesWhatIsNotClose(int assessments, double room) {
    assess(assessments, room, true);
    SimplexSet set = engines().simplex();
    CredalSet referee = set.fork();
    long pivots = set.primal().pivoting.pivots;
    for (int i = 0; i < 50; i++) {
      double[] gamble =
          i % 2 == 0 ? gamble() : random.ints(STATES, 0, 3).asDoubleStream().toArray();
      double lower = lower(referee, gamble);
      assertThat(set.exceeds(gamble, lower - 0.01)).isTrue();
      assertThat(set.floor()).isLessThanOrEqualTo(lower);
      assertThat(set.exceeds(gamble, lower + 0.01)).isFalse();
      assertThat(set.ceiling()).isGreaterThanOrEqualTo(referee.floor());
    }
    assertThat(set.primal().pivoting.pivots).as("no help from the tableau").isEqualTo(pivots);
  }

  @Test
  void aSetTooThinForTheScoutIsStillAnswered() {
    assess(4, 1e-7, true, false);
    SimplexSet set = engines().simplex();
    CredalSet referee = set.fork();
    for (int i = 0; i < 30; i++) {
      double[] gamble = gamble();
      double lower = lower(referee, gamble);
      assertThat(set.exceeds(gamble, lower - 1e-9)).isTrue();
      assertThat(set.exceeds(gamble, lower + 1e-9)).isFalse();
    }
  }

  @Test
  void theInteriorMethodTakesNoStepForAGambleAboveTheThresholdInEveryState() {
    assess(16, 0.05, true);
    InteriorPointSet set = engines().interiorPoint();
    assertThat(sumOverGambles(gamble -> iterations(set, gamble, -1e-6))).isZero();
    assertThat(set.floor()).isGreaterThan(-1e-6);
  }

  @Test
  void theSharedFeasibleStartSavesIterations() {
    assess(16, 0.05, true);
    InteriorPointSet set = engines().interiorPoint();
    long warm = sumOverGambles(gamble -> iterations(set, gamble, 0.45));
    Arrays.fill(set.face.start.xBasic, 1);
    Arrays.fill(set.face.start.xNonbasic, 1);
    long cold = sumOverGambles(gamble -> iterations(set, gamble, 0.45));
    assertThat(warm).isLessThan(cold * 3 / 4);
  }

  @Test
  void theKeptBasisSavesPivots() {
    assess(16, 0.05, true);
    SimplexSet start = engines().simplex();
    double[] option = gamble();
    SimplexSet kept = start.fork();
    long warm = sumOverGambles(rival -> iterations(kept, less(option, rival), NO_THRESHOLD));
    long cold =
        sumOverGambles(rival -> iterations(start.fork(), less(option, rival), NO_THRESHOLD));
    assertThat(warm).isLessThan(cold * 9 / 10);
  }

  private static double[] less(double[] option, double[] rival) {
    double[] difference = new double[STATES];
    Arrays.setAll(difference, s -> rival[s] / 2 - option[s]);
    return difference;
  }

  @Test
  void theInteriorMethodWorksInsideWhatEqualitiesLeave() {
    assess(3, 0, true, false);
    assess(5, 0.05, true);
    Engines engines = engines();
    InteriorPointSet set = engines.interiorPoint();
    CredalSet referee = engines.simplex().fork();
    assertThat(set.face.nonbasic).hasSize(STATES - 1 - 3);
    long pivots = set.primal().pivoting.pivots;
    for (int i = 0; i < 20; i++) {
      double[] gamble = gamble();
      double lower = lower(referee, gamble);
      assertThat(set.exceeds(gamble, lower - 0.01)).isTrue();
      assertThat(set.exceeds(gamble, lower + 0.01)).isFalse();
    }
    assertThat(set.primal().pivoting.pivots)
        .as("no help from the simplex method")
        .isEqualTo(pivots);
  }

  @Test
  void aCorruptedTableauCannotGiveAWrongAnswer() {
    assess(16, 0.05, true);
    SimplexSet set = engines().simplex();
    for (int i = 0; i < 20; i++) {
      double[] gamble = gamble();
      double expected = Fractions.round(set.exactMinimum(Fractions.of(gamble)));
      for (double[] row : set.tableau().cells) {
        Arrays.setAll(row, j -> row[j] * (1 + 1e-3 * random.nextGaussian()));
      }
      assertThat(lower(set, gamble)).isCloseTo(expected, within(1e-11));
    }
  }

  @Test
  void aThresholdAtTheVeryOptimumIsSettledExactly() {
    assess(4, 0.05, true);
    SimplexSet set = engines().simplex();
    double[] gamble = gamble();
    double optimum = Fractions.round(set.exactMinimum(Fractions.of(gamble)));
    long before = tally.exactFallbacks;
    assertThat(set.exceeds(gamble, Math.nextDown(optimum))).isTrue();
    assertThat(set.exceeds(gamble, Math.nextUp(optimum))).isFalse();
    assertThat(tally.exactFallbacks).isEqualTo(before + 2);
  }
}
