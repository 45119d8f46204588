package credal.solver;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.choice.Options;
import credal.solver.internal.math.Kernels;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds distributions that between them clear a maximal option of every rival, reusing those filed
 * for other options. What clears it of a maximal rival also clears it of all that that one beats.
 */
final class Alibis {
  /** The engine that gave a verdict may have rounded a lead of just the threshold the other way. */
  static final double LEEWAY = 1e-13;

  /** Older distributions are not tried again, so that the search stays linear. */
  private static final int RECENT = 64;

  private final Options options;
  private final int[] rivals;
  private final CredalSet set;
  private final Dossier dossier;
  private final double[] difference;
  private final List<Alibi> filed = new ArrayList<>();

  Alibis(Options options, int[] rivals, CredalSet set, Dossier dossier) {
    this.options = options;
    this.rivals = rivals;
    this.set = set;
    this.dossier = dossier;
    difference = new double[options.states()];
  }

  /** Returns the distributions' positions in the dossier. */
  List<Integer> of(int option) {
    List<Alibi> used = new ArrayList<>();
    for (int rival : rivals) {
      double threshold = options.difference(rival, option, difference);
      if (clearing(used, threshold) == null) {
        Alibi known =
            clearing(filed.subList(Math.max(0, filed.size() - RECENT), filed.size()), threshold);
        used.add(known != null ? known : find(threshold));
      }
    }
    dossier.reserveEntries(used.size());
    return used.stream().map(alibi -> alibi.position).distinct().toList();
  }

  private @Nullable Alibi clearing(List<Alibi> alibis, double threshold) {
    set.tally().spend((alibis.size() + 1L) * difference.length);
    double size = Kernels.FASTEST.size(difference);
    double bar = threshold - 3 * CredalSet.WITNESS_ERROR * size;
    for (Alibi alibi : alibis) {
      if (Kernels.FASTEST.dot(alibi.distribution, difference, difference.length) <= bar) {
        return alibi;
      }
    }
    return null;
  }

  /** The optimum favours the option most, so it tends to clear other rivals too. */
  private Alibi find(double threshold) {
    set.minimise(difference, CredalSet.NO_THRESHOLD);
    double bar = threshold + LEEWAY * Kernels.FASTEST.size(difference);
    if (set.ceiling() > bar && set.exceeds(difference, bar)) {
      throw new IllegalStateException("a rival beats a maximal option");
    }
    set.tally().job.reserveTable(1, difference.length);
    Alibi alibi = new Alibi(set.witness().clone(), dossier.distribution(set.weights()));
    filed.add(alibi);
    return alibi;
  }

  private static final class Alibi {
    final double[] distribution;
    final int position;

    Alibi(double[] distribution, int position) {
      this.distribution = distribution;
      this.position = position;
    }
  }
}
