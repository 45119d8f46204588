package credal.solver.internal.advice;

import credal.solver.Shortlist;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.input.InputChecker;
import credal.solver.internal.support.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The maximin budgeted rule of Nakharutai, Destercke and Troffaes (2024), by constraint generation.
 * Each round looks for a list that does better than the best so far against the rivals met so far,
 * and then meets that list's worst rival. When there is no such list, the best is optimal.
 *
 * <p>Work is counted in rounds and steps, never in time, so the answer is always the same.
 */
public final class ShortlistSearch {
  /** Up to so many options and this length, the search is never cut off. */
  private static final int EXACT_OPTIONS = 50;

  private static final int EXACT_LENGTH = 5;

  /** What the length asked for may take. The shorter lengths share as much again. */
  private static final long STEPS = 30_000_000;

  private static final long MOST_PAIRS = 100_000;
  private static final long LEAST_PAIRS = 5_000;

  /** Between those two, the pairs allowed times the size of the belief. */
  private static final long PAIR_WORK = 10_000_000;

  /**
   * A list of one needs no search and at most two rounds an option, so this is enough for 1,000.
   */
  private static final long PAIRS_FOR_ONE = 2_001_000;

  private static final long LEAST_ROUNDS = 4;

  /** If every option may be listed, lengths past this are not worth their programs. */
  private static final int LONGEST_CURVE = 50;

  private final CheckedProblem problem;
  private final PairRegrets regrets;
  private final CoverSearch cover;
  private final int longest;
  private TrialList best;

  private ShortlistSearch(CheckedProblem problem, PairRegrets regrets) {
    this.problem = problem;
    this.regrets = regrets;
    regrets.set.tally().budget.reserveTable(12, regrets.count());
    cover = new CoverSearch(regrets);
    longest = Math.min(problem.shortlist(), regrets.count());
    best = new TrialList(regrets, 0);
  }

  public static Shortlist of(CheckedProblem problem, PairRegrets regrets) {
    return new ShortlistSearch(problem, regrets).search();
  }

  private Shortlist search() {
    List<Shortlist.LengthRegret> byLength = new ArrayList<>();
    int[] members = {};
    double least = Double.POSITIVE_INFINITY;
    boolean optimal = false;
    for (int length = 1; length <= longest && least > 0; length++) {
      if (length > LONGEST_CURVE && longest == regrets.count()) {
        byLength.add(new Shortlist.LengthRegret(longest, 0, true));
        return shortlist(Order.natural(longest), 0, true, byLength);
      }
      best.grownTo(length);
      optimal = improve(length);
      double regret = best.reportedRegret();
      if (regret < least) {
        least = regret;
        members = best.members();
      }
      byLength.add(new Shortlist.LengthRegret(length, least, optimal));
    }
    return shortlist(members, least, optimal, byLength);
  }

  /** Improves the best list, and tells whether it is optimal. */
  private boolean improve(int length) {
    boolean exact = length <= EXACT_LENGTH && regrets.count() <= EXACT_OPTIONS;
    int sharers = length == longest ? 1 : longest - 1;
    cover.allow(exact || length == 1 ? Long.MAX_VALUE : STEPS / sharers);
    long rounds = exact ? Long.MAX_VALUE : roundsAllowed() / sharers;
    TrialList tried = best;
    for (; rounds > 0 && best.regret() > 0; rounds--) {
      cover.addRival(tried.worstRival());
      Optional<int[]> found = nearBest().or(() -> cover.find(length, best.regret()));
      if (found.isEmpty()) {
        return !cover.gaveUp();
      }
      tried = new TrialList(regrets, found.get()).grownTo(length);
      best = tried.regret() < best.regret() ? tried : best;
    }
    return best.regret() == 0;
  }

  /** Swaps are tried first, as they find most better lists at far less cost than the search. */
  private Optional<int[]> nearBest() {
    int[] list = cover.improved(best.members());
    return cover.regretOf(list) < best.regret() ? Optional.of(list) : Optional.empty();
  }

  /** A round takes a few programs for each option. */
  private long roundsAllowed() {
    long size = (long) problem.belief().base().states() + problem.belief().stated().size();
    long pairs =
        longest == 1
            ? PAIRS_FOR_ONE
            : Math.max(LEAST_PAIRS, Math.min(MOST_PAIRS, PAIR_WORK / size));
    return Math.max(LEAST_ROUNDS, pairs / regrets.count());
  }

  private Shortlist shortlist(
      int[] members, double regret, boolean optimal, List<Shortlist.LengthRegret> byLength) {
    int[] options = Arrays.stream(members).map(i -> regrets.maximal[i]).sorted().toArray();
    return new Shortlist(
        InputChecker.namesOf(options, problem.options()), regret, optimal, List.copyOf(byLength));
  }
}
