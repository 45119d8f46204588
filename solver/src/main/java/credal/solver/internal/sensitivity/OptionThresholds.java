package credal.solver.internal.sensitivity;

import credal.solver.Sensitivity;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.criteria.UtilityTable;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.lp.Engines;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Order;
import credal.solver.internal.support.Tally;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The least doubt at which each option is maximal. Credal sets grow with the doubt, so that is the
 * greatest at which some rival still beats it. The likeliest rival comes first, and the witness
 * that ends its lead clears most others.
 */
final class OptionThresholds {
  private static final Kernels KERNELS = Kernels.FASTEST;
  private static final int WITNESSES = 4;

  private final CheckedProblem problem;
  private final UtilityTable options;
  private final CredalSet stated;
  private final Tally tally;
  private final double[] difference;

  /** The doubt that the present option is known to need, its credal set, and members of that. */
  private double doubt;

  private CredalSet set;
  private final Deque<double[]> witnesses = new ArrayDeque<>();

  private OptionThresholds(CheckedProblem problem, UtilityTable options, CredalSet stated) {
    this.problem = problem;
    this.options = options;
    this.stated = stated;
    set = stated;
    tally = stated.tally();
    difference = new double[options.states()];
  }

  static List<Sensitivity.Threshold> of(
      CheckedProblem problem, UtilityTable options, int[] maximal, CredalSet set) {
    set.tally().budget.reserve(96L * options.count());
    OptionThresholds search = new OptionThresholds(problem, options, set);
    Sensitivity.Threshold[] thresholds = new Sensitivity.Threshold[options.count()];
    // Whatever beats an option is ahead of it at the centre, or is beaten by one that is.
    List<Integer> rivals = new ArrayList<>();
    for (int option : options.ranked(options.all(), set.centre())) {
      List<Integer> ahead = Arrays.binarySearch(maximal, option) >= 0 ? List.of() : rivals;
      thresholds[option] = set.tally().budget.borrowing(() -> search.threshold(option, ahead));
      if (thresholds[option].doubt().isPresent()) {
        rivals.add(option);
      }
    }
    return List.of(thresholds);
  }

  private Sensitivity.Threshold threshold(int option, List<Integer> rivals) {
    doubt = problem.compiled().loosening().doubt();
    set = stated;
    witnesses.clear();
    double[] promise = rivals.stream().mapToDouble(rival -> promise(rival, option)).toArray();
    String last = null;
    for (int i : Order.descending(promise)) {
      double threshold = options.difference(rivals.get(i), option, difference);
      if (!isCleared(threshold) && raiseDoubt(threshold)) {
        last = problem.options().get(rivals.get(i));
      }
      if (doubt == DoubtSearch.NEVER) {
        break;
      }
    }
    return DoubtSearch.threshold(problem.options().get(option), doubt, last);
  }

  /** Returns about how far the logarithm of the doubt must grow to end a rival's lead. */
  private double promise(int rival, int option) {
    options.difference(rival, option, difference);
    double[] centre = stated.centre();
    double lead = KERNELS.dot(centre, difference, difference.length);
    return lead / deviation(centre, lead);
  }

  /**
   * Returns the difference's mean distance from a value, which is about how fast doubt moves it.
   */
  private double deviation(double[] distribution, double value) {
    tally.spend(4L * difference.length);
    double deviation = Double.MIN_NORMAL;
    for (int s = 0; s < difference.length; s++) {
      deviation += distribution[s] * Math.abs(difference[s] - value);
    }
    return deviation;
  }

  private boolean isCleared(double threshold) {
    for (double[] witness : witnesses) {
      if (KERNELS.dot(witness, difference, difference.length) <= threshold) {
        return true;
      }
    }
    return false;
  }

  /** Raises the doubt until the difference only ties, and tells whether that was needed. */
  private boolean raiseDoubt(double threshold) {
    if (KERNELS.min(difference, difference.length) > threshold) {
      doubt = DoubtSearch.NEVER;
      return true;
    }
    double lead = leadUnder(set, threshold);
    if (lead > 0) {
      doubt =
          DoubtSearch.leastDoubt(
              doubt,
              lead,
              lead / deviation(set.witness(), lead),
              factor -> tally.budget.borrowing(() -> leadUnder(factor, threshold)));
    }
    if (witnesses.size() == WITNESSES) {
      witnesses.removeLast();
    }
    witnesses.addFirst(set.witness().clone());
    return lead > 0;
  }

  private double leadUnder(double factor, double threshold) {
    CredalSet looser =
        Engines.setOf(problem.under(factor).belief(), problem.given(), tally).orElseThrow();
    double lead = leadUnder(looser, threshold);
    set = lead > 0 ? set : looser;
    return lead;
  }

  private double leadUnder(CredalSet some, double threshold) {
    some.minimise(difference, CredalSet.NO_THRESHOLD);
    return some.floor() - threshold;
  }
}
