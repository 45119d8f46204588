package credal.solver.internal.support;

/** Sums as if in twice the precision, then rounded (Ogita, Rump and Oishi, 2005). */
public final class Accurate {
  private double sum;
  private double error;

  public static double sum(double[] values) {
    double sum = 0;
    double error = 0;
    for (double value : values) {
      error += roundingOf(sum, value);
      sum += value;
    }
    return sum + error;
  }

  /** Returns the sum of a[i] b[i] over a's length. Zeros in a cost nothing. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    double error = 0;
    for (int i = 0; i < a.length; i++) {
      if (a[i] != 0) {
        double product = a[i] * b[i];
        error += roundingOf(sum, product) + Math.fma(a[i], b[i], -product);
        sum += product;
      }
    }
    return sum + error;
  }

  public void add(double value) {
    error += roundingOf(sum, value);
    sum += value;
  }

  public void addProduct(double a, double b) {
    double product = a * b;
    add(product);
    error += Math.fma(a, b, -product);
  }

  public double value() {
    return sum + error;
  }

  /** Returns what {@link #value} leaves out. */
  public double tail() {
    return roundingOf(sum, error);
  }

  /** Returns what the rounded sum of two numbers leaves out. */
  public static double roundingOf(double a, double b) {
    double sum = a + b;
    double taken = sum - a;
    return (a - (sum - taken)) + (b - taken);
  }
}
