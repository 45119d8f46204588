package credal.solver.internal.belief;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A gamble that stores only the states where it is not zero, so that a bound on few states costs
 * only those. Immutable, and compared by identity: the two sides of an assessment share one.
 */
public final class SparseGamble {
  /** Its entries are at the first {@link #count} of these states, or at all states if null. */
  private final int @Nullable [] states;

  /** Null if every entry is 1. */
  private final double @Nullable [] values;

  private final int count;
  private final boolean prefix;

  private SparseGamble(
      int @Nullable [] states, double @Nullable [] values, int count, boolean prefix) {
    this.states = states;
    this.values = values;
    this.count = count;
    this.prefix = prefix;
  }

  /** Takes one number a state, and keeps the array. */
  public static SparseGamble of(double[] values) {
    return new SparseGamble(null, values, values.length, false);
  }

  /** Returns the indicator of these distinct states. */
  public static SparseGamble ofEvent(int... states) {
    return new SparseGamble(states, null, states.length, false);
  }

  /** Returns the indicator of the states from the start up to the end. */
  public static SparseGamble ofRange(int start, int end) {
    return ofEvent(IntStream.range(start, end).toArray());
  }

  /** Returns the indicator of the first states of a chain, an order that many gambles share. */
  public static SparseGamble ofPrefix(int[] chain, int length) {
    return new SparseGamble(chain, null, length, true);
  }

  public int count() {
    return count;
  }

  public int state(int entry) {
    return states == null ? entry : states[entry];
  }

  public double value(int entry) {
    return values == null ? 1 : values[entry];
  }

  public boolean isIndicator() {
    return values == null;
  }

  /** Returns the chain of which this is a prefix, if it is one. Do not change it. */
  public int @Nullable [] chain() {
    return prefix ? states : null;
  }

  /** Returns one number a state, if that is how it is stored. Do not change the array. */
  public double @Nullable [] dense() {
    return states == null ? values : null;
  }

  /** Writes the gamble into an array of zeros. */
  public void write(double[] out) {
    if (states == null) {
      System.arraycopy(requireNonNull(values), 0, out, 0, count);
    } else {
      for (int k = 0; k < count; k++) {
        out[states[k]] = value(k);
      }
    }
  }

  /** Returns a stated gamble on several copies of the states, given each state's copies in turn. */
  SparseGamble repeated(int copies, UnaryOperator<int[]> copied) {
    if (states != null) {
      return new SparseGamble(copied.apply(states), null, count * copies, prefix);
    }
    return of(IntStream.range(0, count * copies).mapToDouble(s -> value(s % count)).toArray());
  }

  /** Returns the same gamble without its zeros, unless they are few. */
  public SparseGamble compressed() {
    double[] dense = dense();
    if (dense == null) {
      return this;
    }
    int nonzeros = 0;
    for (double value : dense) {
      nonzeros += value == 0 ? 0 : 1;
    }
    return 2 * nonzeros > count ? this : where(s -> true, nonzeros);
  }

  /** Returns the gamble that is this one on an event, and 0 elsewhere. */
  public SparseGamble within(int[] event) {
    BitSet members = new BitSet();
    for (int s : event) {
      members.set(s);
    }
    return where(members::get, Math.min(count, event.length));
  }

  private SparseGamble where(IntPredicate keeps, int most) {
    int[] keptStates = new int[most];
    double[] keptValues = new double[most];
    int kept = 0;
    boolean ones = true;
    for (int k = 0; k < count; k++) {
      if (value(k) != 0 && keeps.test(state(k))) {
        ones &= value(k) == 1;
        keptStates[kept] = state(k);
        keptValues[kept++] = value(k);
      }
    }
    return new SparseGamble(keptStates, ones ? null : keptValues, kept, false);
  }
}
