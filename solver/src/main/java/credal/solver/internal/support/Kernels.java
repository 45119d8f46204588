package credal.solver.internal.support;

/**
 * The loops in which the solver spends its time. These are the plain ones; {@code VectorKernels}
 * overrides them where the JVM has the Vector API. No argument may hold a NaN.
 */
public class Kernels {
  /** The fastest kernels that this JVM can run. */
  public static final Kernels FASTEST = vectorised(Kernels.class, "VectorKernels", new Kernels());

  /** The distance from 1 to the next double. */
  public static final double ULP = 0x1p-52;

  /** Rows of a tableau are padded to a multiple of this. */
  public static final int LANES = 4;

  Kernels() {}

  /** Returns the named subclass, or the plain kernels where this JVM cannot run it. */
  static <K> K vectorised(Class<K> kind, String name, K plain) {
    try {
      return Class.forName(kind.getPackageName() + "." + name)
          .asSubclass(kind)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError unsuitable) {
      return plain;
    }
  }

  public static int padded(int length) {
    return (length + LANES - 1) / LANES * LANES;
  }

  /** Takes an exponent of at most 1023, and is far quicker than {@link Math#scalb}. */
  public static double powerOfTwo(int exponent) {
    return exponent < Double.MIN_EXPONENT
        ? Math.scalb(1.0, exponent)
        : Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }

  /** Returns a table of zeros. The JIT compiles this loop, but calls out for new double[m][n]. */
  public static double[][] table(int rows, int columns) {
    double[][] table = new double[rows][];
    for (int i = 0; i < rows; i++) {
      table[i] = new double[columns];
    }
    return table;
  }

  /** Returns the sum of a[i] b[i], for i below n. */
  public double dot(double[] a, double[] b, int n) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 3 < n; i += 4) {
      even += a[i] * b[i] + a[i + 2] * b[i + 2];
      odd += a[i + 1] * b[i + 1] + a[i + 3] * b[i + 3];
    }
    for (; i < n; i++) {
      even += a[i] * b[i];
    }
    return even + odd;
  }

  /** Writes the dot product of each of the first rows with x, over n columns. */
  public void multiply(double[][] rows, int count, double[] x, int n, double[] out) {
    int i = 0;
    for (; i + 3 < count; i += 4) {
      double[] row0 = rows[i];
      double[] row1 = rows[i + 1];
      double[] row2 = rows[i + 2];
      double[] row3 = rows[i + 3];
      double sum0 = 0;
      double sum1 = 0;
      double sum2 = 0;
      double sum3 = 0;
      for (int j = 0; j < n; j++) {
        sum0 += row0[j] * x[j];
        sum1 += row1[j] * x[j];
        sum2 += row2[j] * x[j];
        sum3 += row3[j] * x[j];
      }
      out[i] = sum0;
      out[i + 1] = sum1;
      out[i + 2] = sum2;
      out[i + 3] = sum3;
    }
    for (; i < count; i++) {
      out[i] = dot(rows[i], x, n);
    }
  }

  /** Writes a[i] b[i], over b's length. */
  public void product(double[] a, double[] b, double[] out) {
    for (int i = 0; i < b.length; i++) {
      out[i] = a[i] * b[i];
    }
  }

  /** Adds factor x[i] to y[i], for i below n. */
  public void addScaled(double factor, double[] x, double[] y, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += factor * x[i];
    }
  }

  /** Adds factors[k] rows[which[k]] to the first n of y, for k below count. */
  public void combine(
      double[][] rows, int[] which, double[] factors, int count, double[] y, int n) {
    int k = 0;
    for (; k + 1 < count; k += 2) {
      double[] row0 = rows[which[k]];
      double[] row1 = rows[which[k + 1]];
      double factor0 = factors[k];
      double factor1 = factors[k + 1];
      for (int j = 0; j < n; j++) {
        y[j] = y[j] + factor0 * row0[j] + factor1 * row1[j];
      }
    }
    if (k < count) {
      addScaled(factors[k], rows[which[k]], y, n);
    }
  }

  /**
   * Returns where the least of the first n finite numbers is, to eight digits and with its sign.
   */
  public int nearlyLeast(double[] a, int n) {
    int best = 0;
    for (int i = 1; i < n; i++) {
      best = a[i] < a[best] ? i : best;
    }
    return best;
  }

  /** Returns the least of the first n. */
  public double min(double[] a, int n) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      least = a[i] < least ? a[i] : least;
    }
    return least;
  }

  /** Returns the least a[i] - b[i]. */
  public double leastDifference(double[] a, double[] b) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < a.length; i++) {
      least = a[i] - b[i] < least ? a[i] - b[i] : least;
    }
    return least;
  }

  /** Tells whether a - b times each column of a padded table is above the bar. */
  public boolean leadsInEachColumn(double[] a, double[] b, double[][] rows, double bar) {
    for (int j = 0; j < rows[0].length; j++) {
      double lead = 0;
      for (int i = 0; i < a.length; i++) {
        lead += rows[i][j] * (a[i] - b[i]);
      }
      if (!(lead > bar)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the greatest of the first n. */
  public double max(double[] a, int n) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      greatest = a[i] > greatest ? a[i] : greatest;
    }
    return greatest;
  }

  /** Returns the greatest absolute value. */
  public double size(double[] a) {
    double size = 0;
    for (double value : a) {
      size = Math.abs(value) > size ? Math.abs(value) : size;
    }
    return size;
  }

  /** Returns the least a[i] / b[i], for a positive b. */
  public double leastRatio(double[] a, double[] b) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < a.length; i++) {
      double ratio = a[i] / b[i];
      least = ratio < least ? ratio : least;
    }
    return least;
  }

  /** Moves x by a share of the way to the target. */
  public void moveToward(double[] x, double[] target, double share) {
    for (int i = 0; i < x.length; i++) {
      x[i] += share * (target[i] - x[i]);
    }
  }

  /** Writes a - b, and returns its greatest absolute value. */
  public double subtract(double[] a, double[] b, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a[i] - b[i];
    }
    return size(out);
  }

  /** Subtracts factors[i] pivot from each row i; adds column j's squares to norms[j]. */
  public void eliminate(
      double[][] rows, int count, double[] factors, double[] pivot, double[] norms) {

    for (int i = 0; i < count; i++) {
      double[] row = rows[i];
      double factor = factors[i];
      for (int j = 0; j < pivot.length; j++) {
        double cell = row[j] - factor * pivot[j];
        row[j] = cell;
        norms[j] += cell * cell;
      }
    }
  }

  /** Returns the j with costs[j] below -tolerance and the most costs[j]^2 / norms[j], or -1. */
  public int steepest(double[] costs, double[] norms, double tolerance) {
    int best = -1;
    double bestSquare = 0;
    double bestNorm = 1;
    for (int j = 0; j < costs.length; j++) {
      double cost = costs[j];
      if (cost < -tolerance && cost * cost * bestNorm > bestSquare * norms[j]) {
        best = j;
        bestSquare = cost * cost;
        bestNorm = norms[j];
      }
    }
    return best;
  }
}
