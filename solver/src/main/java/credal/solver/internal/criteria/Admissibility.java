package credal.solver.internal.criteria;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.lp.simplex.FeasibilitySearch;
import credal.solver.internal.lp.simplex.SimplexSet;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * E-admissibility: looks for one distribution under which no rival leads the option. Only maximal
 * rivals matter, and a rival becomes a row of the program only when it is found to lead.
 */
public final class Admissibility {
  private static final Kernels KERNELS = Kernels.FASTEST;
  private static final int NONE = -1;

  private final UtilityTable options;
  private final SimplexSet set;
  private final FeasibilitySearch search;
  private final RivalTable rivals;
  private final double[] worth;
  private final double[] difference;

  /** The rivals, by position, that are rows so far. */
  private final int[] rows;

  private int rowCount;

  /** Whether a rival that is no row tied with the option at the last candidate. */
  private boolean metTie;

  private final Map<Integer, Double> mixture = new LinkedHashMap<>();

  public Admissibility(UtilityTable options, int[] maximal, SimplexSet set) {
    this.options = options;
    this.set = set;
    search = new FeasibilitySearch(set);
    rivals = new RivalTable(options, maximal, set.tally());
    worth = new double[Kernels.padded(maximal.length)];
    rows = new int[maximal.length];
    difference = new double[options.states()];
  }

  /** Returns the E-admissible options, given the maximal ones. */
  public static int[] of(
      UtilityTable options, int[] maximal, CredalSet set, Supplier<SimplexSet> programs) {
    Ranking central = new Ranking(options, maximal, set.centre());
    int[] best = central.best();
    if (best.length == central.order.length) {
      return maximal;
    }
    int[] distinct = Arrays.stream(central.order).sorted().toArray();
    // Threads share this without locking: an entry that one misses costs only a needless search.
    boolean[] seenBest = new boolean[options.count()];
    Arrays.stream(best).forEach(option -> seenBest[option] = true);
    return central.withEquals(
        new Verdicts(distinct)
            .decide(
                programs.get(),
                SimplexSet::fork,
                own -> {
                  Admissibility search = new Admissibility(options, distinct, own);
                  return position ->
                      seenBest[distinct[position]]
                          || search.isAdmissible(distinct[position], seenBest);
                }));
  }

  /** Also marks the options that tie with this one under the distribution that it finds. */
  private boolean isAdmissible(int option, boolean[] seenBest) {
    boolean admissible = isAdmissible(option);
    if (admissible && metTie) {
      set.tally().spend(16L * rivals.count() * difference.length);
      Ranking ranking = new Ranking(options, rivals.members, search.confirmed());
      Arrays.stream(ranking.best()).forEach(best -> seenBest[best] = true);
    }
    return admissible;
  }

  public boolean isAdmissible(int option) {
    for (int method = 0; method < search.methods(); method++) {
      search.reset(method);
      if (!requireLeaders(option)) {
        mix(search.blame());
        if (isBeatenByMixture(option)) {
          return false;
        }
      } else if (search.confirm() && isBestAtCandidate(option)) {
        return true;
      }
    }
    return settleExactly(option);
  }

  /**
   * Adds a row for each rival that is found to lead, and returns false if they seem to conflict.
   */
  private boolean requireLeaders(int option) {
    rowCount = 0;
    for (int rival = nextLeader(option); rival != NONE; rival = nextLeader(option)) {
      rows[rowCount++] = rival;
      // Asking for half the threshold leaves the other half for rounding.
      double threshold = options.difference(rivals.option(rival), option, difference);
      if (!search.require(difference, threshold / 2)) {
        return false;
      }
    }
    return true;
  }

  /** After an option was kept, returns the base's weights under which it is best. */
  public double[] weights() {
    return search.weights();
  }

  /** After an option was dropped, returns the options that beat it together, with their shares. */
  public Map<Integer, Double> mixture() {
    return mixture;
  }

  /** Writes the mixture less the option, and returns the mixture of their thresholds. */
  public double mixtureLess(int option, double[] out) {
    Arrays.fill(out, 0);
    double threshold = 0;
    for (Map.Entry<Integer, Double> share : mixture.entrySet()) {
      threshold += share.getValue() * options.difference(share.getKey(), option, difference);
      KERNELS.addScaled(share.getValue(), difference, out, out.length);
    }
    return threshold;
  }

  /** Returns the position of the rival, not yet a row, that leads most at the candidate. */
  private int nextLeader(int option) {
    double[] candidate = search.candidate();
    double own = weigh(candidate, option);
    for (int i = 0; i < rowCount; i++) {
      worth[rows[i]] = Double.NEGATIVE_INFINITY;
    }
    int best = 0;
    for (int r = 1; r < rivals.count(); r++) {
      best = worth[r] > worth[best] ? r : best;
    }
    metTie = false;
    // The best comes first, and the rest only if it turns out to tie.
    for (int k = 0; k < rivals.count() && worth[best] > own; k++) {
      int r = k == 0 ? best : k == best ? 0 : k;
      if (worth[r] > own && rivals.option(r) != option) {
        set.tally().spend(difference.length);
        double threshold = options.difference(rivals.option(r), option, difference);
        if (KERNELS.dot(candidate, difference, difference.length) > threshold / 2) {
          return r;
        }
        metTie = true;
      }
    }
    return NONE;
  }

  /** Works out what each rival is worth at most, and returns what the option is worth at least. */
  private double weigh(double[] distribution, int option) {
    rivals.expectations(distribution, worth);
    double own = KERNELS.dot(distribution, options.utilities(option), distribution.length);
    return own - rivals.caution(option);
  }

  private boolean isBestAtCandidate(int option) {
    double[] candidate = search.candidate();
    double own = weigh(candidate, option);
    for (int r = 0; r < rivals.count(); r++) {
      if (worth[r] > own) {
        double threshold = options.difference(rivals.option(r), option, difference);
        double doubt = 2 * search.error() * KERNELS.size(difference);
        if (KERNELS.dot(candidate, difference, difference.length) + doubt > threshold) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isBeatenByMixture(int option) {
    double[] gamble = new double[difference.length];
    double threshold = mixtureLess(option, gamble);
    return !mixture.isEmpty() && set.exceeds(gamble, threshold);
  }

  private boolean settleExactly(int option) {
    Optional<double[]> blame =
        search.settleExactly(
            rivals.count(), (r, gamble) -> options.difference(rivals.option(r), option, gamble));
    Arrays.setAll(rows, r -> r);
    blame.ifPresent(this::mix);
    return blame.isEmpty();
  }

  private void mix(double[] rowWeights) {
    mixture.clear();
    double total = Accurate.sum(rowWeights);
    for (int i = 0; i < rowWeights.length; i++) {
      if (rowWeights[i] / total > 0) {
        mixture.put(rivals.option(rows[i]), rowWeights[i] / total);
      }
    }
  }
}
