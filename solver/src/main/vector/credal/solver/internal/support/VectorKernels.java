package credal.solver.internal.support;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ADD;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Minima go by comparing and blending, since the API's own spend
 * most of their instructions on NaN. No helper takes or returns a vector: the JIT may decline to
 * inline one, and then allocates every vector that passes through it.
 */
final class VectorKernels extends Kernels {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() >= LANES
          ? DoubleVector.SPECIES_256
          : DoubleVector.SPECIES_128;
  private static final int STEP = SPECIES.length();
  private static final LongVector LANE = LongVector.zero(SPECIES.withLanes(long.class)).addIndex(1);

  /** A position rides in these last bits of its key, so that one minimum finds both. */
  private static final long POSITION = (1L << 24) - 1;

  /** A pivot crosses this many rows at a time, which the cache can still stream. */
  private static final int BAND = 20;

  VectorKernels() {
    if (DoubleVector.SPECIES_PREFERRED.length() < STEP) {
      throw new UnsupportedOperationException("this processor has no vectors of doubles");
    }
  }

  @Override
  public double dot(double[] a, double[] b, int n) {
    DoubleVector sum = broadcast(SPECIES, 0);
    int i = 0;
    for (; i <= n - STEP; i += STEP) {
      sum = sum.add(fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)));
    }
    double total = sum.reduceLanes(ADD);
    for (; i < n; i++) {
      total += a[i] * b[i];
    }
    return total;
  }

  @Override
  public void multiply(double[][] rows, int count, double[] x, int n, double[] out) {
    int i = 0;
    for (; i <= count - 4; i += 4) {
      double[] row0 = rows[i];
      double[] row1 = rows[i + 1];
      double[] row2 = rows[i + 2];
      double[] row3 = rows[i + 3];
      DoubleVector sum0 = broadcast(SPECIES, 0);
      DoubleVector sum1 = sum0;
      DoubleVector sum2 = sum0;
      DoubleVector sum3 = sum0;
      int j = 0;
      for (; j <= n - STEP; j += STEP) {
        DoubleVector part = fromArray(SPECIES, x, j);
        sum0 = sum0.add(fromArray(SPECIES, row0, j).mul(part));
        sum1 = sum1.add(fromArray(SPECIES, row1, j).mul(part));
        sum2 = sum2.add(fromArray(SPECIES, row2, j).mul(part));
        sum3 = sum3.add(fromArray(SPECIES, row3, j).mul(part));
      }
      double total0 = sum0.reduceLanes(ADD);
      double total1 = sum1.reduceLanes(ADD);
      double total2 = sum2.reduceLanes(ADD);
      double total3 = sum3.reduceLanes(ADD);
      for (; j < n; j++) {
        total0 += row0[j] * x[j];
        total1 += row1[j] * x[j];
        total2 += row2[j] * x[j];
        total3 += row3[j] * x[j];
      }
      out[i] = total0;
      out[i + 1] = total1;
      out[i + 2] = total2;
      out[i + 3] = total3;
    }
    for (; i < count; i++) {
      out[i] = dot(rows[i], x, n);
    }
  }

  @Override
  public void addScaled(double factor, double[] x, double[] y, int n) {
    DoubleVector scale = broadcast(SPECIES, factor);
    int i = 0;
    for (; i <= n - STEP; i += STEP) {
      fromArray(SPECIES, x, i).mul(scale).add(fromArray(SPECIES, y, i)).intoArray(y, i);
    }
    for (; i < n; i++) {
      y[i] += factor * x[i];
    }
  }

  @Override
  public void combine(
      double[][] rows, int[] which, double[] factors, int count, double[] y, int n) {
    int j = 0;
    for (; j <= n - 4 * STEP; j += 4 * STEP) {
      DoubleVector first = fromArray(SPECIES, y, j);
      DoubleVector second = fromArray(SPECIES, y, j + STEP);
      DoubleVector third = fromArray(SPECIES, y, j + 2 * STEP);
      DoubleVector fourth = fromArray(SPECIES, y, j + 3 * STEP);
      for (int k = 0; k < count; k++) {
        double[] row = rows[which[k]];
        DoubleVector factor = broadcast(SPECIES, factors[k]);
        first = first.add(fromArray(SPECIES, row, j).mul(factor));
        second = second.add(fromArray(SPECIES, row, j + STEP).mul(factor));
        third = third.add(fromArray(SPECIES, row, j + 2 * STEP).mul(factor));
        fourth = fourth.add(fromArray(SPECIES, row, j + 3 * STEP).mul(factor));
      }
      first.intoArray(y, j);
      second.intoArray(y, j + STEP);
      third.intoArray(y, j + 2 * STEP);
      fourth.intoArray(y, j + 3 * STEP);
    }
    for (; j <= n - STEP; j += STEP) {
      DoubleVector sum = fromArray(SPECIES, y, j);
      for (int k = 0; k < count; k++) {
        sum = sum.add(fromArray(SPECIES, rows[which[k]], j).mul(broadcast(SPECIES, factors[k])));
      }
      sum.intoArray(y, j);
    }
    for (; j < n; j++) {
      for (int k = 0; k < count; k++) {
        y[j] += factors[k] * rows[which[k]][j];
      }
    }
  }

  @Override
  public double min(double[] a, int n) {
    if (n < STEP) {
      return super.min(a, n);
    }
    DoubleVector least = fromArray(SPECIES, a, n - STEP);
    for (int i = 0; i < n - STEP; i += STEP) {
      DoubleVector next = fromArray(SPECIES, a, i);
      least = least.blend(next, next.lt(least));
    }
    return least.reduceLanes(MIN);
  }

  @Override
  public double leastDifference(double[] a, double[] b) {
    int n = a.length;
    if (n < STEP) {
      return super.leastDifference(a, b);
    }
    DoubleVector least = fromArray(SPECIES, a, n - STEP).sub(fromArray(SPECIES, b, n - STEP));
    for (int i = 0; i < n - STEP; i += STEP) {
      DoubleVector next = fromArray(SPECIES, a, i).sub(fromArray(SPECIES, b, i));
      least = least.blend(next, next.lt(least));
    }
    return least.reduceLanes(MIN);
  }

  @Override
  public boolean leadsInEachColumn(double[] a, double[] b, double[][] rows, double bar) {
    DoubleVector bars = broadcast(SPECIES, bar);
    int last = rows[0].length - STEP;
    // Two vectors a pass, since the inner loop is too short to pay for its start with one.
    for (int j = 0; j <= last; j += 2 * STEP) {
      int next = Math.min(j + STEP, last);
      DoubleVector first = broadcast(SPECIES, 0);
      DoubleVector second = broadcast(SPECIES, 0);
      for (int i = 0; i < a.length; i++) {
        DoubleVector difference = broadcast(SPECIES, a[i] - b[i]);
        first = first.add(fromArray(SPECIES, rows[i], j).mul(difference));
        second = second.add(fromArray(SPECIES, rows[i], next).mul(difference));
      }
      if (!bars.lt(first).and(bars.lt(second)).allTrue()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double max(double[] a, int n) {
    if (n < STEP) {
      return super.max(a, n);
    }
    DoubleVector greatest = fromArray(SPECIES, a, n - STEP);
    for (int i = 0; i < n - STEP; i += STEP) {
      DoubleVector next = fromArray(SPECIES, a, i);
      greatest = greatest.blend(next, greatest.lt(next));
    }
    return greatest.reduceLanes(MAX);
  }

  @Override
  public double size(double[] a) {
    int n = a.length;
    if (n < STEP) {
      return super.size(a);
    }
    DoubleVector size = fromArray(SPECIES, a, n - STEP).abs();
    for (int i = 0; i < n - STEP; i += STEP) {
      DoubleVector next = fromArray(SPECIES, a, i).abs();
      size = size.blend(next, size.lt(next));
    }
    return size.reduceLanes(MAX);
  }

  @Override
  public double subtract(double[] a, double[] b, double[] out) {
    int n = out.length;
    if (n < STEP) {
      return super.subtract(a, b, out);
    }
    DoubleVector last = fromArray(SPECIES, a, n - STEP).sub(fromArray(SPECIES, b, n - STEP));
    DoubleVector size = last.abs();
    for (int i = 0; i < n - STEP; i += STEP) {
      DoubleVector difference = fromArray(SPECIES, a, i).sub(fromArray(SPECIES, b, i));
      difference.intoArray(out, i);
      DoubleVector next = difference.abs();
      size = size.blend(next, size.lt(next));
    }
    last.intoArray(out, n - STEP);
    return size.reduceLanes(MAX);
  }

  @Override
  public double leastRatio(double[] a, double[] b) {
    int n = a.length;
    if (n < STEP) {
      return super.leastRatio(a, b);
    }
    DoubleVector least = fromArray(SPECIES, a, n - STEP).div(fromArray(SPECIES, b, n - STEP));
    for (int i = 0; i < n - STEP; i += STEP) {
      DoubleVector next = fromArray(SPECIES, a, i).div(fromArray(SPECIES, b, i));
      least = least.blend(next, next.lt(least));
    }
    return least.reduceLanes(MIN);
  }

  @Override
  public void eliminate(
      double[][] rows, int count, double[] factors, double[] pivot, double[] norms) {
    int n = pivot.length;

    for (int from = 0; from < count; from += BAND) {
      int to = Math.min(count, from + BAND);
      int j = 0;
      for (; j <= n - 4 * STEP; j += 4 * STEP) {
        eliminateFourVectors(rows, from, to, factors, pivot, norms, j);
      }
      for (; j < n; j += STEP) {
        DoubleVector part = fromArray(SPECIES, pivot, j);
        DoubleVector norm = fromArray(SPECIES, norms, j);
        for (int i = from; i < to; i++) {
          DoubleVector cell =
              fromArray(SPECIES, rows[i], j).sub(part.mul(broadcast(SPECIES, factors[i])));
          cell.intoArray(rows[i], j);
          norm = norm.add(cell.mul(cell));
        }
        norm.intoArray(norms, j);
      }
    }
  }

  /** The pivot row's part and the norms stay in registers all the way down. */
  private static void eliminateFourVectors(
      double[][] rows, int from, int to, double[] factors, double[] pivot, double[] norms, int j) {
    DoubleVector pivot0 = fromArray(SPECIES, pivot, j);
    DoubleVector pivot1 = fromArray(SPECIES, pivot, j + STEP);
    DoubleVector pivot2 = fromArray(SPECIES, pivot, j + 2 * STEP);
    DoubleVector pivot3 = fromArray(SPECIES, pivot, j + 3 * STEP);
    DoubleVector norm0 = fromArray(SPECIES, norms, j);
    DoubleVector norm1 = fromArray(SPECIES, norms, j + STEP);
    DoubleVector norm2 = fromArray(SPECIES, norms, j + 2 * STEP);
    DoubleVector norm3 = fromArray(SPECIES, norms, j + 3 * STEP);
    for (int i = from; i < to; i++) {
      double[] row = rows[i];
      DoubleVector factor = broadcast(SPECIES, factors[i]);
      DoubleVector cell0 = fromArray(SPECIES, row, j).sub(pivot0.mul(factor));
      DoubleVector cell1 = fromArray(SPECIES, row, j + STEP).sub(pivot1.mul(factor));
      DoubleVector cell2 = fromArray(SPECIES, row, j + 2 * STEP).sub(pivot2.mul(factor));
      DoubleVector cell3 = fromArray(SPECIES, row, j + 3 * STEP).sub(pivot3.mul(factor));
      cell0.intoArray(row, j);
      cell1.intoArray(row, j + STEP);
      cell2.intoArray(row, j + 2 * STEP);
      cell3.intoArray(row, j + 3 * STEP);
      norm0 = norm0.add(cell0.mul(cell0));
      norm1 = norm1.add(cell1.mul(cell1));
      norm2 = norm2.add(cell2.mul(cell2));
      norm3 = norm3.add(cell3.mul(cell3));
    }
    norm0.intoArray(norms, j);
    norm1.intoArray(norms, j + STEP);
    norm2.intoArray(norms, j + 2 * STEP);
    norm3.intoArray(norms, j + 3 * STEP);
  }

  @Override
  public int steepest(double[] costs, double[] norms, double tolerance) {
    int n = costs.length;
    if (n < STEP || n > POSITION) {
      return super.steepest(costs, norms, tolerance);
    }
    DoubleVector zero = broadcast(SPECIES, 0);
    DoubleVector bar = broadcast(SPECIES, -tolerance);
    DoubleVector best = zero;
    for (int j = 0; j < n; j += STEP) {
      DoubleVector cost = fromArray(SPECIES, costs, j);
      DoubleVector key =
          cost.mul(cost)
              .div(fromArray(SPECIES, norms, j))
              .reinterpretAsLongs()
              .and(~POSITION)
              .or(LANE.add(j))
              .reinterpretAsDoubles();
      DoubleVector next = zero.blend(key, cost.lt(bar));
      best = best.blend(next, best.lt(next));
    }
    double key = best.reduceLanes(MAX);
    return key > 0 ? position(key) : -1;
  }

  @Override
  public int nearlyLeast(double[] a, int n) {
    if (n < STEP || n > POSITION) {
      return super.nearlyLeast(a, n);
    }
    DoubleVector least =
        fromArray(SPECIES, a, n - STEP)
            .reinterpretAsLongs()
            .and(~POSITION)
            .or(LANE.add(n - STEP))
            .reinterpretAsDoubles();
    for (int i = 0; i < n - STEP; i += STEP) {
      DoubleVector next =
          fromArray(SPECIES, a, i)
              .reinterpretAsLongs()
              .and(~POSITION)
              .or(LANE.add(i))
              .reinterpretAsDoubles();
      least = least.blend(next, next.lt(least));
    }
    return position(least.reduceLanes(MIN));
  }

  private static int position(double key) {
    return (int) (Double.doubleToRawLongBits(key) & POSITION);
  }
}
