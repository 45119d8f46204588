package credal.solver.internal.belief;

import credal.solver.internal.math.Accurate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A polytope with few vertices that holds a credal set, and so gives floors with no program. */
public final class Enclosure {
  /** Covers the rounding of a sum over the states, and of the vertices. */
  private static final double ERROR = 1e-12;

  /** With more states, the simplex is too loose to be worth its products. */
  private static final int MOST_STATES = 32;

  private final int states;

  /** One vertex after another. */
  private final double[] vertices;

  /** Keeps the array. */
  public Enclosure(int states, double[] vertices) {
    this.states = states;
    this.vertices = vertices;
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
    double[] vertices = new double[states * states];
    Arrays.setAll(vertices, k -> least[k % states] + (k % states == k / states ? spare : 0));
    return new Enclosure(states, vertices);
  }

  /** Tells whether g - f is above the bar at every vertex, for g and f of at most this size. */
  public boolean leads(double[] g, double[] f, double bar, double size) {
    double raised = bar + ERROR * size;
    for (int start = 0; start < vertices.length; start += states) {
      double lead = 0;
      for (int s = 0; s < states; s++) {
        lead += vertices[start + s] * (g[s] - f[s]);
      }
      if (!(lead > raised)) {
        return false;
      }
    }
    return true;
  }
}
