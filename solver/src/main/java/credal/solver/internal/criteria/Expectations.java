package credal.solver.internal.criteria;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.support.Fractions;
import credal.solver.internal.support.ParallelLoop;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.commons.math3.fraction.BigFraction;

/** The options' lower expectations, or their upper ones. Each is computed once. */
public final class Expectations implements Scores {
  private final UtilityTable options;
  private final CredalSet set;
  private final int sign;
  private final double[] low;
  private final double[] high;
  private final double[] gamble;
  private final Map<Integer, BigFraction> exact = new HashMap<>();

  private Expectations(UtilityTable options, CredalSet set, int sign) {
    this.options = options;
    this.set = set;
    this.sign = sign;
    low = new double[options.count()];
    high = new double[options.count()];
    gamble = new double[options.states()];
    Arrays.fill(low, Double.NaN);
  }

  public static Expectations lower(UtilityTable options, CredalSet set) {
    return new Expectations(options, set, 1);
  }

  public static Expectations upper(UtilityTable options, CredalSet set) {
    return new Expectations(options, set, -1);
  }

  @Override
  public void prepare(int[] wanted) {
    ParallelLoop.forEach(
        set.tally().budget,
        wanted.length,
        computing(wanted, set),
        () -> computing(wanted, set.fork()));
  }

  private IntConsumer computing(int[] wanted, CredalSet own) {
    double[] scratch = new double[gamble.length];
    return i -> compute(wanted[i], own, scratch);
  }

  private void compute(int option, CredalSet own, double[] scratch) {
    if (!isKnown(option)) {
      double middle = options.centred(option, sign, scratch);
      own.minimise(scratch, CredalSet.NO_THRESHOLD);
      double rounding = Math.ulp(options.size(option));
      low[option] = middle + (sign > 0 ? own.floor() : -own.ceiling()) - rounding;
      high[option] = middle + (sign > 0 ? own.ceiling() : -own.floor()) + rounding;
    }
  }

  private boolean isKnown(int option) {
    return !Double.isNaN(low[option]);
  }

  @Override
  public double low(int option) {
    compute(option, set, gamble);
    return low[option];
  }

  @Override
  public double high(int option) {
    compute(option, set, gamble);
    return high[option];
  }

  @Override
  public BigFraction exact(int option) {
    return exact.computeIfAbsent(
        option,
        key -> {
          BigFraction[] signed = Fractions.of(options.utilities(key));
          Arrays.setAll(signed, s -> signed[s].multiply(sign));
          return set.exactMinimum(signed).multiply(sign);
        });
  }
}
