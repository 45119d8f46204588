package credal.solver.internal.maximality;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.options.Options;

/** Compares two options by one linear program. */
final class PairComparison {
  private final Options options;
  private final CredalSet set;
  private final double[] difference;

  PairComparison(Options options, CredalSet set) {
    this.options = options;
    this.set = set;
    difference = new double[options.states()];
  }

  boolean dominates(int g, int f) {
    set.tally().comparisons++;
    return set.exceeds(difference, options.difference(g, f, difference));
  }
}
