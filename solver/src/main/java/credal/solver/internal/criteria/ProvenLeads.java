package credal.solver.internal.criteria;

import credal.solver.internal.support.Tally;

/**
 * The latest leads that programs have proved. If g leads h by m, it leads f by at least m plus the
 * least of h - f. Where options are steps along a scale, one program thus drops many neighbours.
 */
final class ProvenLeads {
  private static final int SLOTS = 4;

  /** With fewer states, a program costs little more than these tests. */
  private static final int FEWEST_STATES = 128;

  /** Covers the rounding of the differences, and of a closed form's floor. */
  private static final double ERROR = 1e-12;

  private final UtilityTable options;
  private final Tally tally;
  private final Lead[] leads = new Lead[SLOTS];
  private int count;
  private int next;

  ProvenLeads(UtilityTable options, Tally tally) {
    this.options = options;
    this.tally = tally;
  }

  /** Takes a proven floor on the lower expectation of the winner less the loser. */
  void add(int winner, int loser, double floor) {
    if (options.states() >= FEWEST_STATES) {
      leads[next] = new Lead(winner, loser, floor);
      next = (next + 1) % SLOTS;
      count = Math.min(SLOTS, count + 1);
    }
  }

  /** Tells whether it follows from one of them that an option is beaten. */
  boolean beat(int option) {
    for (int k = 0; k < count; k++) {
      if (leads[k].beats(option)) {
        tally.comparisons++;
        return true;
      }
    }
    return false;
  }

  private final class Lead {
    private final int winner;
    private final int loser;
    private final double floor;

    /** Where the last test failed, as the next probably will. */
    private int weakestState;

    Lead(int winner, int loser, double floor) {
      this.winner = winner;
      this.loser = loser;
      this.floor = floor;
    }

    boolean beats(int option) {
      double sizes = options.size(winner) + options.size(loser) + options.size(option);
      double bar = options.greatestThreshold(winner, option) + ERROR * sizes - floor;
      double[] h = options.utilities(loser);
      double[] f = options.utilities(option);
      if (!(h[weakestState] - f[weakestState] > bar)) {
        return false;
      }
      tally.spend(f.length);
      for (int s = 0; s < f.length; s++) {
        if (!(h[s] - f[s] > bar)) {
          weakestState = s;
          return false;
        }
      }
      return true;
    }
  }
}
