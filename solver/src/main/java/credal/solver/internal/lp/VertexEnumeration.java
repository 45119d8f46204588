package credal.solver.internal.lp;

import credal.solver.internal.belief.Enclosure;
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

  /** One vertex after another, and for each the planes that it lies on: states, then rows. */
  private double[] vertices;

  private long[] planes;
  private double[] slacks;
  private int count;

  private VertexEnumeration(double[][] rows, int states) {
    this.rows = rows;
    this.states = states;
    planes = new long[8 * states];
    slacks = new double[planes.length];
    vertices = new double[planes.length * states];
    for (count = 0; count < states; count++) {
      planes[count] = ((1L << states) - 1) ^ (1L << count);
      vertices[count * states + count] = 1;
      for (int s = 0; s < states; s++) {
        vertices[count * states + s] -= outset(s);
        vertices[count * states + count] += outset(s);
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
        ? new Enclosure(states, Arrays.copyOf(listing.vertices, listing.count * states))
        : null;
  }

  private static double outset(int plane) {
    return OUTSET * (1 + ((plane * plane * 37 + plane * 11) & 127) / 128.0);
  }

  private double slack(int vertex, int plane) {
    if (plane < states) {
      return vertices[vertex * states + plane] + outset(plane);
    }
    double[] row = rows[plane - states];
    double slack = outset(plane);
    for (int s = 0; s < states; s++) {
      slack += row[s] * vertices[vertex * states + s];
    }
    return slack;
  }

  private boolean areNeighbours(int a, int b) {
    return Long.bitCount(planes[a] & planes[b]) == states - 2;
  }

  private void cut(int plane) {
    int old = count;
    for (int v = 0; v < old; v++) {
      slacks[v] = slack(v, plane);
    }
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
        System.arraycopy(vertices, count * states, vertices, v * states, states);
      }
    }
  }

  private void addBetween(int in, int out, int plane) {
    if (count == planes.length) {
      planes = Arrays.copyOf(planes, 2 * count);
      slacks = Arrays.copyOf(slacks, 2 * count);
      vertices = Arrays.copyOf(vertices, 2 * count * states);
    }
    double share = slacks[in] / (slacks[in] - slacks[out]);
    for (int s = 0; s < states; s++) {
      double from = vertices[in * states + s];
      vertices[count * states + s] = from + share * (vertices[out * states + s] - from);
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
      for (int plane = 0; plane < states + rows.length; plane++) {
        double slack = slack(v, plane);
        if (!((planes[v] >>> plane & 1) == 1 ? Math.abs(slack) < NEAR : slack > FAR)) {
          return false;
        }
      }
    }
    return true;
  }
}
