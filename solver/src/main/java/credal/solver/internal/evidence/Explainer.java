package credal.solver.internal.evidence;

import credal.solver.Criterion;
import credal.solver.Explanation;
import credal.solver.Result;
import credal.solver.Shortlist;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.criteria.Admissibility;
import credal.solver.internal.criteria.Criteria;
import credal.solver.internal.criteria.ScoreComparison;
import credal.solver.internal.criteria.UtilityTable;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.lp.Conditioning;
import credal.solver.internal.lp.Engines;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.SignificantDigits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the evidence for choices that are already made. So it serves every algorithm, and none of
 * them pays for it.
 */
public final class Explainer {
  private static final int RIVALS_TO_TRY = 16;
  private static final double NOISE = 2e-14;

  private final CheckedProblem problem;
  private final UtilityTable options;
  private final Criteria criteria;
  private final Engines engines;
  private final CredalSet set;
  private final ExplanationBuilder builder;
  private final double[] gamble;

  public Explainer(
      CheckedProblem problem,
      UtilityTable options,
      Criteria criteria,
      Engines engines,
      ExplanationBuilder builder) {
    this.problem = problem;
    this.options = options;
    this.criteria = criteria;
    this.engines = engines;
    set = engines.fastest();
    this.builder = builder;
    gamble = new double[options.states()];
  }

  public Explanation explain(@Nullable Conditioning given) {
    boolean restsOnBounds = problem.bounds();
    for (Criterion criterion : problem.criteria()) {
      builder.reserveEntries(3L * options.count());
      IntFunction<Explanation.Verdict> verdicts =
          switch (criterion) {
            case MAXIMALITY -> maximality();
            case E_ADMISSIBILITY -> admissibility();
            case MINIMAX_REGRET -> {
              builder.reserveEntries((long) options.count() * options.count());
              Arrays.stream(options.all()).mapToObj(this::regret).forEach(builder.regrets::add);
              yield option -> byScore(criterion, option);
            }
            case INTERVAL_DOMINANCE, GAMMA_MAXIMIN, GAMMA_MAXIMAX, HURWICZ -> {
              restsOnBounds = true;
              yield option -> byScore(criterion, option);
            }
          };
      Arrays.stream(options.all()).mapToObj(verdicts).forEach(builder.verdicts::add);
    }
    for (int option = 0; restsOnBounds && option < options.count(); option++) {
      builder.expectations.add(expectation(option));
    }
    if (given != null) {
      given
          .impossibleStates()
          .forEach(
              (state, proof) ->
                  builder.impossibleStates.add(
                      new Explanation.Proof(
                          problem.states().get(state), builder.multipliers(proof, w -> w))));
    }
    return builder.close(Optional.empty());
  }

  /** Adds proof of a shortlist's regret to the explanation that is to come. */
  public void prove(Shortlist shortlist) {
    Set<String> names = Set.copyOf(shortlist.options());
    int[] listed = Arrays.stream(options.all()).filter(f -> names.contains(name(f))).toArray();
    for (int option : options.all()) {
      int answer =
          names.contains(name(option)) ? option : bestAnswer(option, listed, shortlist.regret());
      options.difference(answer, option, gamble);
      minimum();
      builder.shortlistProofs.add(
          new Explanation.ShortlistProof(name(option), name(answer), proof()));
    }
  }

  /**
   * Returns the listed option that a rival leads least, or the first that it leads little enough.
   */
  private int bestAnswer(int rival, int[] listed, double enough) {
    int best = listed[0];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < listed.length && least > enough; i++) {
      options.difference(listed[i], rival, gamble);
      double lead = options.inUsersUnit(-minimum());
      best = lead < least ? listed[i] : best;
      least = Math.min(least, lead);
    }
    return best;
  }

  private IntFunction<Explanation.Verdict> maximality() {
    int[] rivals = options.ranked(criteria.choice(Criterion.MAXIMALITY), set.centre());
    ClearingDistributions clearing = new ClearingDistributions(options, rivals, set, builder);
    return option -> {
      if (isKept(Criterion.MAXIMALITY, option)) {
        return kept(Criterion.MAXIMALITY, option, clearing.of(option));
      }
      return dominated(Criterion.MAXIMALITY, option, rivals);
    };
  }

  /**
   * Phrases the rival with the widest margin, among the first that beats the option and a few more.
   */
  private Explanation.Verdict dominated(Criterion criterion, int option, int[] rivals) {
    int first = firstWinner(option, rivals);
    int best = rivals[first];
    double widest = Double.NEGATIVE_INFINITY;
    for (int i = first; i < Math.min(rivals.length, first + RIVALS_TO_TRY); i++) {
      double threshold = options.difference(rivals[i], option, gamble);
      if (i == first || set.exceeds(gamble, widest + threshold)) {
        best = rivals[i];
        widest = minimum();
      }
    }
    options.difference(best, option, gamble);
    return beaten(criterion, option, Map.of(best, 1.0));
  }

  private int firstWinner(int option, int[] rivals) {
    for (double leeway : new double[] {0, ClearingDistributions.LEEWAY}) {
      for (int i = 0; i < rivals.length; i++) {
        double threshold = options.difference(rivals[i], option, gamble);
        if (set.exceeds(gamble, threshold - leeway * Kernels.FASTEST.size(gamble))) {
          return i;
        }
      }
    }
    throw new IllegalStateException("no rival beats a dropped option");
  }

  private IntFunction<Explanation.Verdict> admissibility() {
    Criterion criterion = Criterion.E_ADMISSIBILITY;
    int[] maximal = criteria.choice(Criterion.MAXIMALITY);
    int[] rivals = options.ranked(maximal, set.centre());

    Admissibility search = new Admissibility(options, maximal, engines.simplex());
    return option -> {
      if (!isKept(Criterion.MAXIMALITY, option)) {
        return dominated(criterion, option, rivals);
      }

      if (search.isAdmissible(option) != isKept(criterion, option)) {
        throw new IllegalStateException("the evidence contradicts an E-admissibility verdict");
      }
      if (isKept(criterion, option)) {
        return kept(criterion, option, List.of(builder.distribution(search.weights())));
      }
      search.mixtureLess(option, gamble);
      return beaten(criterion, option, search.mixture());
    };
  }

  private Explanation.Verdict byScore(Criterion criterion, int option) {
    if (isKept(criterion, option)) {
      return kept(criterion, option, List.of());
    }
    ScoreComparison comparison = criteria.comparison(criterion);
    int rival = comparison.winnerOver(option);
    options.difference(rival, option, gamble);
    return dropped(
        criterion, option, Map.of(rival, 1.0), amount(comparison.lead(rival, option)), List.of());
  }

  private boolean isKept(Criterion criterion, int option) {
    return Arrays.binarySearch(criteria.choice(criterion), option) >= 0;
  }

  private Explanation.Verdict kept(Criterion criterion, int option, List<Integer> distributions) {
    return new Explanation.Verdict(
        criterion, name(option), true, List.of(), 0, List.of(), distributions);
  }

  /** The gamble must hold the rivals less the option. */
  private Explanation.Verdict beaten(Criterion criterion, int option, Map<Integer, Double> rivals) {
    double size = Kernels.FASTEST.size(gamble);
    double margin = amount(minimum());
    // What is claimed must be what the multipliers prove.
    if (margin > options.inUsersUnit(set.floor() + 3 * NOISE * size)) {
      margin = options.inUsersUnit(set.floor());
    }
    return dropped(criterion, option, rivals, margin, proof());
  }

  private Explanation.Verdict dropped(
      Criterion criterion,
      int option,
      Map<Integer, Double> rivals,
      double margin,
      List<Explanation.Multiplier> proof) {
    List<Explanation.Share> shares =
        rivals.entrySet().stream()
            .map(rival -> new Explanation.Share(name(rival.getKey()), rival.getValue()))
            .toList();
    return new Explanation.Verdict(
        criterion, name(option), false, shares, margin, proof, List.of());
  }

  private Explanation.Expectation expectation(int option) {
    Result.Bounds bounds = criteria.bounds(option);
    int sign = problem.costs() ? -1 : 1;
    return new Explanation.Expectation(
        name(option),
        extreme(option, sign, bounds.lower()),
        extreme(option, -sign, bounds.upper()));
  }

  private Explanation.Extreme extreme(int option, int sign, double value) {
    options.centred(option, sign, gamble);
    minimum();
    return new Explanation.Extreme(value, builder.distribution(set.weights()), proof());
  }

  private Explanation.Regret regret(int option) {
    List<Explanation.Proof> proofs = new ArrayList<>();
    int worst = option;
    double most = 0;
    for (int rival = 0; rival < options.count(); rival++) {
      if (rival != option) {
        options.difference(option, rival, gamble);
        double regret = -minimum();
        proofs.add(new Explanation.Proof(name(rival), proof()));
        worst = regret > most ? rival : worst;
        most = Math.max(most, regret);
      }
    }
    options.difference(option, worst, gamble);
    double value = amount(-minimum());
    return new Explanation.Regret(
        name(option), value, name(worst), builder.distribution(set.weights()), List.copyOf(proofs));
  }

  private double minimum() {
    set.minimise(gamble, CredalSet.NO_THRESHOLD);
    return Accurate.dot(set.witness(), gamble);
  }

  private List<Explanation.Multiplier> proof() {
    return builder.multipliers(set.multipliers(), options::inUsersUnit);
  }

  /** Converts an expectation of the gamble, to a round number if only noise tells them apart. */
  private double amount(double value) {
    double size = options.inUsersUnit(Kernels.FASTEST.size(gamble));
    double amount = builder.checked(options.inUsersUnit(value), value);
    double round = SignificantDigits.withinRange(amount, size);
    boolean near = Math.abs(round - amount) <= Math.min(NOISE * size, 1e-6 * Math.abs(amount));
    return near ? round : amount;
  }

  private String name(int option) {
    return problem.options().get(option);
  }
}
