package credal.solver.internal.belief;

import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A polytope with few vertices that holds a credal set, and so gives floors with no program. */
public final class Enclosure {
  /** Covers the rounding of a sum over the states, and of the vertices. */
  private static final double ERROR = 1e-12;

  /** With more states, the simplex is too loose to be worth its products. */
  private static final int MOST_STATES = 32;

  /** For each state, its probability at each vertex. */
  private final double[][] vertices;

  /** Takes each state's probabilities at the vertices, of which so many count. */
  public Enclosure(double[][] byState, int count) {
    vertices = new double[byState.length][];
    for (int s = 0; s < vertices.length; s++) {
      // A repeated vertex fills the last vector.
      vertices[s] = Arrays.copyOf(byState[s], Kernels.padded(count));
      Arrays.fill(vertices[s], count, vertices[s].length, byState[s][0]);
    }
  }

  /**
   * Returns the simplex that each state's lower probability leaves, if it is worth its programs.
   */
  public static @Nullable Enclosure ofLowerProbabilities(CredalSet set, int questions) {
    int states = set.centre().length;
    if (states > MOST_STATES || questions < 128 * states) {
      return null;
    }
    double[] least = new double[states];
    for (int s = 0; s < states; s++) {
      double[] indicator = new double[states];
      indicator[s] = 1;
      set.minimise(indicator, CredalSet.NO_THRESHOLD);
      least[s] = Math.max(0, set.floor() - ERROR);
    }
    double spare = 1 - Accurate.sum(least);
    double[][] vertices = Kernels.table(states, states);
    for (int s = 0; s < states; s++) {
      Arrays.fill(vertices[s], least[s]);
      vertices[s][s] += spare;
    }
    return new Enclosure(vertices, states);
  }

  /** Tells whether g - f is above the bar at every vertex, for g and f of at most this size. */
  public boolean leads(double[] g, double[] f, double bar, double size) {
    return Kernels.FASTEST.leadsInEachColumn(g, f, vertices, bar + ERROR * size);
  }
}
