package credal.solver.internal.math;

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
    System.arraycopy(start, 0, out, 0, n);
    for (int k = 0; k < count; k++) {
      float[] row = rows[which[k]];
      float factor = factors[k];
      for (int j = 0; j < n; j++) {
        out[j] += factor * row[j];
      }
    }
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
    int leader = NONE;
    float most = -Float.MIN_VALUE;
    for (int j = 0; j < n; j++) {
      if (a[j] - b[j] > most) {
        leader = j;
        most = a[j] - b[j];
      }
    }
    return leader;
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
}
