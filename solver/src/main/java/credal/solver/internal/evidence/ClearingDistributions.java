package credal.solver.internal.evidence;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.criteria.UtilityTable;
import credal.solver.internal.support.Kernels;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds distributions that between them clear a maximal option of every rival, reusing those filed
 * for other options. What clears it of a maximal rival also clears it of all that that one beats.
 */
final class ClearingDistributions {
  /** The engine that gave a verdict may have rounded a lead of just the threshold the other way. */
  static final double LEEWAY = 1e-13;

  /** Older distributions are not tried again, so that the search stays linear. */
  private static final int RECENT = 64;

  private final UtilityTable options;
  private final int[] rivals;
  private final CredalSet set;
  private final ExplanationBuilder builder;
  private final double[] difference;
  private final List<Filed> filed = new ArrayList<>();

  ClearingDistributions(
      UtilityTable options, int[] rivals, CredalSet set, ExplanationBuilder builder) {
    this.options = options;
    this.rivals = rivals;
    this.set = set;
    this.builder = builder;
    difference = new double[options.states()];
  }

  /** Returns the distributions' positions in the builder. */
  List<Integer> of(int option) {
    List<Filed> used = new ArrayList<>();
    for (int rival : rivals) {
      double threshold = options.difference(rival, option, difference);
      if (clearing(used, threshold) == null) {
        Filed known =
            clearing(filed.subList(Math.max(0, filed.size() - RECENT), filed.size()), threshold);
        used.add(known != null ? known : find(threshold));
      }
    }
    builder.reserveEntries(used.size());
    return used.stream().map(each -> each.position).distinct().toList();
  }

  private @Nullable Filed clearing(List<Filed> candidates, double threshold) {
    set.tally().spend((candidates.size() + 1L) * difference.length);
    double size = Kernels.FASTEST.size(difference);
    double bar = threshold - 3 * CredalSet.WITNESS_ERROR * size;
    for (Filed known : candidates) {
      if (Kernels.FASTEST.dot(known.distribution, difference, difference.length) <= bar) {
        return known;
      }
    }
    return null;
  }

  /** The optimum favours the option most, so it tends to clear other rivals too. */
  private Filed find(double threshold) {
    set.minimise(difference, CredalSet.NO_THRESHOLD);
    double bar = threshold + LEEWAY * Kernels.FASTEST.size(difference);
    if (set.ceiling() > bar && set.exceeds(difference, bar)) {
      throw new IllegalStateException("a rival beats a maximal option");
    }
    set.tally().budget.reserveTable(1, difference.length);
    Filed known = new Filed(set.witness().clone(), builder.distribution(set.weights()));
    filed.add(known);
    return known;
  }

  private static final class Filed {
    final double[] distribution;
    final int position;

    Filed(double[] distribution, int position) {
      this.distribution = distribution;
      this.position = position;
    }
  }
}
