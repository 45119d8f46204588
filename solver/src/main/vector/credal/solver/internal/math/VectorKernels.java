package credal.solver.internal.math;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. Minima go by comparing and blending, since the API's own spend
 * most of their instructions on NaN.
 */
final class VectorKernels extends Kernels {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() >= LANES
          ? DoubleVector.SPECIES_256
          : DoubleVector.SPECIES_128;
  private static final int STEP = SPECIES.length();
  private static final LongVector FIRST_POSITIONS =
      LongVector.zero(SPECIES.withLanes(long.class)).addIndex(1);

  /** A position rides in these last bits of its key, so that one minimum finds both. */
  private static final long POSITION = (1L << 24) - 1;

  /** A pivot crosses this many rows at a time, which the cache can still stream. */
  private static final int BAND = 20;

  VectorKernels() {
    if (DoubleVector.SPECIES_PREFERRED.length() < STEP) {
      throw new UnsupportedOperationException("this processor has no vectors of doubles");
    }
  }

  private static DoubleVector load(double[] a, int i) {
    return DoubleVector.fromArray(SPECIES, a, i);
  }

  private static DoubleVector all(double value) {
    return DoubleVector.broadcast(SPECIES, value);
  }

  private static DoubleVector lesser(DoubleVector a, DoubleVector b) {
    return a.blend(b, b.lt(a));
  }

  private static DoubleVector greater(DoubleVector a, DoubleVector b) {
    return a.blend(b, a.lt(b));
  }

  @Override
  public double dot(double[] a, double[] b, int n) {
    DoubleVector sum = all(0);
    int i = 0;
    for (; i <= n - STEP; i += STEP) {
      sum = sum.add(load(a, i).mul(load(b, i)));
    }
    double total = sum.reduceLanes(VectorOperators.ADD);
    for (; i < n; i++) {
      total += a[i] * b[i];
    }
    return total;
  }

  @Override
  public void addScaled(double factor, double[] x, double[] y, int n) {
    DoubleVector scale = all(factor);
    int i = 0;
    for (; i <= n - STEP; i += STEP) {
      load(x, i).mul(scale).add(load(y, i)).intoArray(y, i);
    }
    for (; i < n; i++) {
      y[i] += factor * x[i];
    }
  }

  @Override
  void combine(double[][] rows, int[] which, double[] factors, int count, double[] y, int n) {
    int j = 0;
    for (; j <= n - 4 * STEP; j += 4 * STEP) {
      DoubleVector first = load(y, j);
      DoubleVector second = load(y, j + STEP);
      DoubleVector third = load(y, j + 2 * STEP);
      DoubleVector fourth = load(y, j + 3 * STEP);
      for (int k = 0; k < count; k++) {
        double[] row = rows[which[k]];
        DoubleVector factor = all(factors[k]);
        first = first.add(load(row, j).mul(factor));
        second = second.add(load(row, j + STEP).mul(factor));
        third = third.add(load(row, j + 2 * STEP).mul(factor));
        fourth = fourth.add(load(row, j + 3 * STEP).mul(factor));
      }
      first.intoArray(y, j);
      second.intoArray(y, j + STEP);
      third.intoArray(y, j + 2 * STEP);
      fourth.intoArray(y, j + 3 * STEP);
    }
    for (; j <= n - STEP; j += STEP) {
      DoubleVector sum = load(y, j);
      for (int k = 0; k < count; k++) {
        sum = sum.add(load(rows[which[k]], j).mul(all(factors[k])));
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
    if (n < 2 * STEP) {
      return super.min(a, n);
    }
    DoubleVector least = load(a, n - STEP);
    for (int i = 0; i < n - STEP; i += STEP) {
      least = lesser(least, load(a, i));
    }
    return least.reduceLanes(VectorOperators.MIN);
  }

  @Override
  public double max(double[] a, int n) {
    if (n < 2 * STEP) {
      return super.max(a, n);
    }
    DoubleVector greatest = load(a, n - STEP);
    for (int i = 0; i < n - STEP; i += STEP) {
      greatest = greater(greatest, load(a, i));
    }
    return greatest.reduceLanes(VectorOperators.MAX);
  }

  @Override
  public double size(double[] a) {
    int n = a.length;
    if (n < STEP) {
      return super.size(a);
    }
    DoubleVector size = load(a, n - STEP).abs();
    for (int i = 0; i < n - STEP; i += STEP) {
      size = greater(size, load(a, i).abs());
    }
    return size.reduceLanes(VectorOperators.MAX);
  }

  @Override
  public double subtract(double[] a, double[] b, double[] out) {
    int n = out.length;
    if (n < STEP) {
      return super.subtract(a, b, out);
    }
    DoubleVector last = load(a, n - STEP).sub(load(b, n - STEP));
    DoubleVector size = last.abs();
    for (int i = 0; i < n - STEP; i += STEP) {
      DoubleVector difference = load(a, i).sub(load(b, i));
      difference.intoArray(out, i);
      size = greater(size, difference.abs());
    }
    last.intoArray(out, n - STEP);
    return size.reduceLanes(VectorOperators.MAX);
  }

  @Override
  public double leastRatio(double[] a, double[] b) {
    int n = a.length;
    if (n < STEP) {
      return super.leastRatio(a, b);
    }
    DoubleVector least = load(a, n - STEP).div(load(b, n - STEP));
    for (int i = 0; i < n - STEP; i += STEP) {
      least = lesser(least, load(a, i).div(load(b, i)));
    }
    return least.reduceLanes(VectorOperators.MIN);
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
        DoubleVector part = load(pivot, j);
        DoubleVector norm = load(norms, j);
        for (int i = from; i < to; i++) {
          DoubleVector cell = load(rows[i], j).sub(part.mul(all(factors[i])));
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
    DoubleVector pivot0 = load(pivot, j);
    DoubleVector pivot1 = load(pivot, j + STEP);
    DoubleVector pivot2 = load(pivot, j + 2 * STEP);
    DoubleVector pivot3 = load(pivot, j + 3 * STEP);
    DoubleVector norm0 = load(norms, j);
    DoubleVector norm1 = load(norms, j + STEP);
    DoubleVector norm2 = load(norms, j + 2 * STEP);
    DoubleVector norm3 = load(norms, j + 3 * STEP);
    for (int i = from; i < to; i++) {
      double[] row = rows[i];
      DoubleVector factor = all(factors[i]);
      DoubleVector cell0 = load(row, j).sub(pivot0.mul(factor));
      DoubleVector cell1 = load(row, j + STEP).sub(pivot1.mul(factor));
      DoubleVector cell2 = load(row, j + 2 * STEP).sub(pivot2.mul(factor));
      DoubleVector cell3 = load(row, j + 3 * STEP).sub(pivot3.mul(factor));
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
    if (n < 2 * STEP || n > POSITION) {
      return super.steepest(costs, norms, tolerance);
    }
    DoubleVector zero = all(0);
    DoubleVector bar = all(-tolerance);
    DoubleVector best = zero;
    for (int j = 0; j < n; j += STEP) {
      DoubleVector cost = load(costs, j);
      DoubleVector key = withPositions(cost.mul(cost).div(load(norms, j)), j);
      best = greater(best, zero.blend(key, cost.lt(bar)));
    }
    double key = best.reduceLanes(VectorOperators.MAX);
    return key > 0 ? position(key) : -1;
  }

  @Override
  public int nearlyLeast(double[] a, int n) {
    if (n < 2 * STEP || n > POSITION) {
      return super.nearlyLeast(a, n);
    }
    DoubleVector least = withPositions(load(a, n - STEP), n - STEP);
    for (int i = 0; i < n - STEP; i += STEP) {
      least = lesser(least, withPositions(load(a, i), i));
    }
    return position(least.reduceLanes(VectorOperators.MIN));
  }

  private static DoubleVector withPositions(DoubleVector keys, int first) {
    return keys.reinterpretAsLongs()
        .and(~POSITION)
        .or(FIRST_POSITIONS.add(first))
        .reinterpretAsDoubles();
  }

  private static int position(double key) {
    return (int) (Double.doubleToRawLongBits(key) & POSITION);
  }
}
