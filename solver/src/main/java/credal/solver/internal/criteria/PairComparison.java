package credal.solver.internal.criteria;

import credal.solver.internal.belief.CredalSet;

/** Compares two options by one linear program. */
final class PairComparison {
  private final UtilityTable options;
  private final CredalSet set;
  private final double[] difference;

  PairComparison(UtilityTable options, CredalSet set) {
    this.options = options;
    this.set = set;
    difference = new double[options.states()];
  }

  boolean dominates(int g, int f) {
    set.tally().comparisons++;
    return set.exceeds(difference, options.difference(g, f, difference));
  }
}
