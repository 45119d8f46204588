package credal.solver.internal.maximality;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.math.FloatKernels;
import credal.solver.internal.math.Kernels;
import credal.solver.internal.options.Options;
import credal.solver.internal.options.Verdicts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Our own algorithm for maximality. It goes from the best central expectation to the worst, so only
 * options already found maximal can be needed as rivals. A distribution that clears an option of
 * one rival is a witness, which is then tried on the other rivals, and on later options.
 */
public final class WitnessSearch {
  private static final Kernels KERNELS = Kernels.FASTEST;

  private final Options options;
  private final int[] ranked;
  private final Verdicts verdicts;
  private final CredalSet set;
  private final WitnessPool pool;
  private final double[] difference;
  private double @Nullable [] lastWitness;

  /** Every position before this has its verdict, and this many of them are rivals. */
  private int settled;

  private int settledRivals;

  private WitnessSearch(Options options, int[] ranked, Verdicts verdicts, CredalSet set) {
    this.options = options;
    this.ranked = ranked;
    this.verdicts = verdicts;
    this.set = set;
    pool = new WitnessPool(options, set.tally());
    difference = new double[options.states()];
  }

  /** Returns the maximal options among the candidates. */
  public static int[] maximal(Options options, int[] candidates, CredalSet set) {
    int[] ranked = options.ranked(contenders(options, candidates, set), set.centre());
    Verdicts verdicts = new Verdicts(ranked);
    return verdicts.decide(
        set, CredalSet::fork, own -> new WitnessSearch(options, ranked, verdicts, own)::isMaximal);
  }

  /** Drops the options that the best one beats in every state, which then need no sorting. */
  private static int[] contenders(Options options, int[] candidates, CredalSet set) {
    int best = options.best(candidates, set.centre());
    int[] contenders = new int[candidates.length];
    int count = 0;
    for (int option : candidates) {
      contenders[count] = option;
      count += options.beatsEverywhere(best, option) ? 0 : 1;
    }
    set.tally().comparisons += candidates.length - count;
    set.tally().spend(2L * candidates.length * options.states());
    return Arrays.copyOf(contenders, count);
  }

  private boolean isMaximal(int position) {
    int option = ranked[position];
    gatherRivals(position);
    pool.openAll(option);
    for (int rival = pool.nextOpen(); rival != FloatKernels.NONE; rival = pool.nextOpen()) {
      set.tally().comparisons++;
      double threshold = options.difference(rival, option, difference);
      if (isClearedByLastWitness(threshold)) {
        pool.skip();
      } else if (KERNELS.min(difference, difference.length) > threshold
          || set.exceeds(difference, threshold)) {
        return false;
      } else {
        lastWitness = set.witness().clone();
        pool.clear(lastWitness);
      }
    }
    return true;
  }

  /** Settles the ties and tiny leads that are too fine for the pool. */
  private boolean isClearedByLastWitness(double threshold) {
    if (lastWitness == null) {
      return false;
    }
    set.tally().spend(difference.length);
    double lead = KERNELS.dot(lastWitness, difference, difference.length);
    double error = 3 * CredalSet.WITNESS_ERROR + difference.length * Kernels.ULP;
    return lead <= threshold && lead + error * KERNELS.size(difference) <= threshold;
  }

  /** An option that another thread is still judging counts as a rival, for this option only. */
  private void gatherRivals(int position) {
    pool.truncateRivals(settledRivals);
    for (int earlier = settled; earlier < position; earlier++) {
      boolean dropped = verdicts.isDropped(earlier);
      if (!dropped) {
        pool.addRival(ranked[earlier]);
      }
      if (earlier == settled && (dropped || verdicts.isKept(earlier))) {
        settled++;
        settledRivals = pool.rivalCount();
      }
    }
  }
}
