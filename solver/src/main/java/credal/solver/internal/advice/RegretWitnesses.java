package credal.solver.internal.advice;

import credal.solver.internal.belief.Base;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.support.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Distributions met while working out answers. Each agrees with one answer to every question, and
 * so puts a floor under each option's regret after that answer, with no program.
 */
final class RegretWitnesses {
  private static final int MOST = 256;

  private final PairRegrets regrets;
  private final Base base;
  private final List<double[]> distributions = new ArrayList<>();
  private final List<double[]> shortfalls = new ArrayList<>();
  private final int capacity;
  private final double[] difference;

  /** The most by which the options differ in any state. */
  final double spread;

  /** Taken off each floor, for the error of a witness. */
  private final double doubt;

  RegretWitnesses(PairRegrets regrets, Base base) {
    this.regrets = regrets;
    this.base = base;
    capacity = regrets.roomFor(MOST, (long) base.states() + regrets.count());
    difference = new double[regrets.options.states()];
    double widest = 0;
    for (int option : regrets.maximal) {
      regrets.options.difference(option, regrets.maximal[0], difference);
      widest = Math.max(widest, Kernels.FASTEST.size(difference));
    }
    spread = 2 * widest;
    doubt = 4 * CredalSet.WITNESS_ERROR * spread;
  }

  /** Returns, for each option, a regret that it is sure to have after an answer. */
  double[] floors(QuestionCandidate question, boolean above) {
    double[] floors = new double[regrets.count()];
    for (int i = 0; i < distributions.size(); i++) {
      regrets.set.tally().spend((long) floors.length + question.subject().gamble().count());
      if (question.isAboveUnder(distributions.get(i)) == above) {
        raise(floors, shortfalls.get(i));
      }
    }
    return floors;
  }

  /** Takes in a set's witness, and raises the floors by it. */
  void learn(CredalSet set, double[] floors) {
    double[] worth = new double[regrets.count()];
    for (int option = 0; option < worth.length; option++) {
      // Differences keep the digits that a common offset would take.
      regrets.options.difference(regrets.maximal[option], regrets.maximal[0], difference);
      worth[option] = Kernels.FASTEST.dot(set.witness(), difference, difference.length);
    }
    set.tally().spend(2L * worth.length * difference.length);
    double best = Kernels.FASTEST.max(worth, worth.length);
    double[] shortfall = Arrays.stream(worth).map(own -> best - own - doubt).toArray();
    raise(floors, shortfall);
    if (distributions.size() < capacity) {
      double[] distribution = new double[base.usersStates()];
      base.marginal(set.weights(), distribution);
      distributions.add(distribution);
      shortfalls.add(shortfall);
    }
  }

  private static void raise(double[] floors, double[] shortfall) {
    for (int option = 0; option < floors.length; option++) {
      floors[option] = Math.max(floors[option], shortfall[option]);
    }
  }
}
