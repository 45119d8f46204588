package credal.solver.internal.criteria;

import credal.solver.Algorithm;
import credal.solver.Criterion;
import credal.solver.Result;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.lp.Engines;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.SignificantDigits;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Applies the criteria to one problem. What two of them need is worked out once. */
public final class Criteria {
  private final CheckedProblem problem;
  private final UtilityTable options;
  private final Engines engines;
  private final CredalSet set;
  private final Map<Criterion, int[]> choices = new EnumMap<>(Criterion.class);
  private final Map<Criterion, ScoreComparison> comparisons = new EnumMap<>(Criterion.class);
  private @Nullable Expectations lower;
  private @Nullable Expectations upper;

  public Criteria(CheckedProblem problem, UtilityTable options, Engines engines) {
    this.problem = problem;
    this.options = options;
    this.engines = engines;
    set = engines.fastest();
  }

  /** Spares the search for maximal options, where it is known that all are. */
  public void takeAllAsMaximal() {
    choices.put(Criterion.MAXIMALITY, options.all());
  }

  /** Returns the positions of the options that a criterion keeps, in order. */
  public int[] choice(Criterion criterion) {
    int[] choice = choices.get(criterion);
    if (choice == null) {
      choice =
          switch (criterion) {
            case MAXIMALITY -> maximal();
            case INTERVAL_DOMINANCE -> intervalDominant();
            case E_ADMISSIBILITY ->
                Admissibility.of(options, choice(Criterion.MAXIMALITY), set, engines::simplex);
            case GAMMA_MAXIMIN, GAMMA_MAXIMAX, HURWICZ, MINIMAX_REGRET ->
                comparison(criterion).kept(contenders());
          };
      choices.put(criterion, choice);
    }
    return choice;
  }

  private int[] maximal() {
    int[] candidates =
        problem.intervalPrefilter() ? choice(Criterion.INTERVAL_DOMINANCE) : options.all();
    return switch (problem.algorithm()) {
      case AUTO, WITNESS -> WitnessSearch.maximal(options, candidates, set);
      case INCREMENTAL -> PaperAlgorithms.incremental(options, candidates, engines.interiorPoint());
      case SORTED -> PaperAlgorithms.sorted(options, candidates, engines.interiorPoint());
      case SINGLE_LP -> PaperAlgorithms.singleProgram(options, candidates, engines.interiorPoint());
      case SINGLE_LP_PRUNED ->
          PaperAlgorithms.prunedProgram(options, candidates, engines.interiorPoint());
    };
  }

  private int[] intervalDominant() {
    boolean ours =
        problem.algorithm() == Algorithm.AUTO || problem.algorithm() == Algorithm.WITNESS;
    CredalSet engine = ours ? set : engines.interiorPoint();
    return IntervalDominance.of(
        options,
        ours ? lower() : Expectations.lower(options, engine),
        engine,
        () -> comparison(Criterion.INTERVAL_DOMINANCE));
  }

  /** An option that another dominates has a worse score too, so the maximal ones are enough. */
  private int[] contenders() {
    int[] maximal = choices.get(Criterion.MAXIMALITY);
    return maximal == null || problem.explain() ? options.all() : maximal;
  }

  /** Returns the comparison behind a criterion that compares scores. */
  public ScoreComparison comparison(Criterion criterion) {
    ScoreComparison comparison = comparisons.get(criterion);
    if (comparison == null) {
      Scores scores = scores(criterion);
      comparison =
          criterion == Criterion.INTERVAL_DOMINANCE
              ? new ScoreComparison(options, options.all(), scores, upper(), set.tally())
              : new ScoreComparison(options, contenders(), scores, scores, set.tally());
      comparisons.put(criterion, comparison);
    }
    return comparison;
  }

  private Scores scores(Criterion criterion) {
    return switch (criterion) {
      case INTERVAL_DOMINANCE, GAMMA_MAXIMIN -> lower();
      case GAMMA_MAXIMAX -> upper();
      case HURWICZ -> upper().blend(problem.optimism(), lower());
      case MINIMAX_REGRET ->
          new Regrets(options, choice(Criterion.MAXIMALITY), set, problem.explain());
      case MAXIMALITY, E_ADMISSIBILITY -> throw new IllegalArgumentException(criterion.name());
    };
  }

  public List<Result.Bounds> bounds() {
    lower().prepare(options.all());
    upper().prepare(options.all());
    return Arrays.stream(options.all()).mapToObj(this::bounds).toList();
  }

  /** Returns an option's bounds in the user's unit and sign. */
  public Result.Bounds bounds(int option) {
    double one = reported(lower(), option);
    double other = reported(upper(), option);
    return new Result.Bounds(
        problem.options().get(option), Math.min(one, other), Math.max(one, other));
  }

  private double reported(Expectations expectations, int option) {
    double[] utilities = options.utilities(option);
    double least = Kernels.FASTEST.min(utilities, utilities.length);
    double greatest = Kernels.FASTEST.max(utilities, utilities.length);
    double middle = (expectations.low(option) + expectations.high(option)) / 2;
    double value =
        SignificantDigits.withinRange(
            options.inUsersUnit(middle),
            options.inUsersUnit(Math.min(greatest - least, 2 * options.payoffSize(option))));
    value = Math.max(options.inUsersUnit(least), Math.min(options.inUsersUnit(greatest), value));
    return (problem.costs() ? -value : value) + 0.0;
  }

  private Expectations lower() {
    if (lower == null) {
      lower = Expectations.lower(options, set);
    }
    return lower;
  }

  private Expectations upper() {
    if (upper == null) {
      upper = Expectations.upper(options, set);
    }
    return upper;
  }
}
