package credal.solver.internal.advice;

import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.belief.SparseGamble;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.input.QuestionSubject;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Picks the questions to work out. Where there are too many, it takes those about the states whose
 * probability moves most, and to most effect, between the distributions that favour the central
 * option and those that favour its worst rivals.
 */
final class QuestionScreen {
  /** Up to this many candidates, none is skipped. */
  private static final int ALWAYS_EXAMINED = 200;

  private static final int LEAST_EXAMINED = 20;

  /** Between those two, the candidates examined times the states. */
  private static final int WORK = 50_000;

  /** Finding that a subject's value is known already takes two programs. */
  private static final int MOST_TRIED = 5_000;

  private static final int RIVALS = 4;

  private final CheckedProblem problem;
  private final PairRegrets regrets;
  private final int states;

  QuestionScreen(CheckedProblem problem, PairRegrets regrets) {
    this.problem = problem;
    this.regrets = regrets;
    states = problem.belief().base().usersStates();
  }

  /**
   * Takes the belief before any conditioning, and warns if it skips a candidate.
   *
   * @param positions the subjects to consider, with the states first and then those assessed
   */
  List<QuestionCandidate> candidates(int[] positions, CredalSet belief, List<String> warnings) {
    int subjects = positions.length;
    int[] order = subjects <= ALWAYS_EXAMINED ? positions : byPromise(positions);
    int enough = Math.max(ALWAYS_EXAMINED, problem.questions());
    List<QuestionCandidate> found = new ArrayList<>();
    int tried = 0;
    for (;
        tried < subjects && found.size() <= enough && tried < MOST_TRIED + found.size();
        tried++) {
      QuestionCandidate.of(order[tried], subject(order[tried]), problem.belief().chance(), belief)
          .ifPresent(found::add);
    }
    int affordable = Math.max(LEAST_EXAMINED, Math.min(ALWAYS_EXAMINED, WORK / states));
    int examined =
        found.size() <= enough ? found.size() : Math.max(affordable, problem.questions());
    if (tried < subjects || examined < found.size()) {
      warnings.add(
          "questions: of %s %s, only the %s most promising were examined"
                  .formatted(
                      subjects,
                      problem.belief().chance() == null ? "states, events and gambles" : "branches",
                      examined)
              + ", so a better question may have been skipped");
    }
    return found.subList(0, examined);
  }

  private QuestionSubject subject(int position) {
    return position < states
        ? new QuestionSubject(
            List.of(problem.states().get(position)), SparseGamble.ofEvent(position), null)
        : problem.assessed().get(position - states);
  }

  private int[] byPromise(int[] positions) {
    double[] effect = effects();
    double[] promise =
        Arrays.stream(positions)
            .mapToDouble(
                position ->
                    position < states
                        ? effect[position]
                        : promise(subject(position).gamble(), effect))
            .toArray();
    return Arrays.stream(Order.descending(promise)).map(i -> positions[i]).toArray();
  }

  private static double promise(SparseGamble gamble, double[] effect) {
    double[] dense = gamble.dense();
    double size = dense == null ? 1 : Math.max(Double.MIN_NORMAL, Kernels.FASTEST.size(dense));
    double promise = 0;
    for (int k = 0; k < gamble.count(); k++) {
      promise += effect[gamble.state(k)] * Math.abs(gamble.value(k) / size);
    }
    return promise;
  }

  private double[] effects() {
    CredalSet set = regrets.set;
    int central =
        Arrays.binarySearch(regrets.maximal, regrets.options.best(regrets.maximal, set.centre()));
    double[] leads = new double[regrets.count()];
    Arrays.setAll(leads, rival -> regrets.of(central, rival));
    double[] effect = new double[states];
    double[] lead = new double[regrets.options.states()];
    int[] given = problem.given();
    for (int rival : Arrays.stream(Order.descending(leads)).limit(RIVALS).toArray()) {
      regrets.solve(central, rival, set);
      double[] one = set.witness().clone();
      regrets.solve(rival, central, set);
      double[] other = set.witness();
      regrets.options.difference(regrets.maximal[rival], regrets.maximal[central], lead);
      double mean = Kernels.FASTEST.dot(set.centre(), lead, lead.length);
      for (int s = 0; s < lead.length; s++) {
        effect[given == null ? s : given[s]] += Math.abs((one[s] - other[s]) * (lead[s] - mean));
      }
    }
    return effect;
  }
}
