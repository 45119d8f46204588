package credal.solver.internal.math;

/** Sums as if in twice the precision, then rounded (Ogita, Rump and Oishi, 2005). */
public final class Accurate {
  private double sum;
  private double error;

  public static double sum(double[] values) {
    Accurate total = new Accurate();
    for (double value : values) {
      total.add(value);
    }
    return total.value();
  }

  /** Returns the sum of a[i] b[i] over a's length. Zeros in a cost nothing. */
  public static double dot(double[] a, double[] b) {
    Accurate total = new Accurate();
    for (int i = 0; i < a.length; i++) {
      if (a[i] != 0) {
        double product = a[i] * b[i];
        total.add(product);
        total.error += Math.fma(a[i], b[i], -product);
      }
    }
    return total.value();
  }

  public void add(double value) {
    double next = sum + value;
    double taken = next - sum;
    error += (sum - (next - taken)) + (value - taken);
    sum = next;
  }

  public double value() {
    return sum + error;
  }
}
