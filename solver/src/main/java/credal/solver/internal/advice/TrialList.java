package credal.solver.internal.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A list of options that can grow, and its true regret. A rival is compared with further members
 * only while it may be the worst.
 */
final class TrialList {
  private final PairRegrets regrets;
  private final List<Integer> members = new ArrayList<>();

  /** For each rival: how many members it has met, which of them answers it best, and how well. */
  private final int[] met;

  private final int[] answer;
  private final double[] lead;
  private final PriorityQueue<Integer> rivals;

  TrialList(PairRegrets regrets, int... first) {
    this.regrets = regrets;
    met = new int[regrets.count()];
    answer = new int[met.length];
    double[] leads = new double[met.length];
    Arrays.fill(leads, Double.POSITIVE_INFINITY);
    lead = leads;
    rivals =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(rival -> -leads[rival]).thenComparing(r -> r));
    for (int rival = 0; rival < met.length; rival++) {
      rivals.add(rival);
    }
    Arrays.stream(first).forEach(members::add);
  }

  int[] members() {
    return members.stream().mapToInt(member -> member).toArray();
  }

  /** Adds the worst rival, again and again, until the list is this long or leaves no regret. */
  TrialList grownTo(int length) {
    while (members.size() < length && regret() > 0) {
      members.add(worstRival());
    }
    return this;
  }

  double regret() {
    return lead[worstRival()];
  }

  double reportedRegret() {
    int rival = worstRival();
    return regrets.reported(answer[rival], rival, regrets.set);
  }

  int worstRival() {
    while (met[rivals.element()] < members.size()) {
      regrets.set.tally().spend(1);
      int rival = rivals.remove();
      int member = members.get(met[rival]++);
      double regret = regrets.of(member, rival);
      if (regret < lead[rival]) {
        lead[rival] = regret;
        answer[rival] = member;
      }
      rivals.add(rival);
    }
    return rivals.element();
  }
}
