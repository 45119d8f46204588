package credal.solver.internal.criteria;

import static credal.solver.internal.support.FloatKernels.NONE;

import credal.solver.internal.support.FloatKernels;
import credal.solver.internal.support.Order;
import credal.solver.internal.support.Tally;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The rivals of one option that are still open, and the latest witnesses with what each rival is
 * worth under them. A witness under which the option is surely as good as a rival closes that
 * rival. Single precision will do, since a doubt only leaves the rival open for a program.
 */
final class WitnessPool {
  private static final FloatKernels FLOATS = FloatKernels.FASTEST;
  private static final int FEWEST_SLOTS = 16;
  private static final int MOST_SLOTS = 128;
  private static final int MOST_PROBABILITIES = 1 << 16;

  private final Tally tally;
  private final int mostRivals;
  private final FloatUtilities rounded;
  private final int[] everyState;
  private final int slots;

  /** The states to which a new witness gives any probability, and what it gives them. */
  private final int[] support;

  private final float[] masses;

  /** For each state, its probability under each witness. */
  private float[][] witnesses = new float[0][];

  private int filled;
  private int nextSlot;

  private int[] rivals = new int[0];
  private int count;

  /** For each state, each rival's utility. */
  private final float[][] byState;

  private float[] cautions = new float[0];

  /** What each rival is worth at most under each witness, stored both ways round. */
  private final float[][] byWitness;

  private float[][] byRival = new float[0][];

  /** What the option is worth at least under each witness. */
  private final float[] own;

  private int option = NONE;

  /** The option that the rounded utilities and their worth are of at present. */
  private int loaded = NONE;

  /** Each rival's least lead over the option so far. The rival is closed once this is negative. */
  private float[] leads = new float[0];

  /** The position of the open rival that is furthest ahead. */
  private int furthest;

  WitnessPool(UtilityTable options, Tally tally) {
    this.tally = tally;
    int states = options.states();
    mostRivals = options.count();
    rounded = new FloatUtilities(options);
    everyState = Order.natural(states);
    support = new int[states];
    masses = new float[states];
    byState = new float[states][];
    Arrays.fill(byState, new float[0]);
    // More states mean more vertices worth keeping, until keeping them takes too much memory.
    int wanted = Math.max(FEWEST_SLOTS, Math.min(MOST_SLOTS, 4 * states));
    slots = FloatKernels.padded(Math.min(wanted, 1 + MOST_PROBABILITIES / states));
    byWitness = new float[slots][];
    own = new float[slots];
    // An empty slot, where a rival is worth 0, must close nothing.
    Arrays.fill(own, -1);
  }

  int rivalCount() {
    return count;
  }

  void addRival(int rival) {
    if (count == rivals.length) {
      grow(FloatKernels.padded(Math.min(mostRivals, Math.max(8, 4 * count))));
    }
    evaluate(rival);
    for (int s = 0; s < byState.length; s++) {
      byState[s][count] = rounded.utilities[s];
    }
    if (byRival[count] == null) {
      byRival[count] = new float[slots];
    }
    float[] worth = byRival[count];
    for (int w = 0; w < filled; w++) {
      worth[w] = own[w] + 2 * rounded.caution;
      byWitness[w][count] = worth[w];
    }
    cautions[count] = rounded.caution;
    rivals[count++] = rival;
  }

  private void grow(int capacity) {
    tally.budget.reserveTable(capacity - count, byState.length / 2 + slots + 2L);
    rivals = Arrays.copyOf(rivals, capacity);
    cautions = Arrays.copyOf(cautions, capacity);
    leads = new float[capacity];
    byRival = Arrays.copyOf(byRival, capacity);
    for (int s = 0; s < byState.length; s++) {
      byState[s] = Arrays.copyOf(byState[s], capacity);
    }
    for (int w = 0; w < filled; w++) {
      byWitness[w] = Arrays.copyOf(byWitness[w], capacity);
    }
  }

  /** Forgets all but the first few. */
  void truncateRivals(int length) {
    count = length;
  }

  /** Turns to an option, with every rival open. */
  void openAll(int next) {
    option = next;
    Arrays.fill(leads, 0, count, Float.MAX_VALUE);
    Arrays.fill(leads, count, FloatKernels.padded(count), -1);
    furthest = count == 0 ? NONE : 0;
    tally.spend(count + (long) filled * byState.length);
  }

  private void evaluate(int next) {
    if (next != loaded) {
      loaded = next;
      rounded.load(next);
      int length = FloatKernels.padded(filled);
      Arrays.fill(own, 0, length, -rounded.caution);
      FLOATS.combine(own, witnesses, everyState, rounded.utilities, witnesses.length, own, length);
    }
  }

  /** Returns an open rival that no witness here can close, or NONE if all are closed. */
  int nextOpen() {
    while (furthest != NONE) {
      int best = filled == 0 ? NONE : bestWitness();
      if (best == NONE) {
        return rivals[furthest];
      }
      leads[furthest] = -1;
      closeUnder(best);
    }
    return NONE;
  }

  private int bestWitness() {
    evaluate(option);
    return FLOATS.leadingDifference(own, byRival[furthest], FloatKernels.padded(filled));
  }

  /** Returns the rivals that are open, the furthest ahead first. */
  int[] openRivals() {
    int[] open = new int[count];
    double[] keys = new double[count];
    int size = 0;
    for (int r = 0; r < count; r++) {
      open[size] = rivals[r];
      keys[size] = leads[r];
      size += Float.floatToRawIntBits(leads[r]) >= 0 ? 1 : 0;
    }
    int[] order = Order.descending(Arrays.copyOf(keys, size));
    Arrays.setAll(order, k -> open[order[k]]);
    return order;
  }

  /** Closes the last rival returned, and any others that its witness clears. */
  void clear(double[] witness) {
    leads[furthest] = -1;
    add(witness);
  }

  /** Closes the rivals that a new witness clears. */
  void add(double[] witness) {
    evaluate(option);
    int w = takeSlot();
    int size = 0;
    for (int s = 0; s < witness.length; s++) {
      float mass = (float) witness[s];
      witnesses[s][w] = mass;
      support[size] = s;
      masses[size] = mass;
      size += mass > 0 ? 1 : 0;
    }
    tally.spend((long) count * size);
    float[] worth = byWitness[w];
    FLOATS.combine(cautions, byState, support, masses, size, worth, FloatKernels.padded(count));
    for (int r = 0; r < count; r++) {
      byRival[r][w] = worth[r];
    }
    float sum = -rounded.caution;
    for (int k = 0; k < size; k++) {
      sum += masses[k] * rounded.utilities[support[k]];
    }
    own[w] = sum;
    closeUnder(w);
  }

  /**
   * Closes the last rival returned, which needed no new witness, and the others that pass a test.
   */
  void closeWhere(IntPredicate cleared) {
    leads[furthest] = -1;
    furthest = NONE;
    for (int r = 0; r < count; r++) {
      // The sign is in the first bit, whatever the kernels have left of the rest.
      if (Float.floatToRawIntBits(leads[r]) >= 0 && cleared.test(rivals[r])) {
        leads[r] = -1;
      } else if (Float.floatToRawIntBits(leads[r]) >= 0
          && (furthest == NONE || leads[r] > leads[furthest])) {
        furthest = r;
      }
    }
  }

  private int takeSlot() {
    if (filled == 0) {
      tally.budget.reserveTable(byState.length, slots / 2);
      witnesses = FloatKernels.table(byState.length, slots);
    }
    int w = nextSlot;
    nextSlot = w + 1 == slots ? 0 : w + 1;
    if (w == filled) {
      byWitness[filled++] = new float[rivals.length];
    }
    return w;
  }

  private void closeUnder(int w) {
    furthest = FLOATS.lower(leads, byWitness[w], own[w], FloatKernels.padded(count));
  }
}
