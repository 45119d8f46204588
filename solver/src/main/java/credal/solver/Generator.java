package credal.solver;

import credal.solver.internal.criteria.OptionGenerator;
import credal.solver.internal.input.InputChecker;
import credal.solver.internal.lp.EngineChoice;
import credal.solver.internal.lp.Engines;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Budget;
import credal.solver.internal.support.Cores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/**
 * Makes random problems with exactly the asked numbers of maximal and interval dominant options, by
 * Algorithm 6 of Nakharutai, Troffaes and Caiado (2019). Immutable.
 */
public final class Generator {
  private static final int DISTRIBUTIONS = 16;
  private static final long MOST_NUMBERS = 20_000_000;

  private final int states;
  private final int assessments;
  private final int options;
  private final int maximal;
  private final int intervalDominant;

  private Generator(int states, int assessments, int options, int maximal, int intervalDominant) {
    this.states = states;
    this.assessments = assessments;
    this.options = options;
    this.maximal = maximal;
    this.intervalDominant = intervalDominant;
  }

  /**
   * Returns a generator of problems of one shape. The maximal options count as interval dominant.
   *
   * @throws IllegalArgumentException if no problem has these numbers, or it would hold more than 20
   *     million of them
   */
  public static Generator of(
      int states, int assessments, int options, int maximal, int intervalDominant) {
    require(states >= 1, "states is " + states + ", but must be at least 1");
    require(assessments >= 0, "assessments is " + assessments + ", but must be at least 0");
    require(options >= 1, "options is " + options + ", but must be at least 1");
    require(maximal >= 1, "maximal is " + maximal + ", but some option is always maximal");
    require(
        maximal <= intervalDominant,
        "maximal is "
            + maximal
            + ", but every maximal option is interval dominant, and those are to be "
            + intervalDominant);
    require(
        intervalDominant <= options,
        "interval dominant is "
            + intervalDominant
            + ", but there are only "
            + options
            + " options");
    require(
        states > 1 || intervalDominant == 1,
        "states is 1, which leaves only the best option; use 2 or more to keep "
            + intervalDominant);
    long numbers = (states + 8L) * ((long) options + assessments + DISTRIBUTIONS);
    require(
        numbers <= MOST_NUMBERS,
        "the problem would take about " + numbers + " numbers, and the limit is " + MOST_NUMBERS);
    return new Generator(states, assessments, options, maximal, intervalDominant);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  /** Returns the problem that belongs to a seed, with its options in random order. */
  public Problem generate(long seed) {
    RandomGenerator random = new MersenneTwister(seed);
    List<String> names = IntStream.rangeClosed(1, states).mapToObj(s -> "s" + s).toList();
    Belief belief = belief(random);
    Budget unlimited = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, new Cores(1), () -> false);
    Engines engines =
        Engines.of(
            belief.compile(new InputChecker(names, null), belief.loosening, null).belief(),
            EngineChoice.FASTEST,
            unlimited.newTally());
    OptionGenerator factory = new OptionGenerator(engines.fastest(), () -> gamble(random), random);
    double[][] utilities = new double[options][];
    for (int i = 0; i < options; i++) {
      utilities[i] =
          i < maximal
              ? factory.maximal()
              : i < intervalDominant ? factory.intervalDominantOnly() : factory.intervalDominated();
    }
    int[] order = MathArrays.natural(options);
    MathArrays.shuffle(order, random);
    Problem.Builder problem = Problem.builder(names).belief(belief);
    for (int i = 0; i < options; i++) {
      problem.option("o" + (i + 1), utilities[order[i]]);
    }
    return problem.build();
  }

  /** Each lower bound is the least expectation under a few distributions, so all can hold. */
  private Belief belief(RandomGenerator random) {
    double[][] distributions = new double[DISTRIBUTIONS][];
    for (int i = 0; i < DISTRIBUTIONS; i++) {
      double[] draws = Arrays.stream(gamble(random)).map(u -> -StrictMath.log1p(-u)).toArray();
      distributions[i] = MathArrays.normalizeArray(draws, 1);
    }
    List<Assessment> list = new ArrayList<>();
    for (int i = 0; i < assessments; i++) {
      double[] gamble = gamble(random);
      double least =
          Arrays.stream(distributions)
              .mapToDouble(p -> Accurate.dot(p, gamble))
              .min()
              .orElseThrow();
      list.add(Assessment.ofGamble(gamble).atLeast(least));
    }
    return Belief.vacuous().withAssessments(list);
  }

  private double[] gamble(RandomGenerator random) {
    double[] gamble = new double[states];
    Arrays.setAll(gamble, s -> random.nextDouble());
    return gamble;
  }
}
