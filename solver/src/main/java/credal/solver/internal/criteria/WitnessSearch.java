package credal.solver.internal.criteria;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.belief.Enclosure;
import credal.solver.internal.support.FloatKernels;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Tally;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Our own algorithm for maximality. It goes from the best central expectation to the worst, so only
 * options already found maximal can be needed as rivals. A distribution that clears an option of
 * one rival is a witness, which is then tried on the other rivals, and on later options.
 */
public final class WitnessSearch {
  private static final Kernels KERNELS = Kernels.FASTEST;

  /** So many ties at one witness are worth a sort that settles them all. */
  private static final int MANY_TIES = 32;

  /** With so many of both, a closed form's witness costs less to find than to keep in the pool. */
  private static final int MANY_STATES = 128;

  private static final int MANY_RIVALS = 32;

  private final UtilityTable options;
  private final Ranking ranking;
  private final Verdicts verdicts;
  private final @Nullable Enclosure enclosure;
  private final CredalSet set;
  private final WitnessPool pool;
  private final ProvenLeads leads;
  private final double[] difference;
  private double @Nullable [] lastWitness;
  private boolean rankedAtLastWitness;

  /** Maximal options come in runs, so this is a guess at the next verdict. */
  private boolean keptLast;

  /** The options known to be best under some witness, which makes them maximal. */
  private final BitSet seenBest = new BitSet();

  /** Every position before this has its verdict, and this many of them are rivals. */
  private int settled;

  private int settledRivals;

  private WitnessSearch(
      UtilityTable options,
      Ranking ranking,
      Verdicts verdicts,
      @Nullable Enclosure enclosure,
      CredalSet set) {
    this.options = options;
    this.ranking = ranking;
    this.verdicts = verdicts;
    this.enclosure = enclosure;
    this.set = set;
    pool = new WitnessPool(options, set.tally());
    leads = new ProvenLeads(options, set.tally());
    difference = new double[options.states()];
  }

  /** Returns the maximal options among the candidates. */
  public static int[] maximal(UtilityTable options, int[] candidates, CredalSet set) {
    int best = options.best(candidates, set.centre());
    int[] contenders = withoutBeaten(options, best, candidates, null, set.tally());
    Enclosure enclosure = set.enclosure(contenders.length);
    if (enclosure != null) {
      contenders = withoutBeaten(options, best, contenders, enclosure, set.tally());
    }
    if (contenders.length == 1) {
      return contenders;
    }
    Ranking ranking = new Ranking(options, contenders, set.centre());
    Verdicts verdicts = new Verdicts(ranking.order);
    return ranking.withEquals(
        verdicts.decide(
            set,
            CredalSet::fork,
            own -> new WitnessSearch(options, ranking, verdicts, enclosure, own)::judge));
  }

  /** Drops the options that one rival plainly beats, which then need no sorting. */
  private static int[] withoutBeaten(
      UtilityTable options,
      int rival,
      int[] candidates,
      @Nullable Enclosure enclosure,
      Tally tally) {
    int[] left = new int[candidates.length];
    int count = 0;
    for (int option : candidates) {
      left[count] = option;
      count += plainlyBeats(options, rival, option, enclosure) ? 0 : 1;
    }
    tally.comparisons += candidates.length - count;
    tally.spend(2L * candidates.length * options.states());
    return Arrays.copyOf(left, count);
  }

  /** Tells whether g beats f at each vertex of the enclosure, or with none in each state. */
  private static boolean plainlyBeats(
      UtilityTable options, int g, int f, @Nullable Enclosure enclosure) {
    double bar = options.greatestThreshold(g, f);
    return enclosure == null
        ? KERNELS.leastDifference(options.utilities(g), options.utilities(f)) > bar
        : enclosure.leads(
            options.utilities(g), options.utilities(f), bar, options.size(g) + options.size(f));
  }

  private boolean judge(int position) {
    keptLast = isMaximal(position);
    return keptLast;
  }

  private boolean isMaximal(int position) {
    int option = ranking.order[position];
    if (seenBest.get(option)) {
      return true;
    }
    if (leads.beat(option)) {
      return false;
    }
    int ahead = ranking.clearlyAhead(position);
    gatherRivals(ahead);
    pool.openAll(option);
    if (keptLast && set.hasDeepWitnesses()) {
      clearTogether(option);
    }
    for (int rival = pool.nextOpen(); rival != FloatKernels.NONE; rival = pool.nextOpen()) {
      set.tally().comparisons++;
      if (enclosure != null && plainlyBeats(options, rival, option, enclosure)) {
        return false;
      }
      double threshold = options.difference(rival, option, difference);
      if (isClearedByLastWitness(threshold)) {
        clearTies(option);
      } else if (KERNELS.min(difference, difference.length) > threshold) {
        return false;
      } else if (set.exceeds(difference, threshold)) {
        leads.add(rival, option, set.floor());
        return false;
      } else {
        lastWitness = set.witness().clone();
        rankedAtLastWitness = false;
        pool.clear(lastWitness);
        if (set.isClosedForm()
            && options.states() >= MANY_STATES
            && pool.rivalCount() >= MANY_RIVALS) {
          if (isBeatenByAny(pool.openRivals(), option)) {
            return false;
          }
          break;
        }
      }
    }
    return ahead == position
        || !ranking.anyLevelRival(
            position,
            rival -> set.exceeds(difference, options.difference(rival, option, difference)));
  }

  /** Seeks witnesses against the open rivals' mean, for as long as each clears most of them. */
  private void clearTogether(int option) {
    int most = Integer.MAX_VALUE;
    while (pool.nextOpen() != FloatKernels.NONE) {
      int[] open = pool.openRivals();
      if (open.length < 2 || open.length > most || set.exceeds(meanLead(open, option), 0)) {
        return;
      }
      pool.add(set.witness());
      most = open.length / 4;
    }
  }

  /** Starts with the distribution that favours the option most against these rivals together. */
  private boolean isBeatenByAny(int[] rivals, int option) {
    int open = rivals.length;
    if (open > 2) {
      set.minimise(meanLead(rivals, option), CredalSet.NO_THRESHOLD);
      open = keepUncleared(rivals, 0, open, option);
    }
    while (open > 0) {
      set.tally().comparisons++;
      if (set.exceeds(difference, options.difference(rivals[0], option, difference))) {
        return true;
      }
      open = keepUncleared(rivals, 1, open, option);
    }
    return false;
  }

  /** Returns the mean of the first rivals, less the option. */
  private double[] meanLead(int[] rivals, int option) {
    Arrays.fill(difference, 0);
    int some = Math.min(rivals.length, MANY_RIVALS);
    for (int i = 0; i < some; i++) {
      KERNELS.addScaled(1.0 / some, options.utilities(rivals[i]), difference, difference.length);
    }
    KERNELS.addScaled(-1, options.utilities(option), difference, difference.length);
    return difference;
  }

  /**
   * Moves the rivals that may lead under the set's witness to the front, and returns their number.
   */
  private int keepUncleared(int[] rivals, int from, int to, int option) {
    double[] witness = set.witness();
    set.tally().spend((long) to * witness.length);
    double[][] rows = new double[to - from + 1][];
    Arrays.setAll(rows, k -> options.utilities(from + k < to ? rivals[from + k] : option));
    double[] worth = new double[rows.length];
    KERNELS.multiply(rows, rows.length, witness, witness.length, worth);
    int kept = 0;
    for (int i = from; i < to; i++) {
      double lead = worth[i - from] - worth[to - from];
      double rounding =
          witness.length * Kernels.ULP * (options.size(rivals[i]) + options.size(option));
      boolean cleared =
          lead < -rounding
              || (lead <= rounding
                  && isClearedBy(witness, options.difference(rivals[i], option, difference)));
      rivals[kept] = rivals[i];
      kept += cleared ? 0 : 1;
    }
    return kept;
  }

  private void clearTies(int option) {
    long before = set.tally().comparisons;
    pool.closeWhere(other -> isClearedOf(other, option));
    if (set.tally().comparisons - before > MANY_TIES && !rankedAtLastWitness) {
      rankedAtLastWitness = true;
      set.tally().spend(16L * ranking.order.length * difference.length);
      Arrays.stream(new Ranking(options, ranking.order, requireNonNull(lastWitness)).best())
          .forEach(seenBest::set);
    }
  }

  private boolean isClearedOf(int rival, int option) {
    boolean cleared = isClearedByLastWitness(options.difference(rival, option, difference));
    set.tally().comparisons += cleared ? 1 : 0;
    return cleared;
  }

  /** Settles the ties and tiny leads that are too fine for the pool. */
  private boolean isClearedByLastWitness(double threshold) {
    return lastWitness != null && isClearedBy(lastWitness, threshold);
  }

  private boolean isClearedBy(double[] witness, double threshold) {
    set.tally().spend(difference.length);
    double lead = KERNELS.dot(witness, difference, difference.length);
    double error = 3 * CredalSet.WITNESS_ERROR + difference.length * Kernels.ULP;
    return lead <= threshold && lead + error * KERNELS.size(difference) <= threshold;
  }

  /** An option that another thread is still judging counts as a rival, for this option only. */
  private void gatherRivals(int end) {
    pool.truncateRivals(settledRivals);
    for (int earlier = settled; earlier < end; earlier++) {
      boolean dropped = verdicts.isDropped(earlier);
      if (!dropped) {
        pool.addRival(ranking.order[earlier]);
      }
      if (earlier == settled && (dropped || verdicts.isKept(earlier))) {
        settled++;
        settledRivals = pool.rivalCount();
      }
    }
  }
}
