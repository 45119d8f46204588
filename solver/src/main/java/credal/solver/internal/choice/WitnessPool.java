package credal.solver.internal.choice;

import credal.solver.internal.math.Combination;
import credal.solver.internal.math.Kernels;
import credal.solver.internal.work.Tally;
import java.util.Arrays;

/**
 * The rivals of one option that are still open, and the latest witnesses with what each rival is
 * worth under them. A witness under which the option is as good as a rival closes that rival.
 */
final class WitnessPool {
  static final int NONE = -1;
  private static final Kernels KERNELS = Kernels.FASTEST;

  private static final int FEWEST_SLOTS = 16;
  private static final int MOST_SLOTS = 128;
  private static final int MOST_PROBABILITIES = 1 << 15;
  private static final double CLOSED = Double.MAX_VALUE;

  private final Options options;
  private final Tally tally;
  private final Rivals rivals;
  private final int slots;
  private final Combination combination = new Combination();

  /** For each state, its probability under each witness. */
  private double[][] witnesses = new double[0][];

  /** Each rival's expectation under each witness, stored both ways round. */
  private final double[][] byWitness;

  private double[][] byRival = new double[0][];

  /** The option's own expectation under each witness. */
  private final double[] own;

  /** The option's best lead over each rival so far. A rival is open while this is negative. */
  private double[] leads = new double[0];

  private int filled;
  private int nextSlot;
  private int option = NONE;

  /** The position of the open rival that is furthest ahead. */
  private int furthest;

  WitnessPool(Options options, Tally tally) {
    this.options = options;
    this.tally = tally;
    rivals = new Rivals(options, tally);
    // More states mean more vertices worth keeping, until keeping them takes too much memory.
    int wanted = Math.max(FEWEST_SLOTS, Math.min(MOST_SLOTS, 2 * options.states()));
    slots = Kernels.padded(Math.min(wanted, 1 + MOST_PROBABILITIES / options.states()));
    byWitness = new double[slots][];
    own = new double[slots];
  }

  int rivalCount() {
    return rivals.count();
  }

  void addRival(int rival) {
    int position = rivals.count();
    rivals.add(rival);
    if (leads.length < rivals.capacity()) {
      tally.job.reserveTable(rivals.capacity() - leads.length, 2L * slots);
      leads = new double[rivals.capacity()];
      byRival = Arrays.copyOf(byRival, leads.length);
      for (int w = 0; w < filled; w++) {
        byWitness[w] = Arrays.copyOf(byWitness[w], leads.length);
      }
    }
    if (rival != option) {
      evaluate(rival);
    }
    if (byRival[position] == null) {
      byRival[position] = new double[slots];
    }
    double caution = 2 * rivals.caution(rival);
    for (int w = 0; w < filled; w++) {
      byRival[position][w] = own[w] + caution;
      byWitness[w][position] = own[w] + caution;
    }
  }

  void truncateRivals(int count) {
    rivals.truncate(count);
  }

  /** Turns to an option, with every rival open. */
  void openAll(int next) {
    evaluate(next);
    Arrays.fill(leads, 0, rivals.count(), -CLOSED);
    Arrays.fill(leads, rivals.count(), Kernels.padded(rivals.count()), CLOSED);
    furthest = 0;
    tally.spend(rivals.count() + (long) filled * options.states());
  }

  private void evaluate(int next) {
    option = next;
    if (filled > 0) {
      double[] utilities = options.utilities(next);
      Arrays.fill(own, 0, Kernels.padded(filled), -rivals.caution(next));
      for (int s = 0; s < utilities.length; s++) {
        combination.take(s, utilities[s]);
      }
      combination.addTo(witnesses, own, Kernels.padded(filled));
    }
  }

  /** Returns an open rival that no witness here can close, or NONE if all are closed. */
  int nextOpen() {
    while (rivals.count() > 0 && leads[furthest] < 0) {
      int best = filled == 0 ? NONE : KERNELS.leastDifference(byRival[furthest], own, filled);
      if (best == NONE || byRival[furthest][best] > own[best]) {
        return rivals.option(furthest);
      }
      close(best);
    }
    return NONE;
  }

  /** Closes the last rival returned, and any others that its witness clears. */
  void clear(double[] witness) {
    if (filled == 0) {
      tally.job.reserveTable(witness.length, slots);
      witnesses = Kernels.table(witness.length, slots);
    }
    int w = nextSlot;
    nextSlot = (w + 1) % slots;
    if (w == filled) {
      byWitness[filled++] = new double[leads.length];
    }
    for (int s = 0; s < witness.length; s++) {
      witnesses[s][w] = witness[s];
    }
    rivals.expectations(witness, byWitness[w]);
    for (int r = 0; r < rivals.count(); r++) {
      byRival[r][w] = byWitness[w][r];
    }
    own[w] =
        KERNELS.dot(witness, options.utilities(option), witness.length) - rivals.caution(option);
    close(w);
  }

  private void close(int w) {
    leads[furthest] = CLOSED;
    furthest = KERNELS.raise(leads, own[w], byWitness[w], Kernels.padded(rivals.count()));
  }
}
