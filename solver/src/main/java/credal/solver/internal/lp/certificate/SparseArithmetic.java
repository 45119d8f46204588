package credal.solver.internal.lp.certificate;

import static java.util.Objects.requireNonNull;

import credal.solver.internal.belief.Constraint;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sums over sparse rows, in time linear in their size. All are in twice the precision, each number
 * a head and a tail, so that large multipliers which cancel cost no digits.
 */
final class SparseArithmetic implements RowArithmetic {
  private static final double WIDENING = Constraint.WIDENING;

  private final SparseRows rows;
  private final SparseGamble[] gambles;

  /** For each gamble, its one state if it is a singleton, or else -1. */
  private final int[] singletons;

  private final double[] bounds;

  /** Each constraint's sign times its scale. */
  private final double[] factors;

  /**
   * For each gamble, its expectation and that of its absolute value. While reducing, they are the
   * multiples of those two that are to be added.
   */
  private final double[] heads;

  private final double[] tails;
  private final double[] absolutes;
  private final double[] restTails;

  SparseArithmetic(SparseRows rows) {
    this.rows = rows;
    gambles = rows.gambles.toArray(new SparseGamble[0]);
    singletons = new int[gambles.length];
    for (int g = 0; g < gambles.length; g++) {
      singletons[g] = SparseRows.isSingleton(gambles[g]) ? gambles[g].state(0) : -1;
    }
    bounds = new double[rows.constraints.size()];
    factors = new double[bounds.length];
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = rows.constraints.get(i).bound;
      factors[i] = rows.constraints.get(i).sign * Kernels.powerOfTwo(rows.exponents[i]);
    }
    heads = new double[gambles.length];
    tails = new double[gambles.length];
    absolutes = new double[gambles.length];
    restTails = new double[rows.states];
  }

  @Override
  public void slacks(double[] masses, double[] out) {
    for (int g = 0; g < gambles.length; g++) {
      if (singletons[g] >= 0) {
        heads[g] = masses[singletons[g]];
        absolutes[g] = heads[g];
        tails[g] = 0;
      } else if (gambles[g].chain() == null) {
        expect(g, masses);
      }
    }
    for (int[] prefixes : rows.chains) {
      expectAlong(prefixes, masses);
    }
    for (int i = 0; i < bounds.length; i++) {
      out[i] = accurateSlack(i, masses);
    }
  }

  private void expect(int g, double[] masses) {
    SparseGamble gamble = gambles[g];
    Accurate sum = new Accurate();
    double absolute = 0;
    for (int k = 0, count = gamble.count(); k < count; k++) {
      double mass = masses[gamble.state(k)];
      if (mass != 0) {
        double value = gamble.value(k);
        sum.addProduct(mass, value);
        absolute += mass * Math.abs(value);
      }
    }
    heads[g] = sum.value();
    tails[g] = sum.tail();
    absolutes[g] = absolute;
  }

  private void expectAlong(int[] prefixes, double[] masses) {
    int[] chain = requireNonNull(gambles[prefixes[0]].chain());
    Accurate sum = new Accurate();
    int k = 0;
    for (int g : prefixes) {
      for (; k < gambles[g].count(); k++) {
        sum.add(masses[chain[k]]);
      }
      heads[g] = sum.value();
      tails[g] = sum.tail();
      absolutes[g] = heads[g];
    }
  }

  @Override
  public double accurateSlack(int i, double[] masses) {
    int above = rows.numerators[i];
    int below = rows.denominators[i];
    double bound = bounds[i];
    double excess =
        Math.fma(-bound, heads[below], heads[above]) + (tails[above] - bound * tails[below]);
    return factors[i] * excess
        + Math.abs(factors[i]) * WIDENING * (absolutes[above] + Math.abs(bound) * heads[below]);
  }

  @Override
  public double terms(int i, double[] masses) {
    int above = rows.numerators[i];
    int below = rows.denominators[i];
    SparseGamble gamble = gambles[above];
    double total = 0;
    double elsewhere = heads[below];
    if (gamble.isIndicator()) {
      total = heads[above] * Math.abs(1 - bounds[i]);
      elsewhere = (elsewhere - heads[above]) + (tails[below] - tails[above]);
    } else {
      for (int k = 0; k < gamble.count(); k++) {
        total += masses[gamble.state(k)] * Math.abs(gamble.value(k) - bounds[i]);
        elsewhere -= masses[gamble.state(k)];
      }
    }
    return Math.abs(factors[i]) * (total + Math.max(0, elsewhere) * Math.abs(bounds[i]));
  }

  @Override
  public double reduce(
      double[] gamble,
      double size,
      double[] multipliers,
      double @Nullable [] multiplierTails,
      boolean carefully,
      double[] rest) {
    double total = gather(multipliers, multiplierTails);
    System.arraycopy(gamble, 0, rest, 0, rest.length);
    Arrays.fill(restTails, 0);
    for (int g = SparseRows.TOTAL + 1; g < gambles.length; g++) {
      if (absolutes[g] != 0 && singletons[g] >= 0) {
        add(rest, restTails, singletons[g], heads[g], tails[g] + absolutes[g]);
      } else if (absolutes[g] != 0 && gambles[g].chain() == null) {
        addMultiple(g, rest);
      }
    }
    for (int[] prefixes : rows.chains) {
      addAlong(prefixes, rest);
    }
    double constant = heads[SparseRows.TOTAL];
    double constantTail = tails[SparseRows.TOTAL] + absolutes[SparseRows.TOTAL];
    // Lowering each by a share of itself covers its last rounding, and the base's sum over it.
    double share = RowArithmetic.rounding(rest.length);
    for (int s = 0; s < rest.length; s++) {
      double value = (rest[s] + constant) + (restTails[s] + constantTail);
      rest[s] = value - share * Math.abs(value);
    }
    return 8 * Kernels.ULP * Kernels.ULP * (size + total);
  }

  /** Adds up what the multipliers take of each gamble, and returns the size of those terms. */
  private double gather(double[] multipliers, double @Nullable [] multiplierTails) {
    Arrays.fill(heads, 0);
    Arrays.fill(tails, 0);
    Arrays.fill(absolutes, 0);
    double total = 0;
    for (int i = 0; i < bounds.length; i++) {
      if (multipliers[i] > 0) {
        double head = multipliers[i] * factors[i];
        double tail = multiplierTails == null ? 0 : multiplierTails[i] * factors[i];
        double product = head * bounds[i];
        add(heads, tails, rows.numerators[i], -head, -tail);
        add(
            heads,
            tails,
            rows.denominators[i],
            product,
            Math.fma(head, bounds[i], -product) + tail * bounds[i]);
        absolutes[rows.numerators[i]] -= WIDENING * Math.abs(head);
        absolutes[rows.denominators[i]] -= WIDENING * Math.abs(product);
        total += multipliers[i] + Math.abs(product);
      }
    }
    return total;
  }

  private void addMultiple(int g, double[] rest) {
    SparseGamble gamble = gambles[g];
    double head = heads[g];
    double tail = tails[g];
    double absolute = absolutes[g];
    for (int k = 0, count = gamble.count(); k < count; k++) {
      double value = gamble.value(k);
      double product = head * value;
      double small = Math.fma(head, value, -product) + tail * value + absolute * Math.abs(value);
      add(rest, restTails, gamble.state(k), product, small);
    }
  }

  private void addAlong(int[] prefixes, double[] rest) {
    int[] chain = requireNonNull(gambles[prefixes[0]].chain());
    double head = 0;
    double tail = 0;
    for (int p = prefixes.length - 1; p >= 0; p--) {
      int g = prefixes[p];
      tail += Accurate.roundingOf(head, heads[g]) + tails[g] + absolutes[g];
      head += heads[g];
      for (int k = p == 0 ? 0 : gambles[prefixes[p - 1]].count(); k < gambles[g].count(); k++) {
        add(rest, restTails, chain[k], head, tail);
      }
    }
  }

  private static void add(double[] heads, double[] tails, int index, double head, double tail) {
    tails[index] += Accurate.roundingOf(heads[index], head) + tail;
    heads[index] += head;
  }
}
