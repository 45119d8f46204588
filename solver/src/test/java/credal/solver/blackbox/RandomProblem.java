package credal.solver.blackbox;

import static credal.solver.blackbox.Dice.vector;

import credal.solver.Criterion;
import credal.solver.Status;
import java.util.List;
import java.util.stream.IntStream;

/** Draws small, awkward problems. */
final class RandomProblem {
  enum Payoffs {
    WHOLE,
    DECIMAL,
    NEAR_TIES,
    OFFSET,
    MIXED_BY_OPTION,
    MIXED_BY_STATE,
    MIXED_BY_CELL,
    HUGE,
    TINY
  }

  private static final int MOST = Integer.getInteger("credal.size", 5);

  private RandomProblem() {}

  static Spec draw(Dice dice, RandomBelief.Kind kind) {
    return draw(dice, kind, dice.oneOf(List.of(Payoffs.values())));
  }

  static Spec draw(Dice dice, RandomBelief.Kind kind, Payoffs payoffs) {
    Spec spec = new Spec();
    int size = dice.oneIn(30) ? 1 : dice.between(2, MOST);
    spec.id = kind + "-" + payoffs;
    spec.states = IntStream.range(0, size).mapToObj(s -> "s" + s).toList();
    spec.belief = kind.draw(dice, spec.states);
    spec.given = dice.oneIn(3) ? dice.event(spec.states) : null;
    spec.costs = dice.oneIn(4);
    spec.optimism = dice.oneOf(0, 0.3, 0.5, 1);
    spec.tolerance = dice.oneOf(1e-9, 1e-9, 1e-12, 1e-4, 0.1);
    double[] stateUnits = vector(size, s -> dice.oneOf(1e-12, 1e-6, 1, 1, 1e6, 1e12));
    double offset = dice.oneOf(1e6, -1e9, 1e12, 1e15);
    for (int f = dice.between(1, MOST + 1); f > 0; f--) {
      double optionUnit = dice.oneOf(1e-200, 1e-9, 1, 1, 1, 1e9, 1e200);
      double[] numbers =
          vector(
              size,
              s ->
                  switch (payoffs) {
                    case WHOLE, NEAR_TIES -> dice.between(0, 4);
                    case DECIMAL -> dice.between(-99, 99) / 10.0;
                    case OFFSET -> offset + dice.between(0, 9);
                    case MIXED_BY_OPTION -> optionUnit * dice.between(-4, 4);
                    case MIXED_BY_STATE -> stateUnits[s] * dice.between(-2, 2);
                    case MIXED_BY_CELL -> dice.oneOf(1e-15, 1, 1, 1, 1e15) * dice.between(-4, 4);
                    case HUGE -> 0.4e308 * dice.between(-4, 4);
                    case TINY -> 1e-308 * dice.between(-4, 4);
                  });
      spec.options.add(new Spec.Option("o" + spec.options.size(), numbers));
    }
    if (payoffs == Payoffs.NEAR_TIES) {
      moveNextToThreshold(dice, spec);
    }
    if (dice.oneIn(5)) {
      spec.options.add(new Spec.Option("twin", dice.oneOf(spec.options).utilities().clone()));
    }
    return spec;
  }

  /** Shifts every other option until the first leads it by a little more or less than a tie. */
  private static void moveNextToThreshold(Dice dice, Spec spec) {
    Oracle oracle = new Oracle(spec);
    Criterion criterion = dice.oneOf(List.of(Criterion.values()));
    for (int f = 1; f < spec.options.size() && oracle.status == Status.OK; f++) {
      double tie = Exact.toDouble(oracle.threshold(0, f, Oracle.Reading.EXACT));
      double lead = Exact.toDouble(oracle.lead(criterion, 0, f));
      double shift = (lead - tie * dice.oneOf(0, 0.4, 0.7, 0.9, 1.1, 2)) * (spec.costs ? -1 : 1);
      double[] numbers = spec.options.get(f).utilities();
      for (int s = 0; s < numbers.length; s++) {
        numbers[s] += shift;
      }
    }
  }
}
