package credal.solver.internal.belief;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Every distribution over several copies of the user's states. A gamble is the same on each copy.
 */
final class CopiedBase extends FocalBase {
  private final int each;
  private final int copies;

  CopiedBase(int states, int copies) {
    super(states * copies, null, new int[] {0, states * copies}, new double[] {1});
    each = states;
    this.copies = copies;
  }

  @Override
  public int usersStates() {
    return each;
  }

  @Override
  public void marginal(double[] weights, double[] out) {
    Arrays.fill(out, 0);
    for (int copy = 0; copy < copies; copy++) {
      for (int s = 0; s < each; s++) {
        out[s] += weights[copy * each + s];
      }
    }
  }

  /** What constraints share, such as a gamble or a chain, they still share afterwards. */
  @Override
  List<Constraint> onEachCopy(List<Constraint> constraints) {
    IdentityHashMap<int[], int[]> events = new IdentityHashMap<>();
    UnaryOperator<int[]> copied = states -> events.computeIfAbsent(states, this::copiesOfEach);
    Map<SparseGamble, SparseGamble> gambles = new HashMap<>();
    return constraints.stream()
        .map(
            constraint ->
                constraint.on(
                    gambles.computeIfAbsent(
                        constraint.gamble, gamble -> gamble.repeated(copies, copied)),
                    constraint.condition == null ? null : copied.apply(constraint.condition)))
        .toList();
  }

  private int[] copiesOfEach(int[] states) {
    return IntStream.range(0, states.length * copies)
        .map(k -> states[k / copies] + k % copies * each)
        .toArray();
  }
}
