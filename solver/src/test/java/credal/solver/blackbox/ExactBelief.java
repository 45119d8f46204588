package credal.solver.blackbox;

import static org.apache.commons.math3.fraction.BigFraction.ONE;
import static org.apache.commons.math3.fraction.BigFraction.ZERO;

import credal.solver.Belief;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** A belief in exact arithmetic: mixtures of corner distributions, cut down by constraints. */
final class ExactBelief {
  /** By name, the gambles whose expectation may not be negative. */
  final Map<String, BigFraction[]> constraints = new LinkedHashMap<>();

  private final List<String> states;
  private final int size;
  private final List<BigFraction[]> corners = new ArrayList<>();
  private final List<BigFraction[]> massRows = new ArrayList<>();

  ExactBelief(Spec spec) {
    states = spec.states;
    size = states.size();
    addBase(spec.belief);
    for (int i = 0; i < spec.belief.assessments.size(); i++) {
      Spec.Bet bet = spec.belief.assessments.get(i);
      BigFraction[] gamble = bet.gamble() != null ? Exact.of(bet.gamble()) : indicator(bet.event());
      BigFraction[] given = indicator(bet.given() == null ? states : bet.given());
      add("assessments[" + i + "].lower", gamble, bet.lower(), 1, given);
      add("assessments[" + i + "].upper", gamble, bet.upper(), -1, given);
    }
    for (int s = 0; s < size; s++) {
      int state = s;
      addBand("intervals", spec.belief.intervals, s, t -> t == state);
      addBand("cumulative", spec.belief.cumulative, s, t -> t <= state);
      double[] levels = spec.belief.possibility;
      if (levels != null) {
        BigFraction[] event = indicator(t -> levels[t] <= levels[state]);
        add("possibility[" + s + "]", event, levels[s], -1, indicator(states));
      }
    }
  }

  /** The members of the base model that meet the gambles, scaled so that the event has mass 1. */
  ExactLp program(Iterable<BigFraction[]> gambles, BigFraction[] event) {
    List<BigFraction[]> rows = new ArrayList<>(massRows);
    gambles.forEach(gamble -> rows.add(onCorners(gamble)));
    return new ExactLp(rows, onCorners(event));
  }

  BigFraction[] onCorners(BigFraction[] gamble) {
    return Exact.vector(
        corners.size(),
        c -> Exact.sum(Exact.vector(size, s -> corners.get(c)[s].multiply(gamble[s]))));
  }

  BigFraction[] indicator(List<String> event) {
    return indicator(s -> event.contains(states.get(s)));
  }

  BigFraction[] indicator(IntPredicate event) {
    return Exact.vector(size, s -> event.test(s) ? ONE : ZERO);
  }

  private void addBand(String name, Spec.Band band, int state, IntPredicate event) {
    if (band != null && band.lower() != null) {
      add(
          name + ".lower[" + state + "]",
          indicator(event),
          band.lower()[state],
          1,
          indicator(states));
    }
    if (band != null && band.upper() != null) {
      add(
          name + ".upper[" + state + "]",
          indicator(event),
          band.upper()[state],
          -1,
          indicator(states));
    }
  }

  private void add(String name, BigFraction[] gamble, Double bound, int sign, BigFraction[] given) {
    if (bound != null) {
      BigFraction level = Exact.of(bound);
      BigFraction[] room =
          Exact.vector(size, s -> gamble[s].abs().add(level.abs()).multiply(Exact.FOUR_ULPS));
      constraints.put(
          name,
          Exact.vector(
              size, s -> gamble[s].subtract(level).multiply(sign).add(room[s]).multiply(given[s])));
    }
  }

  private void addBase(Spec.Parts belief) {
    if (belief.distributions != null) {
      belief.distributions.forEach(listed -> corners.add(rescaled(Exact.of(listed))));
    } else if (belief.masses != null) {
      addMasses(belief.masses);
    } else if (belief.contamination != null) {
      BigFraction epsilon = Exact.of(belief.contamination.epsilon());
      BigFraction[] trusted = rescaled(Exact.of(belief.contamination.distribution()));
      addCorners(Exact.vector(size, s -> trusted[s].multiply(ONE.subtract(epsilon))), epsilon);
    } else if (belief.counts != null) {
      addCorners(Exact.of(belief.counts.observed()), Exact.of(belief.counts.strength()));
    } else {
      addCorners(indicator(List.of()), ONE);
    }
  }

  private void addCorners(BigFraction[] fixed, BigFraction free) {
    for (int corner : IntStream.range(0, size).toArray()) {
      corners.add(rescaled(Exact.vector(size, s -> s == corner ? fixed[s].add(free) : fixed[s])));
    }
  }

  /** Each event's corners get at least its mass; as the masses add up to 1, they get just that. */
  private void addMasses(List<Belief.Mass> masses) {
    List<Integer> owners = new ArrayList<>();
    for (int m = 0; m < masses.size(); m++) {
      for (String state : masses.get(m).event()) {
        corners.add(Exact.unit(size, states.indexOf(state)));
        owners.add(m);
      }
    }
    BigFraction[] shares =
        rescaled(Exact.vector(masses.size(), m -> Exact.of(masses.get(m).mass())));
    for (int m : IntStream.range(0, masses.size()).toArray()) {
      massRows.add(
          Exact.vector(owners.size(), c -> (owners.get(c) == m ? ONE : ZERO).subtract(shares[m])));
    }
  }

  private static BigFraction[] rescaled(BigFraction[] values) {
    BigFraction total = Exact.sum(values);
    return Exact.vector(values.length, i -> values[i].divide(total));
  }
}
