package credal.solver.internal.belief;

import java.util.Arrays;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A belief function: each weight is probability on one state of one focal event. */
class FocalBase extends Base {
  /** Each weight's state, or null if the one focal event is all states in order. */
  private final int @Nullable [] members;

  FocalBase(int states, int @Nullable [] members, int[] blockStarts, double[] masses) {
    super(states, blockStarts, masses);
    this.members = members;
  }

  @Override
  public void distribution(double[] weights, double[] out) {
    if (members == null) {
      System.arraycopy(weights, 0, out, 0, weights.length);
      return;
    }
    Arrays.fill(out, 0);
    for (int j = 0; j < weights(); j++) {
      out[state(j)] += weights[j];
    }
  }

  @Override
  public void costs(double[] gamble, double[] out) {
    for (int j = 0; j < weights(); j++) {
      out[j] = gamble[state(j)];
    }
  }

  @Override
  public BigFraction[] costs(BigFraction[] gamble) {
    BigFraction[] costs = new BigFraction[weights()];
    Arrays.setAll(costs, j -> gamble[state(j)]);
    return costs;
  }

  @Override
  public boolean isVacuous() {
    return members == null;
  }

  @Override
  public boolean weighsStates() {
    return true;
  }

  @Override
  public double @Nullable [] floors() {
    return members == null ? new double[states()] : null;
  }

  @Override
  public void forEachEntry(EntryConsumer action) {
    for (int j = 0; j < weights(); j++) {
      action.accept(state(j), j, 1);
    }
  }

  private int state(int weight) {
    return members == null ? weight : members[weight];
  }
}
