package credal.solver.internal.criteria;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.support.ParallelLoop;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/**
 * Which options of a list are kept, as far as is known. Threads read it without locking: a verdict
 * is written once, and a stale "undecided" costs only a needless comparison.
 */
public final class Verdicts {
  private static final byte KEPT = 1;
  private static final byte DROPPED = 2;

  private final int[] options;
  private final byte[] verdicts;

  public Verdicts(int[] options) {
    this.options = options;
    verdicts = new byte[options.length];
  }

  public boolean isKept(int position) {
    return verdicts[position] == KEPT;
  }

  public boolean isDropped(int position) {
    return verdicts[position] == DROPPED;
  }

  /**
   * Judges each position in order, and returns the options kept, in the problem's order.
   *
   * @param judges makes each thread's judge from that thread's own credal set
   */
  public <S extends CredalSet> int[] decide(
      S set, UnaryOperator<S> fork, Function<S, IntPredicate> judges) {
    ParallelLoop.forEach(
        set.tally().budget,
        options.length,
        recording(judges.apply(set)),
        () -> recording(judges.apply(fork.apply(set))));
    BitSet kept = new BitSet();
    for (int position = 0; position < options.length; position++) {
      if (isKept(position)) {
        kept.set(options[position]);
      }
    }
    int[] inOrder = new int[kept.cardinality()];
    for (int i = 0, option = -1; i < inOrder.length; i++) {
      option = kept.nextSetBit(option + 1);
      inOrder[i] = option;
    }
    return inOrder;
  }

  private IntConsumer recording(IntPredicate judge) {
    return position -> verdicts[position] = judge.test(position) ? KEPT : DROPPED;
  }
}
