package credal.solver.internal.lp.revised;

import java.util.Arrays;

/**
 * A product of elementary matrices. Each subtracts multiples of one pivot element of a vector from
 * others, after scaling it.
 */
final class EtaFile {
  private int[] pivots = new int[16];
  private double[] scales = new double[16];
  private int[] ends = new int[16];
  private int count;
  private int[] positions = new int[64];
  private double[] factors = new double[64];
  private int size;

  int count() {
    return count;
  }

  /** Returns how many entries it holds. */
  int size() {
    return size;
  }

  void clear() {
    count = 0;
    size = 0;
  }

  /** Adds an entry to the matrix that {@link #close} will end. */
  void add(int position, double factor) {
    if (size == positions.length) {
      positions = Arrays.copyOf(positions, 2 * size);
      factors = Arrays.copyOf(factors, 2 * size);
    }
    positions[size] = position;
    factors[size++] = factor;
  }

  void close(int pivot, double scale) {
    if (count == pivots.length) {
      pivots = Arrays.copyOf(pivots, 2 * count);
      scales = Arrays.copyOf(scales, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    pivots[count] = pivot;
    scales[count] = scale;
    ends[count++] = size;
  }

  void apply(double[] x) {
    for (int e = 0, start = 0; e < count; start = ends[e++]) {
      double value = x[pivots[e]] * scales[e];
      x[pivots[e]] = value;
      for (int k = start, end = value == 0 ? 0 : ends[e]; k < end; k++) {
        x[positions[k]] -= factors[k] * value;
      }
    }
  }

  void applyTransposed(double[] y) {
    for (int e = count - 1; e >= 0; e--) {
      double value = y[pivots[e]];
      for (int k = e == 0 ? 0 : ends[e - 1], end = ends[e]; k < end; k++) {
        value -= factors[k] * y[positions[k]];
      }
      y[pivots[e]] = value * scales[e];
    }
  }
}
