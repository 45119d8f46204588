package credal.solver.internal.belief;

import credal.solver.internal.support.Accurate;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The distributions that constraints then cut down: a linear map from non-negative weights, which
 * come in blocks that each add up to a fixed mass. Immutable.
 */
public abstract class Base {
  private final int states;
  private final int[] blockStarts;
  private final double[] masses;

  Base(int states, int[] blockStarts, double[] masses) {
    this.states = states;
    this.blockStarts = blockStarts;
    this.masses = masses;
  }

  /** Every distribution: the weights are the probabilities. */
  public static Base vacuous(int states) {
    return new FocalBase(states, null, new int[] {0, states}, new double[] {1});
  }

  /** Every distribution over so many copies of the states, one after the other. */
  static Base copiesOf(int states, int copies) {
    return copies == 1 ? vacuous(states) : new CopiedBase(states, copies);
  }

  /** Each mass is shared out within its event. */
  public static Base masses(int states, int[][] events, double[] masses) {
    int[] starts = new int[events.length + 1];
    for (int block = 0; block < events.length; block++) {
      starts[block + 1] = starts[block] + events[block].length;
    }
    int[] members = Arrays.stream(events).flatMapToInt(Arrays::stream).toArray();
    return new FocalBase(states, members, starts, masses);
  }

  /** The fixed probabilities, plus a share that may go anywhere. */
  public static Base contaminated(double[] fixed, double share) {
    return new ContaminatedBase(fixed, share);
  }

  /** All mixtures of the distributions. */
  public static Base listed(double[][] distributions) {
    return new ListedBase(distributions);
  }

  /** Writes the distribution that these weights make. */
  public abstract void distribution(double[] weights, double[] out);

  /** Writes the same on the user's states, with any copies added together. */
  public void marginal(double[] weights, double[] out) {
    distribution(weights, out);
  }

  /** Returns how many states the user has. Any further ones are copies of those. */
  public int usersStates() {
    return states;
  }

  /** Returns constraints on the user's states as constraints on all states. */
  List<Constraint> onEachCopy(List<Constraint> constraints) {
    return constraints;
  }

  /** Repeats what an array has for the user's states on each further copy. */
  public final void fillCopies(Object array) {
    for (int first = usersStates(); first < states; first += usersStates()) {
      System.arraycopy(array, 0, array, first, usersStates());
    }
  }

  /** Writes what a unit of each weight adds to the gamble's expectation. */
  public abstract void costs(double[] gamble, double[] out);

  /** Returns the same in exact arithmetic. */
  public abstract BigFraction[] costs(BigFraction[] gamble);

  /** Tells whether the weights are the probabilities themselves. */
  public boolean isVacuous() {
    return false;
  }

  /** Tells whether each weight belongs to one state, which can lose it and leave the others. */
  public boolean weighsStates() {
    return false;
  }

  /** Returns the least probability of each state, if the base asks for nothing more. */
  public double @Nullable [] floors() {
    return null;
  }

  /** Lists the map's entries, for a base that has no {@link #floors}. */
  public void forEachEntry(EntryConsumer action) {
    throw new UnsupportedOperationException("this base is its floors");
  }

  /** Takes what a unit of one weight adds to one state's probability. */
  @FunctionalInterface
  public interface EntryConsumer {
    void accept(int state, int weight, double share);
  }

  /** Returns roughly how many operations the map takes. */
  public long mapSize() {
    return (long) states + weights();
  }

  public final int states() {
    return states;
  }

  public final int weights() {
    return blockStarts[masses.length];
  }

  public final int blocks() {
    return masses.length;
  }

  /** Returns the block's first weight; one block past the last gives the number of weights. */
  public final int blockStart(int block) {
    return blockStarts[block];
  }

  public final double mass(int block) {
    return masses[block];
  }

  /** Writes the weights of least total cost. */
  public final void cheapest(double[] costs, double[] weights) {
    Arrays.fill(weights, 0);
    for (int block = 0; block < masses.length; block++) {
      int best = blockStarts[block];
      for (int j = best + 1; j < blockStarts[block + 1]; j++) {
        best = costs[j] < costs[best] ? j : best;
      }
      weights[best] = masses[block];
    }
  }

  /** Rescales non-negative weights, block by block, so that they add up to {@code total}. */
  public final void rebalance(double[] weights, double total) {
    for (int block = 0; block < masses.length; block++) {
      int start = blockStarts[block];
      Accurate sum = new Accurate();
      for (int j = start; j < blockStarts[block + 1]; j++) {
        sum.add(weights[j]);
      }
      double mass = total * masses[block];
      if (sum.value() < Double.MIN_NORMAL) {
        weights[start] = mass;
        continue;
      }
      double factor = mass / sum.value();
      for (int j = start; j < blockStarts[block + 1]; j++) {
        weights[j] *= factor;
      }
    }
  }
}
