package credal.verifier.internal.belief;

import credal.verifier.internal.support.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A constant, plus something extra in a few states. Kept sparse, since intervals make two
 * constraints a state.
 */
record Gamble(BigDecimal constant, List<Integer> states, IntFunction<BigDecimal> extra) {
  /** Returns the sum of probability times payoff, given the sum of the probabilities. */
  BigDecimal expectation(BigDecimal[] probabilities, BigDecimal total) {
    return states.stream()
        .filter(s -> probabilities[s].signum() != 0)
        .map(s -> probabilities[s].multiply(extra.apply(s)))
        .reduce(constant.multiply(total), BigDecimal::add);
  }

  /** Returns the weighted sum of some gambles, state by state. */
  static BigDecimal[] combine(List<Gamble> gambles, BigDecimal[] weights, int size) {
    BigDecimal constant =
        Decimals.dot(weights, Decimals.vector(weights.length, i -> gambles.get(i).constant));
    BigDecimal[] sum = Decimals.vector(size, s -> constant);
    for (int i = 0; i < weights.length; i++) {
      for (int s : gambles.get(i).states) {
        sum[s] = sum[s].add(weights[i].multiply(gambles.get(i).extra.apply(s)));
      }
    }
    return sum;
  }
}
