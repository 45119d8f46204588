package credal.formats.internal.meaning;

import credal.formats.internal.label.ProbabilityLabel;
import credal.formats.internal.label.Summary;
import credal.formats.internal.shape.Line;
import credal.formats.internal.shape.Worked;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Leaves out payoffs times probabilities, whatever their names. */
final class Products {
  /** Every pair of lines is tried, and only a table made by hand has such working. */
  private static final int MOST_LINES = 200;

  private static final String REASON = "is payoff times probability";

  private Products() {}

  static void leaveOut(Roles roles) {
    for (Line chances : roles.probabilities) {
      if (chances.probabilities().orElseThrow().side() == ProbabilityLabel.Side.NEITHER) {
        List<Line> states = statesOf(chances, roles);
        double[] stated = Worked.fractions(chances, states);
        for (double[] factors :
            chances.isUnscaled()
                ? List.of(
                    Worked.shares(chances, states),
                    states.stream().mapToDouble(chances::estimate).toArray())
                : List.of(stated)) {
          leaveOutOptions(roles, states, factors);
          leaveOutStates(roles, states, factors);
        }
      }
    }
  }

  /** A line of totals may have a probability too. */
  private static List<Line> statesOf(Line chances, Roles roles) {
    return roles.states.stream()
        .filter(state -> !Double.isNaN(chances.estimate(state)) && !state.name().isEmpty())
        .filter(
            state ->
                !state.isOpen()
                    || !(state.summaries().contains(Summary.TOTAL)
                        || Summary.isCalculation(state.name())))
        .toList();
  }

  private static void leaveOutOptions(Roles roles, List<Line> states, double[] factors) {
    List<Line> options = roles.options;
    if (options.size() > MOST_LINES || states.size() < 2) {
      return;
    }
    Map<Line, Line> payoffsByProduct = new LinkedHashMap<>();
    for (Line product : options) {
      options.stream()
          .filter(
              payoffs -> product.isOpen() && Worked.isProduct(product, payoffs, states, factors))
          .findFirst()
          .ifPresent(payoffs -> payoffsByProduct.put(product, payoffs));
    }
    // Where states are equally likely, half a stake looks just like a product.
    boolean allPaired =
        payoffsByProduct.size() > 1
            && 2 * payoffsByProduct.size() >= WorkingLines.plain(options).size();
    payoffsByProduct
        .entrySet()
        .removeIf(
            pair ->
                !allPaired
                    && !isTelling(pair.getValue(), states, factors)
                    && !ProbabilityLabel.isProduct(pair.getKey().name()));
    roles.leaveOut(options, payoffsByProduct.keySet(), REASON);
  }

  /** Returns whether the payoffs that are not 0 meet different probabilities. */
  private static boolean isTelling(Line payoffs, List<Line> states, double[] factors) {
    return IntStream.range(0, factors.length)
            .filter(i -> payoffs.estimate(states.get(i)) != 0)
            .mapToDouble(i -> factors[i])
            .distinct()
            .count()
        > 1;
  }

  /** Such a column has no probability, and the others have all there is. */
  private static void leaveOutStates(Roles roles, List<Line> states, double[] factors) {
    List<Line> options = WorkingLines.plain(roles.options);
    if (roles.states.size() > MOST_LINES || Arrays.stream(factors).sum() < 1 - Line.ROUNDED_TOTAL) {
      return;
    }
    List<Line> products = new ArrayList<>();
    for (Line product : roles.states) {
      if (product.isOpen()
          && roles.probabilities.stream().allMatch(product::isEmptyAt)
          && IntStream.range(0, factors.length)
              .anyMatch(
                  i ->
                      Worked.isProduct(
                          product,
                          states.get(i),
                          options,
                          DoubleStream.generate(() -> factors[i])
                              .limit(options.size())
                              .toArray()))) {
        products.add(product);
      }
    }
    roles.leaveOut(roles.states, products, REASON);
  }
}
