package credal.formats.internal.meaning;

import credal.formats.internal.label.Summary;
import credal.formats.internal.shape.Line;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Leaves out a table of regrets that follows the payoffs, or alternates with them. */
final class RegretTable {
  /** Every size is tried, and only a table made by hand has such working. */
  private static final int MOST_LINES = 200;

  private RegretTable() {}

  static void leaveOut(Roles roles) {
    if (roles.options.size() <= MOST_LINES && roles.states.size() <= MOST_LINES) {
      leaveOut(roles, roles.states, WorkingLines.plain(roles.options), true);
      leaveOut(roles, roles.options, WorkingLines.plain(roles.states), false);
    }
  }

  private static void leaveOut(Roles roles, List<Line> all, List<Line> crossing, boolean states) {
    // The best payoffs may stand between the two.
    List<Line> lines =
        all.stream()
            .filter(line -> !WorkingLines.isNamed(line) || line.summaries().contains(Summary.OTHER))
            .toList();
    for (int size = lines.size() / 2; size > 1; size--) {
      for (boolean alternate : new boolean[] {false, true}) {
        int gap = alternate ? 1 : size;
        int[] firsts = IntStream.range(0, size).map(i -> alternate ? 2 * i : i).toArray();
        List<Line> payoffs = Arrays.stream(firsts).mapToObj(lines::get).toList();
        List<Line> regrets = Arrays.stream(firsts).mapToObj(i -> lines.get(i + gap)).toList();
        boolean free =
            regrets.stream()
                .allMatch(
                    line ->
                        line.isOpen()
                            && (!states || roles.probabilities.stream().allMatch(line::isEmptyAt)));
        if (free
            && (areRegrets(regrets, payoffs, crossing, states, 1)
                || areRegrets(regrets, payoffs, crossing, states, -1))) {
          roles.leaveOut(all, regrets, "holds regrets worked out from the payoffs");
          return;
        }
      }
    }
  }

  /** Takes a sign of 1 for gains, and of -1 for costs. */
  private static boolean areRegrets(
      List<Line> regrets, List<Line> payoffs, List<Line> crossing, boolean states, int sign) {
    boolean telling = false;
    for (int i = 0; i < payoffs.size(); i++) {
      Line line = payoffs.get(i);
      for (Line across : crossing) {
        DoubleStream rivals =
            states
                ? crossing.stream().mapToDouble(line::estimate)
                : payoffs.stream().mapToDouble(across::estimate);
        double[] range = rivals.map(payoff -> sign * payoff).sorted().toArray();
        double regret = range[range.length - 1] - sign * line.estimate(across);
        if (!(Math.abs(regrets.get(i).estimate(across) - regret) <= 1e-9 * regret)) {
          return false;
        }
        // A bet and its opposite are each other's regrets, where each pays 0 in turn.
        telling |= range[0] != 0 && range[range.length - 1] != 0 && regret > 0;
      }
    }
    return telling;
  }
}
