package credal.solver.internal.sensitivity;

import credal.solver.InvalidProblemException;
import credal.solver.Sensitivity;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.criteria.UtilityTable;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.lp.Engines;
import credal.solver.internal.lp.SureLoss;
import credal.solver.internal.support.Accurate;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Tally;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tipping points of a table under one distribution. Each is where two lines cross. */
final class StateTips {
  private static final int MOST_STATES = 100;

  /** A narrower range is an engine's noise. */
  private static final double EXACT = 1e-11;

  private StateTips() {}

  static List<Sensitivity.TippingPoint> of(
      CheckedProblem problem, UtilityTable options, Tally tally) {
    if (problem.given() != null || options.states() > MOST_STATES) {
      return List.of();
    }
    return tally
        .budget
        .borrowing(() -> onlyDistribution(problem, tally))
        .map(stated -> under(stated, problem, options, tally))
        .orElse(List.of());
  }

  private static Optional<double[]> onlyDistribution(CheckedProblem problem, Tally tally) {
    CredalSet set;
    try {
      set = Engines.setOf(problem.under(1).belief(), null, tally).orElseThrow();
    } catch (SureLoss | InvalidProblemException needsItsDoubt) {
      return Optional.empty();
    }
    double[] centre = set.centre();
    for (int s = 0; s < centre.length; s++) {
      // If no state can have less than at the centre, none can have more.
      double[] indicator = new double[centre.length];
      indicator[s] = 1;
      if (!set.exceeds(indicator, centre[s] - EXACT)) {
        return Optional.empty();
      }
    }
    return Optional.of(centre);
  }

  private static List<Sensitivity.TippingPoint> under(
      double[] stated, CheckedProblem problem, UtilityTable options, Tally tally) {
    int best = options.ranked(options.all(), stated)[0];
    double[] difference = new double[stated.length];
    double[] gaps = new double[options.count()];
    double size = 0;
    for (int option = 0; option < gaps.length; option++) {
      options.difference(best, option, difference);
      gaps[option] = Math.max(0, Accurate.dot(stated, difference));
      size = Math.max(size, Kernels.FASTEST.size(difference));
    }
    int[] movable =
        IntStream.range(0, stated.length)
            .filter(s -> stated[s] > Kernels.ULP && stated[s] < 1 - Kernels.ULP)
            .toArray();
    NearestTips tips = new NearestTips();
    double[] slopes = new double[gaps.length];
    for (int s : movable.length == 2 ? Arrays.copyOf(movable, 1) : movable) {
      tally.spend(8L * gaps.length);
      Arrays.setAll(
          slopes,
          option ->
              (options.utilities(option)[s] - options.utilities(best)[s] + gaps[option])
                  / (1 - stated[s]));
      tips.add(
          stated[s],
          gaps,
          slopes,
          size,
          (from, at, rival) ->
              new Sensitivity.TippingPoint(
                  Optional.of(problem.states().get(s)),
                  Optional.empty(),
                  from,
                  at,
                  problem.options().get(rival)));
    }
    return tips.nearestFirst();
  }
}
