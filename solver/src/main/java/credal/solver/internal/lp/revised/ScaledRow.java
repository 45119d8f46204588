package credal.solver.internal.lp.revised;

import credal.solver.internal.support.Kernels;
import org.jspecify.annotations.Nullable;

/** Bounds on a linear function of the probabilities, scaled by a power of two to a size near 1. */
final class ScaledRow {
  /** The states of the entries, or null if each state has one. */
  final int @Nullable [] where;

  /** Negated, so that a program's logical variable is the function's own value. */
  final double[] negatedEntries;

  final double scale;
  final double least;
  final double most;

  /** Keeps and changes the entries. */
  ScaledRow(int @Nullable [] where, double[] entries, double least, double most) {
    double size = Kernels.FASTEST.size(entries);
    scale = size == 0 ? 1 : Kernels.powerOfTwo(-Math.getExponent(size));
    for (int k = 0; k < entries.length; k++) {
      entries[k] *= -scale;
    }
    this.where = where;
    negatedEntries = entries;
    this.least = scale * least;
    this.most = scale * most;
  }

  double valueAt(double[] probabilities) {
    if (where == null) {
      return -Kernels.FASTEST.dot(negatedEntries, probabilities, probabilities.length);
    }
    double sum = 0;
    for (int k = 0; k < where.length; k++) {
      sum -= negatedEntries[k] * probabilities[where[k]];
    }
    return sum;
  }

  /** Subtracts a multiple of the function from a gamble. */
  void subtractFrom(double[] gamble, double factor) {
    if (where == null) {
      Kernels.FASTEST.addScaled(factor, negatedEntries, gamble, gamble.length);
    } else {
      for (int k = 0; k < where.length; k++) {
        gamble[where[k]] += factor * negatedEntries[k];
      }
    }
  }
}
