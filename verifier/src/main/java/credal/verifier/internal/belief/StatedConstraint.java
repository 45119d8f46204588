package credal.verifier.internal.belief;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import credal.schemas.Assessment;
import credal.schemas.Belief;
import credal.schemas.ProbabilityBounds;
import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.DistinctNames;
import credal.verifier.internal.support.Rejection;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Says that a gamble's expectation is not negative.
 *
 * @param gamble the gamble, widened by 4 ulps of its size
 * @param size in each state, the sum of the absolute values of the numbers that made it
 */
record StatedConstraint(Gamble gamble, Gamble size) {
  private static final BigDecimal AT_LEAST = ONE;
  private static final BigDecimal AT_MOST = ONE.negate();

  /**
   * Returns a belief's constraints, loosened by its rounding and doubt, under the names that
   * multipliers use.
   */
  static Map<String, StatedConstraint> of(
      Belief belief, Map<String, Assessment> branches, DistinctNames states) {
    Map<String, StatedConstraint> all = new LinkedHashMap<>();
    Loosening loosening = Loosening.of(belief);
    Map<String, Assessment> assessments = new LinkedHashMap<>();
    for (int i = 0; i < belief.getAssessments().size(); i++) {
      assessments.put("assessments[" + i + "]", belief.getAssessments().get(i));
    }
    assessments.putAll(branches);
    for (Map.Entry<String, Assessment> each : assessments.entrySet()) {
      Assessment made = each.getValue();
      Loosening room = made.getEvent() == null ? Loosening.NONE : loosening;
      if (made.getLower() != null) {
        all.put(
            each.getKey() + ".lower",
            onGamble(made, states, AT_LEAST, room.lower(made.getLower())));
      }
      if (made.getUpper() != null) {
        all.put(
            each.getKey() + ".upper", onGamble(made, states, AT_MOST, room.upper(made.getUpper())));
      }
    }
    List<Integer> order = states.positions();
    if (belief.getIntervals() != null) {
      addBounds(
          all, "intervals", loosened(belief.getIntervals(), loosening), order.size(), List::of);
    }
    if (belief.getCumulative() != null) {
      addBounds(
          all,
          "cumulative",
          loosened(belief.getCumulative(), loosening),
          order.size(),
          s -> order.subList(0, s + 1));
    }
    if (belief.getPossibility() != null) {
      addPossibility(all, belief.getPossibility(), loosening, new ArrayList<>(order));
    }
    return all;
  }

  /** Says that these states have no probability at all. */
  static StatedConstraint ruleOut(List<Integer> states) {
    return new StatedConstraint(
        new Gamble(ZERO, states, s -> AT_MOST), new Gamble(ZERO, states, s -> ONE));
  }

  private static ProbabilityBounds loosened(ProbabilityBounds bounds, Loosening loosening) {
    return new ProbabilityBounds(
        bounds.getLower() == null
            ? null
            : bounds.getLower().stream().map(loosening::lower).toList(),
        bounds.getUpper() == null
            ? null
            : bounds.getUpper().stream().map(loosening::upper).toList());
  }

  private static void addBounds(
      Map<String, StatedConstraint> all,
      String name,
      ProbabilityBounds bounds,
      int size,
      IntFunction<List<Integer>> event) {
    if (bounds.getLower() != null) {
      addSide(all, name + ".lower", AT_LEAST, Decimals.of(bounds.getLower(), size), event);
    }
    if (bounds.getUpper() != null) {
      addSide(all, name + ".upper", AT_MOST, Decimals.of(bounds.getUpper(), size), event);
    }
  }

  private static void addPossibility(
      Map<String, StatedConstraint> all,
      List<Double> stated,
      Loosening loosening,
      List<Integer> order) {
    BigDecimal[] levels = Decimals.of(stated, order.size());
    order.sort(Comparator.comparing(s -> levels[s]));
    int[] noMorePossible = new int[levels.length];
    for (int rank = levels.length - 1; rank >= 0; rank--) {
      int state = order.get(rank);
      boolean tied =
          rank + 1 < levels.length && levels[state].compareTo(levels[order.get(rank + 1)]) == 0;
      noMorePossible[state] = tied ? noMorePossible[order.get(rank + 1)] : rank + 1;
    }
    BigDecimal[] bounds =
        Decimals.of(stated.stream().map(loosening::upper).toList(), levels.length);
    addSide(all, "possibility", AT_MOST, bounds, s -> order.subList(0, noMorePossible[s]));
  }

  private static void addSide(
      Map<String, StatedConstraint> all,
      String name,
      BigDecimal sign,
      BigDecimal[] bounds,
      IntFunction<List<Integer>> event) {
    BigDecimal inside = sign.add(Decimals.FOUR_ULPS);
    for (int s = 0; s < bounds.length; s++) {
      BigDecimal size = bounds[s].abs();
      BigDecimal constant = size.multiply(Decimals.FOUR_ULPS).subtract(bounds[s].multiply(sign));
      all.put(
          name + "[" + s + "]",
          new StatedConstraint(
              new Gamble(constant, event.apply(s), t -> inside),
              new Gamble(size, event.apply(s), t -> ONE)));
    }
  }

  private static StatedConstraint onGamble(
      Assessment made, DistinctNames states, BigDecimal sign, double limit) {
    BigDecimal[] values = values(made, states);
    BigDecimal bound = Decimals.of(limit);
    BigDecimal[] size = Decimals.vector(values.length, s -> values[s].abs().add(bound.abs()));
    BigDecimal[] widened =
        Decimals.vector(
            values.length,
            s ->
                values[s].subtract(bound).multiply(sign).add(size[s].multiply(Decimals.FOUR_ULPS)));
    List<Integer> given =
        made.getGiven() == null ? states.positions() : states.positions(made.getGiven());
    return new StatedConstraint(
        new Gamble(ZERO, given, s -> widened[s]), new Gamble(ZERO, given, s -> size[s]));
  }

  private static BigDecimal[] values(Assessment made, DistinctNames states) {
    Rejection.require(
        (made.getGamble() == null) != (made.getEvent() == null),
        "an assessment needs a gamble or an event");
    if (made.getGamble() != null) {
      return Decimals.of(made.getGamble(), states.size());
    }
    BigDecimal[] indicator = Decimals.zeros(states.size());
    states.positions(made.getEvent()).forEach(s -> indicator[s] = ONE);
    return indicator;
  }
}
