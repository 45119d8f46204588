package credal.solver.internal.advice;

import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Set covering by branch and bound, against only the rivals that have proved to matter. An option
 * covers a rival if its regret against it is under a bound.
 */
final class CoverSearch {
  private final PairRegrets regrets;
  private final Tally tally;
  private final BitSet known = new BitSet();

  /** For each known rival, every option's regret against it. */
  private final List<double[]> columns = new ArrayList<>();

  private long stepsLeft;

  CoverSearch(PairRegrets regrets) {
    this.regrets = regrets;
    tally = regrets.set.tally();
  }

  void addRival(int rival) {
    if (!known.get(rival)) {
      known.set(rival);
      tally.budget.reserveTable(1, regrets.count());
      double[] column = new double[regrets.count()];
      Arrays.setAll(column, option -> regrets.of(option, rival));
      columns.add(column);
    }
  }

  void allow(long steps) {
    stepsLeft = steps;
  }

  /** Tells whether the steps ran out, so that finding no list proves nothing. */
  boolean gaveUp() {
    return stepsLeft < 0;
  }

  /** Returns a list's regret against the known rivals. */
  double regretOf(int[] list) {
    double regret = 0;
    for (double[] column : columns) {
      regret = Math.max(regret, Arrays.stream(list).mapToDouble(f -> column[f]).min().orElse(0));
    }
    return regret;
  }

  /** Looks for a list of at most this length that covers every known rival. */
  Optional<int[]> find(int length, double bound) {
    List<BitSet> coverers = new ArrayList<>();
    for (double[] column : columns) {
      BitSet options = new BitSet(column.length);
      for (int option = 0; option < column.length; option++) {
        options.set(option, column[option] < bound);
      }
      coverers.add(options);
      spend(column.length);
    }
    coverers.sort(Comparator.comparingInt(BitSet::cardinality));
    BitSet allowed = new BitSet();
    allowed.set(0, regrets.count());
    List<Integer> list = new ArrayList<>();
    return cover(coverers, allowed, length, list)
        ? Optional.of(improved(list.stream().mapToInt(option -> option).toArray()))
        : Optional.empty();
  }

  /** Some option must cover the hardest rival. One that has been tried is not tried again below. */
  private boolean cover(List<BitSet> uncovered, BitSet allowed, int room, List<Integer> list) {
    if (uncovered.isEmpty()) {
      return true;
    }
    BitSet choices = (BitSet) allowed.clone();
    for (int i = 0; i < (room == 1 ? uncovered.size() : 1) && !choices.isEmpty(); i++) {
      choices.and(uncovered.get(i));
    }
    if (choices.isEmpty()) {
      return false;
    }
    BitSet untried = (BitSet) allowed.clone();
    List<BitSet> rest = new ArrayList<>(uncovered.size());
    for (int f = choices.nextSetBit(0); f >= 0 && !gaveUp(); f = choices.nextSetBit(f + 1)) {
      spend(uncovered.size());
      untried.clear(f);
      rest.clear();
      for (BitSet coverers : uncovered) {
        if (!coverers.get(f)) {
          rest.add(coverers);
        }
      }
      if (cover(rest, untried, room - 1, list)) {
        list.add(f);
        return true;
      }
    }
    return false;
  }

  /** Swaps one member at a time for the best in its place, while that lowers the regret. */
  int[] improved(int[] list) {
    int unchanged = 0;
    for (int place = 0; unchanged < list.length && !gaveUp(); place = (place + 1) % list.length) {
      double[] regret = regretsWithEachAt(place, list);
      int before = list[place];
      for (int option = 0; option < regret.length; option++) {
        list[place] = regret[option] < regret[list[place]] ? option : list[place];
      }
      unchanged = list[place] == before ? unchanged + 1 : 1;
    }
    return Arrays.stream(list).distinct().toArray();
  }

  private double[] regretsWithEachAt(int place, int[] list) {
    double[] regret = new double[regrets.count()];
    for (double[] column : columns) {
      double others = Double.POSITIVE_INFINITY;
      for (int i = 0; i < list.length; i++) {
        others = i == place ? others : Math.min(others, column[list[i]]);
      }
      for (int option = 0; option < regret.length; option++) {
        regret[option] = Math.max(regret[option], Math.min(others, column[option]));
      }
      spend(regret.length);
    }
    return regret;
  }

  private void spend(int steps) {
    stepsLeft -= steps;
    tally.spend(steps);
  }
}
