package credal.solver.internal.lp.certificate;

import credal.solver.internal.belief.Enclosure;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Order;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lists the vertices of a polytope on few states, by the double description method: it cuts a
 * simplex by one constraint after another. Each bound is first moved out a little, by an amount of
 * its own. So the result holds the true polytope, and each of its vertices lies on no more planes
 * than it must.
 */
public final class VertexEnumeration {
  private static final int MOST_STATES = 6;
  private static final int MOST_VERTICES = 256;
  private static final double OUTSET = 1e-5;

  /** A vertex must be this near to its own planes, and this far from all others. */
  private static final double NEAR = 1e-14;

  private static final double FAR = 1e-8;

  private final double[][] rows;
  private final int states;

  private final int[] everyState;

  /** For each state, its probability at each vertex. */
  private final double[][] vertices;

  /** For each vertex, the planes that it lies on: states, then rows. */
  private long[] planes;

  private double[] slacks;
  private int count;

  private VertexEnumeration(double[][] rows, int states) {
    this.rows = rows;
    this.states = states;
    planes = new long[8 * states];
    slacks = new double[planes.length];
    vertices = Kernels.table(states, planes.length);
    everyState = Order.natural(states);
    for (count = 0; count < states; count++) {
      planes[count] = ((1L << states) - 1) ^ (1L << count);
      vertices[count][count] = 1;
      for (int s = 0; s < states; s++) {
        vertices[s][count] -= outset(s);
        vertices[count][count] += outset(s);
      }
    }
  }

  /** The number of vertices grows about twofold with each state, and the work as its square. */
  public static boolean isWorthwhile(Polytope polytope, int questions) {
    return polytope.isPlain()
        && polytope.states > 1
        && polytope.states <= MOST_STATES
        && polytope.states + polytope.rows() <= Long.SIZE
        && questions >= Math.max(16, 1 << (2 * polytope.states - 3));
  }

  /**
   * Takes rows of size near 1. Returns null if there are too many vertices, or they fail the check.
   */
  public static @Nullable Enclosure of(double[][] rows, int states) {
    VertexEnumeration listing = new VertexEnumeration(rows, states);
    for (int plane = states;
        plane < states + rows.length && listing.count <= MOST_VERTICES;
        plane++) {
      listing.cut(plane);
    }
    return listing.count > 0 && listing.count <= MOST_VERTICES && listing.isComplete()
        ? new Enclosure(listing.vertices, listing.count)
        : null;
  }

  private static double outset(int plane) {
    return OUTSET * (1 + ((plane * plane * 37 + plane * 11) & 127) / 128.0);
  }

  /** Writes each vertex's slack on one plane. */
  private void measure(int plane) {
    double outset = outset(plane);
    if (plane < states) {
      for (int v = 0; v < count; v++) {
        slacks[v] = outset + vertices[plane][v];
      }
    } else {
      int length = Kernels.padded(count);
      Arrays.fill(slacks, 0, length, outset);
      Kernels.FASTEST.combine(vertices, everyState, rows[plane - states], states, slacks, length);
    }
  }

  private boolean areNeighbours(int a, int b) {
    return Long.bitCount(planes[a] & planes[b]) == states - 2;
  }

  private void cut(int plane) {
    int old = count;
    measure(plane);
    for (int out = 0; out < old; out++) {
      for (int in = 0; slacks[out] < 0 && in < old; in++) {
        if (areNeighbours(in, out) && slacks[in] >= 0) {
          addBetween(in, out, plane);
        }
      }
    }
    for (int v = old - 1; v >= 0; v--) {
      if (slacks[v] < 0) {
        planes[v] = planes[--count];
        for (double[] state : vertices) {
          state[v] = state[count];
        }
      }
    }
  }

  private void addBetween(int in, int out, int plane) {
    if (count == planes.length) {
      planes = Arrays.copyOf(planes, 2 * count);
      slacks = Arrays.copyOf(slacks, 2 * count);
      Arrays.setAll(vertices, s -> Arrays.copyOf(vertices[s], planes.length));
    }
    double share = slacks[in] / (slacks[in] - slacks[out]);
    for (double[] state : vertices) {
      state[count] = state[in] + share * (state[out] - state[in]);
    }
    planes[count++] = (planes[in] & planes[out]) | (1L << plane);
  }

  /**
   * Checks the list against the rows. If each vertex has a neighbour off each of its planes, the
   * cone of those edges holds the polytope, so no gamble is lower anywhere than at its lowest
   * vertex.
   */
  private boolean isComplete() {
    for (int v = 0; v < count; v++) {
      long left = 0;
      for (int other = 0; other < count; other++) {
        left |= areNeighbours(v, other) ? planes[v] & ~planes[other] : 0;
      }
      if (left != planes[v]) {
        return false;
      }
    }
    for (int plane = 0; plane < states + rows.length; plane++) {
      measure(plane);
      for (int v = 0; v < count; v++) {
        if (!((planes[v] >>> plane & 1) == 1 ? Math.abs(slacks[v]) < NEAR : slacks[v] > FAR)) {
          return false;
        }
      }
    }
    return true;
  }
}
