package credal.solver.blackbox;

import static org.apache.commons.math3.fraction.BigFraction.ONE;

import credal.solver.Criterion;
import credal.solver.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** Answers a problem from the definitions, in exact arithmetic, with none of the solver's code. */
final class Oracle {
  /** Where the threshold is put. A lead between the outer two is a matter of rounding. */
  enum Reading {
    STRICT,
    EXACT,
    LENIENT
  }

  private static final BigFraction IMPOSSIBLE = Exact.of(1e-14);
  private static final BigFraction ROUNDING = Exact.of(1e-14);

  final Status status;
  private final Spec spec;
  private final ExactBelief belief;
  private final List<BigFraction[]> rows;
  private final List<BigFraction[]> utilities;
  private final ExactLp unconditional;
  private final BigFraction[] event;
  private final ExactLp program;
  private final Map<List<Integer>, BigFraction> leads = new HashMap<>();
  private final Map<List<Object>, BigFraction> thresholds = new HashMap<>();
  private final Map<List<Object>, List<String>> choices = new HashMap<>();

  Oracle(Spec spec) {
    this.spec = spec;
    belief = new ExactBelief(spec);
    rows = new ArrayList<>(belief.constraints.values());
    utilities =
        spec.options.stream()
            .map(option -> Exact.of(option.utilities()))
            .map(numbers -> spec.costs ? Exact.negate(numbers) : numbers)
            .toList();
    BigFraction[] everything = belief.indicator(spec.states);
    unconditional = belief.program(rows, everything);
    if (spec.given == null || !unconditional.feasible()) {
      event = everything;
      program = unconditional;
    } else {
      BigFraction[] impossible = belief.indicator(this::isImpossible);
      event = belief.indicator(s -> isGiven(s) && !impossible[s].equals(ONE));
      rows.add(Exact.negate(impossible));
      if (!belief.program(rows, everything).feasible()) {
        // The belief insists on some probability under 1e-14, which then only leaves the event.
        rows.remove(rows.size() - 1);
      }
      program = belief.program(rows, event);
    }
    Status unsolvable = unconditional.feasible() ? Status.INVALID : Status.SURE_LOSS;
    status = program.feasible() ? Status.OK : unsolvable;
  }

  List<String> choice(Criterion criterion, Reading reading) {
    return choices.computeIfAbsent(
        List.of(criterion, reading),
        key ->
            options()
                .filter(f -> keeps(criterion, f, reading))
                .mapToObj(f -> spec.options.get(f).name())
                .toList());
  }

  /** The lower expectation of the numbers as written, whether they are utilities or costs. */
  BigFraction lowerBound(int option) {
    return spec.costs ? upper(option).negate() : lower(option);
  }

  BigFraction upperBound(int option) {
    return spec.costs ? lower(option).negate() : upper(option);
  }

  double lowerProbabilityOfGiven() {
    return -Exact.toDouble(unconditional.maximum(belief.onCorners(Exact.negate(event))));
  }

  /** How far g is ahead of f, by any criterion but E-admissibility. */
  BigFraction lead(Criterion criterion, int g, int f) {
    BigFraction optimism = Exact.of(spec.optimism);
    return switch (criterion) {
      case MAXIMALITY, E_ADMISSIBILITY -> leastLead(g, f);
      case INTERVAL_DOMINANCE -> lower(g).subtract(upper(f));
      case GAMMA_MAXIMIN -> lower(g).subtract(lower(f));
      case GAMMA_MAXIMAX -> upper(g).subtract(upper(f));
      case HURWICZ ->
          lead(Criterion.GAMMA_MAXIMAX, g, f)
              .multiply(optimism)
              .add(lead(Criterion.GAMMA_MAXIMIN, g, f).multiply(ONE.subtract(optimism)));
      case MINIMAX_REGRET -> regret(f).subtract(regret(g));
    };
  }

  BigFraction threshold(int g, int f, Reading reading) {
    return thresholds.computeIfAbsent(
        List.of(Math.min(g, f), Math.max(g, f), reading),
        key -> {
          BigFraction gap = largest(Exact.subtract(utilities.get(g), utilities.get(f)));
          BigFraction ulps =
              Exact.max(IntStream.of(g, f).mapToObj(utilities::get).map(this::largest))
                  .multiply(Exact.FOUR_ULPS);
          BigFraction rounding = gap.multiply(ROUNDING).add(ulps.divide(2));
          return gap.multiply(Exact.of(spec.tolerance))
              .add(ulps)
              .add(rounding.multiply(reading.ordinal() - Reading.EXACT.ordinal()));
        });
  }

  private boolean keeps(Criterion criterion, int f, Reading reading) {
    boolean unbeaten =
        options().allMatch(g -> lead(criterion, g, f).compareTo(threshold(g, f, reading)) <= 0);
    if (criterion != Criterion.E_ADMISSIBILITY || !unbeaten) {
      return unbeaten;
    }
    List<BigFraction[]> best = new ArrayList<>(rows);
    for (int g : options().toArray()) {
      BigFraction[] ahead = Exact.subtract(utilities.get(f), utilities.get(g));
      BigFraction tie = threshold(g, f, reading);
      best.add(Exact.vector(event.length, s -> ahead[s].add(tie).multiply(event[s])));
    }
    return belief.program(best, event).feasible();
  }

  private BigFraction regret(int f) {
    return Exact.max(options().mapToObj(h -> leastLead(f, h).negate()));
  }

  private BigFraction lower(int option) {
    return leastLead(option, -1);
  }

  private BigFraction upper(int option) {
    return leastLead(-1, option).negate();
  }

  /** L(g - f), where option -1 pays nothing. */
  private BigFraction leastLead(int g, int f) {
    return leads.computeIfAbsent(
        List.of(g, f),
        key -> {
          BigFraction[] lag = Exact.subtract(payoff(f), payoff(g));
          BigFraction[] within = Exact.vector(lag.length, s -> lag[s].multiply(event[s]));
          return program.maximum(belief.onCorners(within)).negate();
        });
  }

  private BigFraction[] payoff(int option) {
    return option < 0 ? belief.indicator(List.of()) : utilities.get(option);
  }

  private BigFraction largest(BigFraction[] values) {
    return Exact.max(
        IntStream.range(0, values.length).filter(this::isGiven).mapToObj(s -> values[s].abs()));
  }

  private boolean isGiven(int state) {
    return spec.given == null || spec.given.contains(spec.states.get(state));
  }

  private boolean isImpossible(int state) {
    BigFraction[] indicator = belief.onCorners(Exact.unit(spec.states.size(), state));
    return unconditional.maximum(indicator).compareTo(IMPOSSIBLE) < 0;
  }

  private IntStream options() {
    return IntStream.range(0, utilities.size());
  }
}
