package credal.solver.internal.belief;

import java.util.Arrays;

/** One event after one history: a chance node, or the nodes there that share a variable. */
public final class Draw {
  /** Its place among all the tree's draws. */
  public final int index;

  public final History[] outcomes;

  /** Each outcome's bounds before any loosening. Do not change them once the tree is checked. */
  public final double[] statedLower;

  public final double[] statedUpper;

  public Draw(int index, int count) {
    this.index = index;
    outcomes = new History[count];
    Arrays.setAll(outcomes, outcome -> new History());
    statedLower = new double[count];
    statedUpper = new double[count];
    Arrays.fill(statedUpper, 1);
  }

  public ProbabilityIntervals bounds(Loosening loosening) {
    return ProbabilityIntervals.of(statedLower, statedUpper, loosening);
  }

  public int start() {
    return outcomes[0].start;
  }

  public int end() {
    return outcomes[outcomes.length - 1].end;
  }

  /** One outcome of a draw. */
  public record Outcome(Draw draw, int position) {
    public History history() {
      return draw.outcomes[position];
    }
  }
}
