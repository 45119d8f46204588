package credal.solver.internal.criteria;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.support.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * The paper's Algorithm 6: lowers each random gamble h by an alpha from the range that gives it the
 * wanted standing. Ask for the maximal options first.
 */
public final class OptionGenerator {
  /** Alpha stays this far inside its range, well clear of the default tolerance. */
  private static final double MARGIN = 1e-6;

  /** Alpha is a multiple of this, so that a seed gives the same problem whatever the rounding. */
  private static final double GRID = 0x1p-24;

  private static final int MOST_DRAWS = 100_000;

  private final CredalSet set;
  private final Supplier<double[]> gambles;
  private final RandomGenerator random;
  private final List<double[]> maximal = new ArrayList<>();
  private double bestLower = Double.NEGATIVE_INFINITY;

  public OptionGenerator(CredalSet set, Supplier<double[]> gambles, RandomGenerator random) {
    this.set = set;
    this.gambles = gambles;
    this.random = random;
  }

  /** Returns an option that neither dominates nor is dominated by a maximal one. */
  public double[] maximal() {
    double[] option =
        maximal.isEmpty()
            ? gambles.get()
            : draw(h -> greatestLower(h, 1), h -> -greatestLower(h, -1));
    maximal.add(option);
    bestLower = Math.max(bestLower, lower(option));
    return option;
  }

  public double[] intervalDominantOnly() {
    return draw(h -> -greatestLower(h, -1), h -> upper(h) - bestLower);
  }

  public double[] intervalDominated() {
    double[] h = gambles.get();
    double least = upper(h) - bestLower;
    return lowered(h, least, least + 1);
  }

  private double[] draw(ToDoubleFunction<double[]> from, ToDoubleFunction<double[]> to) {
    for (int draws = 0; draws < MOST_DRAWS; draws++) {
      double[] h = gambles.get();
      double least = from.applyAsDouble(h);
      double greatest = to.applyAsDouble(h);
      if (greatest - least > 4 * MARGIN) {
        return lowered(h, least, greatest);
      }
    }
    throw new IllegalArgumentException(
        "this seed's belief is too precise for so many options to be kept; try another seed");
  }

  private double[] lowered(double[] h, double least, double greatest) {
    double alpha = least + MARGIN + random.nextDouble() * (greatest - least - 2 * MARGIN);
    double rounded = Math.rint(alpha / GRID) * GRID;
    return Arrays.stream(h).map(value -> value - rounded).toArray();
  }

  /** Returns the greatest lower expectation of sign x (h - f) over the maximal options f. */
  private double greatestLower(double[] h, int sign) {
    double[] caps = new double[maximal.size()];
    Arrays.fill(caps, Double.POSITIVE_INFINITY);
    double[] gamble = new double[h.length];
    double greatest = Double.NEGATIVE_INFINITY;
    int next = 0;
    while (caps[next] > greatest) {
      double[] f = maximal.get(next);
      Arrays.setAll(gamble, s -> sign * (h[s] - f[s]));
      greatest = Math.max(greatest, lower(gamble));
      caps[next] = Double.NEGATIVE_INFINITY;
      // The optimum caps every other difference too, so most need no program.
      double[] witness = set.witness();
      double own = Kernels.FASTEST.dot(witness, h, h.length);
      for (int i = 0; i < caps.length; i++) {
        if (caps[i] > greatest) {
          double value = sign * (own - Kernels.FASTEST.dot(witness, maximal.get(i), h.length));
          caps[i] = Math.min(caps[i], value);
        }
      }
      for (int i = 0; i < caps.length; i++) {
        next = caps[i] > caps[next] ? i : next;
      }
    }
    return greatest;
  }

  private double lower(double[] gamble) {
    set.minimise(gamble, CredalSet.NO_THRESHOLD);
    return set.ceiling();
  }

  private double upper(double[] gamble) {
    return -lower(Arrays.stream(gamble).map(value -> -value).toArray());
  }
}
