package credal.solver.internal.choice;

import credal.solver.internal.math.Accurate;
import credal.solver.internal.math.Kernels;
import credal.solver.internal.options.Options;
import credal.solver.internal.options.Verdicts;
import credal.solver.internal.simplex.FeasibilitySearch;
import credal.solver.internal.simplex.SimplexSet;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * E-admissibility: looks for one distribution under which no rival leads the option. Only maximal
 * rivals matter, and a rival becomes a row of the program only when it is found to lead.
 */
public final class Admissibility {
  private static final Kernels KERNELS = Kernels.FASTEST;
  private static final int NONE = -1;

  private final Options options;
  private final SimplexSet set;
  private final FeasibilitySearch search;
  private final RivalTable rivals;
  private final double[] worth;
  private final double[] difference;

  /** The rivals, by position, that are rows so far. */
  private final int[] rows;

  private int rowCount;
  private final Map<Integer, Double> mixture = new LinkedHashMap<>();

  public Admissibility(Options options, int[] maximal, SimplexSet set) {
    this.options = options;
    this.set = set;
    search = new FeasibilitySearch(set);
    rivals = new RivalTable(options, maximal, set.tally());
    worth = new double[Kernels.padded(maximal.length)];
    rows = new int[maximal.length];
    difference = new double[options.states()];
  }

  /** Returns the E-admissible options, given the maximal ones. */
  public static int[] of(Options options, int[] maximal, SimplexSet set) {
    return new Verdicts(maximal)
        .decide(
            set,
            SimplexSet::fork,
            own -> {
              Admissibility search = new Admissibility(options, maximal, own);
              return position -> search.isAdmissible(maximal[position]);
            });
  }

  public boolean isAdmissible(int option) {
    search.reset();
    rowCount = 0;
    for (int rival = nextLeader(option); rival != NONE; rival = nextLeader(option)) {
      rows[rowCount++] = rival;
      // Asking for half the threshold leaves the other half for rounding.
      double threshold = options.difference(rivals.option(rival), option, difference);
      if (!search.require(difference, threshold / 2)) {
        mix(search.blame());
        return !isBeatenByMixture(option) && settleExactly(option);
      }
    }
    return (search.confirm() && isBestAtCandidate(option)) || settleExactly(option);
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
    while (true) {
      int best = 0;
      for (int r = 1; r < rivals.count(); r++) {
        best = worth[r] > worth[best] ? r : best;
      }
      if (!(worth[best] > own)) {
        return NONE;
      }
      set.tally().spend(rivals.count() + (long) difference.length);
      double threshold = options.difference(rivals.option(best), option, difference);
      if (KERNELS.dot(candidate, difference, difference.length) > threshold / 2) {
        return best;
      }
      worth[best] = Double.NEGATIVE_INFINITY;
    }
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
