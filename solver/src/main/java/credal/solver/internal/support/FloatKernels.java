package credal.solver.internal.support;

/**
 * Kernels in single precision, for searches whose findings are checked or allowed for. A length n
 * is a multiple of {@link #LANES}. These are the plain ones, which {@code VectorFloats} overrides.
 *
 * <p>A search for the <em>leader</em> returns where the greatest number is, to a few digits, or
 * {@link #NONE} if all are negative.
 */
public class FloatKernels {
  /** The fastest kernels that this JVM can run. */
  public static final FloatKernels FASTEST =
      Kernels.vectorised(FloatKernels.class, "VectorFloats", new FloatKernels());

  public static final int LANES = 8;
  public static final int NONE = -1;

  /** The JIT's own vector loops take too long to start and end on a shorter row. */
  private static final int SHORT_ROW = 32;

  /** From this length on its loops are as fast as the Vector API's, and need no long warm-up. */
  static final int LONG_ROW = 384;

  FloatKernels() {}

  public static int padded(int length) {
    return (length + LANES - 1) & -LANES;
  }

  /** Returns a table of zeros. */
  public static float[][] table(int rows, int columns) {
    float[][] table = new float[rows][];
    for (int i = 0; i < rows; i++) {
      table[i] = new float[columns];
    }
    return table;
  }

  /** Writes scale (a[j] - shift), rounded, over a's length. */
  public void round(double[] a, double shift, double scale, float[] out) {
    for (int j = 0; j < a.length; j++) {
      out[j] = (float) (scale * (a[j] - shift));
    }
  }

  /** Writes start plus the sum of factors[k] rows[which[k]], for k below count. */
  public void combine(
      float[] start, float[][] rows, int[] which, float[] factors, int count, float[] out, int n) {
    if (n < SHORT_ROW) {
      for (int j = 0; j < n; j += LANES) {
        combineLanes(start, rows, which, factors, count, out, j);
      }
      return;
    }
    System.arraycopy(start, 0, out, 0, n);
    int k = 0;
    for (; k + 3 < count; k += 4) {
      addFour(rows, which, factors, k, out, n);
    }
    for (; k < count; k++) {
      float[] row = rows[which[k]];
      float factor = factors[k];
      for (int j = 0; j < n; j++) {
        out[j] += factor * row[j];
      }
    }
  }

  private static void addFour(
      float[][] rows, int[] which, float[] factors, int k, float[] out, int n) {
    float[] row0 = rows[which[k]];
    float[] row1 = rows[which[k + 1]];
    float[] row2 = rows[which[k + 2]];
    float[] row3 = rows[which[k + 3]];
    float factor0 = factors[k];
    float factor1 = factors[k + 1];
    float factor2 = factors[k + 2];
    float factor3 = factors[k + 3];
    for (int j = 0; j < n; j++) {
      out[j] =
          out[j] + factor0 * row0[j] + factor1 * row1[j] + factor2 * row2[j] + factor3 * row3[j];
    }
  }

  private static void combineLanes(
      float[] start, float[][] rows, int[] which, float[] factors, int count, float[] out, int j) {
    float sum0 = start[j];
    float sum1 = start[j + 1];
    float sum2 = start[j + 2];
    float sum3 = start[j + 3];
    float sum4 = start[j + 4];
    float sum5 = start[j + 5];
    float sum6 = start[j + 6];
    float sum7 = start[j + 7];
    for (int k = 0; k < count; k++) {
      float[] row = rows[which[k]];
      float factor = factors[k];
      sum0 += factor * row[j];
      sum1 += factor * row[j + 1];
      sum2 += factor * row[j + 2];
      sum3 += factor * row[j + 3];
      sum4 += factor * row[j + 4];
      sum5 += factor * row[j + 5];
      sum6 += factor * row[j + 6];
      sum7 += factor * row[j + 7];
    }
    out[j] = sum0;
    out[j + 1] = sum1;
    out[j + 2] = sum2;
    out[j + 3] = sum3;
    out[j + 4] = sum4;
    out[j + 5] = sum5;
    out[j + 6] = sum6;
    out[j + 7] = sum7;
  }

  /** Scales the pivot, then subtracts factors[k] pivot from each row k below count. */
  public void eliminate(
      float[] pivot, float scale, float[][] rows, float[] factors, int count, int n) {
    for (int j = 0; j < n; j++) {
      pivot[j] *= scale;
    }
    for (int k = 0; k < count; k++) {
      float[] row = rows[k];
      float factor = factors[k];
      for (int j = 0; j < n; j++) {
        row[j] -= factor * pivot[j];
      }
    }
  }

  /** Returns the leader of a[j] - b[j]. */
  public int leadingDifference(float[] a, float[] b, int n) {
    int positions = positionBits(n);
    int best = NONE;
    for (int j = 0; j < n; j++) {
      best = Math.max(best, (Float.floatToRawIntBits(a[j] - b[j]) & ~positions) | j);
    }
    return position(best, positions);
  }

  /** Returns the leader of (-a[j] - noise) / (|b[j]| + noise). */
  public int leadingRatio(float[] a, float[] b, float noise, int n) {
    int leader = NONE;
    float most = 0;
    for (int j = 0; j < n; j++) {
      float above = -noise - a[j];
      float below = Math.abs(b[j]) + noise;
      if (above >= most * below) {
        leader = j;
        most = above / below;
      }
    }
    return leader;
  }

  /**
   * Lowers each a[j] to at most b[j] - shift, and returns the leader. Of a negative number, only
   * the sign is kept.
   */
  public int lower(float[] a, float[] b, float shift, int n) {
    int leader = NONE;
    int most = -1;
    for (int j = 0; j < n; j++) {
      int bits = Math.min(Float.floatToRawIntBits(a[j]), Float.floatToRawIntBits(b[j] - shift));
      a[j] = Float.intBitsToFloat(bits);
      if (bits > most) {
        leader = j;
        most = bits;
      }
    }
    return leader;
  }

  /** Returns the last bits of a float, in which a position below n rides. */
  static int positionBits(int n) {
    return -1 >>> Integer.numberOfLeadingZeros(n - 1);
  }

  static int position(int key, int positions) {
    return (key & positions) | (key >> 31);
  }
}
