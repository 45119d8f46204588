package credal.solver.internal.sensitivity;

import credal.solver.Sensitivity;
import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.CompiledBelief;
import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.criteria.Ranking;
import credal.solver.internal.criteria.UtilityTable;
import credal.solver.internal.lp.Engines;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.SignificantDigits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What perfect information is worth: the least, over the options, of the expected shortfall from
 * each state's best payoff. Its greatest value over the belief is that of a game, in which one side
 * mixes options and the other picks a distribution. Each side adds its best reply until their
 * bounds meet.
 */
final class InformationValue {
  private static final double RELATIVE_GAP = 1e-7;

  /** What the engines' own gaps allow, as a share of the shortfalls. */
  private static final double LEAST_GAP = 1e-10;

  private static final int MOST_ROUNDS = 2000;

  /** Replying to a mixture near the best so far keeps the rounds from swinging to and fro. */
  private static final double DAMPING = 0.8;

  private final UtilityTable options;
  private final int[] maximal;
  private final CredalSet set;
  private final double[] bestByState;
  private final double[] gamble;
  private double size;

  /**
   * The options in play, by position, and for each distribution in play every option's shortfall.
   */
  private final List<Integer> played = new ArrayList<>();

  private List<double[]> shortfalls = new ArrayList<>();

  /** The bounds on the game's value, and the mixture of options behind the upper one. */
  private double floor;

  private double ceiling = Double.POSITIVE_INFINITY;
  private double[] bestMixture;

  private InformationValue(UtilityTable options, int[] maximal, CredalSet set) {
    this.options = options;
    this.maximal = maximal;
    this.set = set;
    bestByState = options.utilities(0).clone();
    for (int option : options.all()) {
      double[] utilities = options.utilities(option);
      for (int s = 0; s < utilities.length; s++) {
        bestByState[s] = utilities[s] > bestByState[s] ? utilities[s] : bestByState[s];
      }
    }
    gamble = new double[bestByState.length];
    bestMixture = new double[maximal.length];
  }

  static Sensitivity.PerfectInformation of(
      UtilityTable options, int[] maximal, CredalSet set, List<String> warnings) {
    InformationValue game =
        new InformationValue(options, new Ranking(options, maximal, set.centre()).order, set);
    double lower = game.least();
    if (!game.play()) {
      warnings.add(
          "sensitivity: the upper worth of perfect information is a bound that may be too high");
    }
    double size = options.inUsersUnit(game.size);
    double noise =
        Math.max(size, 1e12 * options.inUsersUnit(Math.min(game.ceiling - game.floor, game.gap())));
    double least = SignificantDigits.withinRange(options.inUsersUnit(lower), size);
    return new Sensitivity.PerfectInformation(
        least,
        Math.max(least, SignificantDigits.withinRange(options.inUsersUnit(game.ceiling), noise)));
  }

  private double least() {
    double least = Double.POSITIVE_INFINITY;
    for (int option : maximal) {
      size =
          Math.max(size, Kernels.FASTEST.subtract(bestByState, options.utilities(option), gamble));
      if (least == Double.POSITIVE_INFINITY || !set.exceeds(gamble, least)) {
        set.minimise(gamble, CredalSet.NO_THRESHOLD);
        least = Math.min(least, Accurate.dot(set.witness(), gamble));
      }
    }
    return least;
  }

  private double gap() {
    return RELATIVE_GAP * ceiling + LEAST_GAP * size;
  }

  /** Tells whether the bounds met. */
  private boolean play() {
    double[] first = new double[maximal.length];
    first[0] = 1;
    played.add(0);
    replyTo(first);
    for (int round = 0; round < MOST_ROUNDS && ceiling - floor > gap(); round++) {
      double[] mixture = set.tally().budget.borrowing(this::solveSmallGame);
      replyTo(mixture);
      double[] damped = mixture.clone();
      Kernels.FASTEST.moveToward(damped, bestMixture, DAMPING);
      replyTo(damped);
    }
    return ceiling - floor <= gap();
  }

  /** Adds the distribution under which a mixture of options falls shortest. */
  private void replyTo(double[] mixture) {
    double[] own = new double[gamble.length];
    for (int position : played) {
      if (mixture[position] > 0) {
        Kernels.FASTEST.subtract(options.utilities(maximal[position]), bestByState, gamble);
        Kernels.FASTEST.addScaled(mixture[position], gamble, own, own.length);
      }
    }
    set.minimise(own, CredalSet.NO_THRESHOLD);
    double[] witness = set.witness();
    double value = -Accurate.dot(witness, own);
    bestMixture = value < ceiling ? mixture : bestMixture;
    ceiling = Math.min(ceiling, value);
    double[] shortfall = new double[maximal.length];
    for (int position = 0; position < shortfall.length; position++) {
      Kernels.FASTEST.subtract(bestByState, options.utilities(maximal[position]), gamble);
      shortfall[position] = Kernels.FASTEST.dot(witness, gamble, gamble.length);
    }
    set.tally().spend(4L * shortfall.length * gamble.length);
    shortfalls.add(shortfall);
    replyTo(List.of(shortfall), new double[] {1});
  }

  /** Adds the option that falls least short under a mixture of distributions. */
  private void replyTo(List<double[]> rows, double[] shares) {
    double[] mixed = new double[maximal.length];
    double total = Accurate.sum(shares);
    for (int i = 0; i < shares.length; i++) {
      Kernels.FASTEST.addScaled(shares[i] / total, rows.get(i), mixed, mixed.length);
    }
    floor = Math.max(floor, Kernels.FASTEST.min(mixed, mixed.length));
    int best = Kernels.FASTEST.nearlyLeast(mixed, mixed.length);
    if (!played.contains(best)) {
      played.add(best);
    }
  }

  /**
   * Solves the game on what is in play, as a belief whose states are the options' shares and one
   * more, t. Each distribution asks that t is at least the mixture's shortfall plus 1, and t is
   * minimised.
   */
  private double[] solveSmallGame() {
    int count = played.size();
    List<Constraint> constraints = new ArrayList<>();
    for (double[] shortfall : shortfalls) {
      double[] row = new double[count + 1];
      Arrays.setAll(row, i -> i == count ? 1 : -1 - shortfall[played.get(i)] / size);
      constraints.add(
          new Constraint(() -> "game", () -> "the game", SparseGamble.of(row), null, true, 0));
    }
    CredalSet game =
        Engines.setOf(CompiledBelief.of(Base.vacuous(count + 1), constraints), null, set.tally())
            .orElseThrow();
    double[] last = new double[count + 1];
    last[count] = 1;
    game.minimise(last, CredalSet.NO_THRESHOLD);
    double[] mixture = new double[maximal.length];
    for (int i = 0; i < count; i++) {
      mixture[played.get(i)] = game.witness()[i] / (1 - game.witness()[count]);
    }
    Map<Constraint, Double> multipliers = game.multipliers();
    double[] shares =
        constraints.stream()
            .mapToDouble(constraint -> multipliers.getOrDefault(constraint, 0.0))
            .toArray();
    replyTo(shortfalls, shares);
    int old = shares.length - 4 * count - 16;
    shortfalls =
        IntStream.range(0, shares.length)
            .filter(i -> i >= old || shares[i] > 0)
            .mapToObj(shortfalls::get)
            .collect(Collectors.toCollection(ArrayList::new));
    return mixture;
  }
}
