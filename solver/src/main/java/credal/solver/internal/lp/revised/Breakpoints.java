package credal.solver.internal.lp.revised;

/**
 * The candidates of a ratio test that flips bounds. Each has a ratio, and a capacity: how much of
 * the violation its flip makes up. Selection finds the last one needed in linear expected time.
 */
final class Breakpoints {
  private int[] variables = new int[0];
  private double[] ratios = new double[0];
  private double[] capacities = new double[0];

  /** The candidates still in doubt, and those found to come before the answer. */
  private int[] open = new int[0];

  private int[] passed = new int[0];
  private int passedCount;
  private int count;

  /** No candidate past this ratio can matter, since one with no limit comes before it. */
  private double cutoff;

  void clear(int most) {
    if (variables.length < most) {
      variables = new int[most + 16];
      ratios = new double[variables.length];
      capacities = new double[variables.length];
      open = new int[variables.length];
      passed = new int[variables.length];
    }
    count = 0;
    cutoff = Double.POSITIVE_INFINITY;
  }

  void add(int variable, double ratio, double capacity) {
    if (ratio <= cutoff) {
      cutoff = capacity == Double.POSITIVE_INFINITY ? ratio : cutoff;
      variables[count] = variable;
      ratios[count] = ratio;
      capacities[count] = Math.min(capacity, 1e300);
      open[count] = count++;
    }
  }

  /** Returns the variable at which the capacities, by rising ratio, reach an amount, if any. */
  int firstReaching(double amount) {
    passedCount = 0;
    double left = amount;
    int remaining = count;
    while (remaining > 0) {
      int pivot = open[remaining / 2];
      open[remaining / 2] = open[--remaining];
      double ratio = ratios[pivot];
      // The cheaper candidates go after those passed, and the dearer stay open.
      int cheaper = passedCount;
      int dearer = 0;
      double below = 0;
      for (int k = 0; k < remaining; k++) {
        int candidate = open[k];
        int isCheaper = (int) (Double.doubleToRawLongBits(ratios[candidate] - ratio) >>> 63);
        passed[cheaper] = candidate;
        open[dearer] = candidate;
        cheaper += isCheaper;
        dearer += 1 - isCheaper;
      }
      for (int k = passedCount; k < cheaper; k++) {
        below += capacities[passed[k]];
      }
      if (below >= left) {
        remaining = cheaper - passedCount;
        System.arraycopy(passed, passedCount, open, 0, remaining);
        continue;
      }
      passedCount = cheaper;
      left -= below + capacities[pivot];
      if (left <= 0) {
        return variables[pivot];
      }
      passed[passedCount++] = pivot;
      remaining = dearer;
    }
    return Basis.NONE;
  }

  /** Returns how many candidates come before the one found. */
  int passed() {
    return passedCount;
  }

  int variable(int index) {
    return variables[passed[index]];
  }
}
