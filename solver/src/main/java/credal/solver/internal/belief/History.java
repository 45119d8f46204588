package credal.solver.internal.belief;

import java.util.ArrayList;
import java.util.List;

/**
 * A run of chance outcomes from the root of a chance tree, with the draws that may come next. Those
 * with no draw are the <em>leaves</em>, which serve as states. Do not change it once numbered.
 */
public final class History {
  public final List<Draw> draws = new ArrayList<>(0);

  /** The leaves from here on are the states from this one up to the end. */
  public int start;

  public int end;

  /** Numbers the leaves from a state on, and returns the next state. */
  int number(int first) {
    start = first;
    end = draws.isEmpty() ? first + 1 : first;
    for (Draw draw : draws) {
      for (History outcome : draw.outcomes) {
        end = outcome.number(end);
      }
    }
    return end;
  }

  /** Returns a draw's chance in the made-up lottery that picks one of this history's draws. */
  public double share(Draw draw) {
    return (double) (draw.end() - draw.start()) / (end - start);
  }
}
