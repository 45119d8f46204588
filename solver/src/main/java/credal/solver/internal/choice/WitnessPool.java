package credal.solver.internal.choice;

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
  private static final int SLOTS = 32;

  private final Options options;
  private final Tally tally;
  private final Rivals rivals;
  private final double[][] witnesses = new double[SLOTS][];

  /** For each witness, each rival's expectation. */
  private final double[][] worth = new double[SLOTS][0];

  /** For each witness, the option's own expectation. */
  private final double[] own = new double[SLOTS];

  private int filled;
  private int nextSlot;
  private int option = NONE;
  private int[] open = new int[0];
  private int openCount;

  WitnessPool(Options options, Tally tally) {
    this.options = options;
    this.tally = tally;
    rivals = new Rivals(options, tally);
  }

  int rivalCount() {
    return rivals.count();
  }

  void addRival(int rival) {
    rivals.add(rival);
    if (open.length < rivals.capacity()) {
      tally.job.reserveTable(rivals.capacity() - open.length, SLOTS);
      open = new int[rivals.capacity()];
      Arrays.setAll(worth, w -> Arrays.copyOf(worth[w], w < filled ? open.length : 0));
    }
    if (rival != option) {
      evaluate(rival);
    }
    for (int w = 0; w < filled; w++) {
      worth[w][rivals.count() - 1] = own[w] + 2 * rivals.caution(rival);
    }
  }

  void truncateRivals(int count) {
    rivals.truncate(count);
  }

  /** Turns to an option, with every rival open. */
  void openAll(int next) {
    evaluate(next);
    openCount = rivals.count();
    for (int i = 0; i < openCount; i++) {
      open[i] = i;
    }
    tally.spend(openCount + (long) filled * options.states());
  }

  private void evaluate(int next) {
    option = next;
    for (int w = 0; w < filled; w++) {
      own[w] = ownWorth(witnesses[w]);
    }
  }

  private double ownWorth(double[] witness) {
    return KERNELS.dot(witness, options.utilities(option), witness.length) - rivals.caution(option);
  }

  /** Returns an open rival that no witness here can close, or NONE if all are closed. */
  int nextOpen() {
    while (openCount > 0) {
      int best = NONE;
      double bestLead = 0;
      for (int w = 0; w < filled; w++) {
        double lead = worth[w][open[0]] - own[w];
        if (lead <= bestLead) {
          best = w;
          bestLead = lead;
        }
      }
      if (best == NONE) {
        return rivals.option(open[0]);
      }
      close(best);
    }
    return NONE;
  }

  /** Closes the last rival returned, and any others that its witness clears. */
  void clear(double[] witness) {
    int w = nextSlot;
    nextSlot = (w + 1) % SLOTS;
    if (w == filled) {
      tally.job.reserveTable(1, witness.length);
      witnesses[w] = new double[witness.length];
      worth[w] = new double[open.length];
      filled++;
    }
    System.arraycopy(witness, 0, witnesses[w], 0, witness.length);
    rivals.expectations(witness, worth[w]);
    own[w] = ownWorth(witness);
    open[0] = open[--openCount];
    close(w);
  }

  /** Keeps the rivals that lead under a witness, and puts the furthest ahead first. */
  private void close(int w) {
    double[] values = worth[w];
    double bar = own[w];
    int kept = 0;
    for (int i = 0; i < openCount; i++) {
      int rival = open[i];
      open[kept] = rival;
      kept += values[rival] > bar ? 1 : 0;
    }
    openCount = kept;
    int furthest = 0;
    for (int i = 1; i < kept; i++) {
      furthest = values[open[i]] > values[open[furthest]] ? i : furthest;
    }
    int first = open[0];
    open[0] = open[furthest];
    open[furthest] = first;
  }
}
