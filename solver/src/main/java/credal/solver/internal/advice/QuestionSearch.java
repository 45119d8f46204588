package credal.solver.internal.advice;

import credal.solver.Question;
import credal.solver.internal.belief.CredalSet;
import credal.solver.internal.criteria.WitnessSearch;
import credal.solver.internal.input.CheckedProblem;
import credal.solver.internal.input.Combinations;
import credal.solver.internal.input.InputChecker;
import credal.solver.internal.lp.Engines;
import credal.solver.internal.support.Kernels;
import credal.solver.internal.support.Order;
import credal.solver.internal.support.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the questions whose answers leave the least regret. An answer only shrinks the credal set,
 * so only the maximal options matter, and a pair's regret now caps its regret afterwards. With
 * floors from {@link RegretWitnesses}, most pairs and many whole questions need no program.
 */
public final class QuestionSearch {
  private final CheckedProblem problem;
  private final PairRegrets regrets;
  private final RegretWitnesses witnesses;
  private final Tally tally;

  /** The least regret after an answer, and the same in the user's unit. */
  private record Regret(double value, double reported) {}

  private record Ranked(QuestionCandidate question, double total, Regret below, Regret above) {}

  private QuestionSearch(CheckedProblem problem, PairRegrets regrets) {
    this.problem = problem;
    this.regrets = regrets;
    witnesses = new RegretWitnesses(regrets, problem.belief().base());
    tally = regrets.set.tally();
  }

  public static List<Question> of(
      CheckedProblem problem, PairRegrets regrets, List<String> warnings) {
    return regrets.count() == 1 ? List.of() : new QuestionSearch(problem, regrets).best(warnings);
  }

  private List<Question> best(List<String> warnings) {
    int states = problem.belief().base().usersStates();
    int[] assessed = IntStream.range(states, states + problem.assessed().size()).toArray();
    boolean jointStates =
        problem.tree() != null && problem.states() instanceof Combinations all && all.areJoint();
    boolean chance = problem.belief().chance() != null;
    NavigableSet<Ranked> best =
        bestOf(
            jointStates || chance ? assessed : Order.natural(states + assessed.length),
            problem.questions(),
            warnings);
    // Nobody can find out about a joint state directly, so those only fill the list.
    if (jointStates && best.size() < problem.questions()) {
      best.addAll(bestOf(Order.natural(states), problem.questions() - best.size(), warnings));
    }
    List<Question> questions = new ArrayList<>();
    for (Ranked each : best) {
      tally.budget.reserveTable(
          3, regrets.count() + (long) each.question.subject().gamble().count());
      questions.add(
          each.question.with(
              answer(each.question, false, each.below), answer(each.question, true, each.above)));
    }
    return List.copyOf(questions);
  }

  private NavigableSet<Ranked> bestOf(int[] subjects, int wanted, List<String> warnings) {
    NavigableSet<Ranked> best =
        new TreeSet<>(
            Comparator.comparingDouble(Ranked::total).thenComparing(r -> r.question.position()));
    for (QuestionCandidate question : candidates(subjects, warnings)) {
      double bar = best.size() < wanted ? Double.POSITIVE_INFINITY : best.last().total;
      rank(question, bar).ifPresent(best::add);
      if (best.size() > wanted) {
        best.pollLast();
      }
    }
    return best;
  }

  private List<QuestionCandidate> candidates(int[] subjects, List<String> warnings) {
    QuestionScreen screen = new QuestionScreen(problem, regrets);
    if (problem.given() == null) {
      return screen.candidates(subjects, regrets.set, warnings);
    }
    return tally.budget.borrowing(
        () ->
            screen.candidates(
                subjects, Engines.setOf(problem.belief(), null, tally).orElseThrow(), warnings));
  }

  /** Returns nothing if the question is no candidate, or its two regrets are sure to pass a bar. */
  private Optional<Ranked> rank(QuestionCandidate question, double bar) {
    double[] belowFloors = witnesses.floors(question, false);
    double[] aboveFloors = witnesses.floors(question, true);
    if (total(least(belowFloors), least(aboveFloors)) > bar) {
      return Optional.empty();
    }
    return after(question, false, set -> leastRegret(set, belowFloors))
        .filter(below -> total(below.value, least(aboveFloors)) <= bar)
        .flatMap(
            below ->
                after(question, true, set -> leastRegret(set, aboveFloors))
                    .map(
                        above ->
                            new Ranked(question, total(below.value, above.value), below, above)));
  }

  private double total(double below, double above) {
    return PairRegrets.coarse(below + above, witnesses.spread);
  }

  private static double least(double[] floors) {
    return Kernels.FASTEST.min(floors, floors.length);
  }

  /** Works on the credal set that an answer leaves, unless it makes the given states impossible. */
  private <T> Optional<T> after(
      QuestionCandidate question, boolean above, Function<CredalSet, T> work) {
    return tally.budget.borrowing(
        () ->
            Engines.setOf(question.answered(problem.belief(), above), problem.given(), tally)
                .map(work));
  }

  /** Always works on the option with the lowest floor, until no rival can raise that floor. */
  private Regret leastRegret(CredalSet set, double[] floors) {
    Map<Integer, int[]> rivalsByLead = new HashMap<>();
    int[] rivalsMet = new int[floors.length];
    int[] worstRival = Order.natural(floors.length);
    double[] worstLead = new double[floors.length];
    while (true) {
      int option = 0;
      for (int other = 1; other < floors.length; other++) {
        option = floors[other] < floors[option] ? other : option;
      }
      tally.spend(floors.length);
      int[] rivals = rivalsByLead.computeIfAbsent(option, this::rivalsOf);
      int rival = rivalsMet[option] < rivals.length ? rivals[rivalsMet[option]++] : option;
      if (regrets.of(option, rival) <= worstLead[option]) {
        return new Regret(worstLead[option], regrets.reported(option, worstRival[option], set));
      }
      double lead = regrets.solve(option, rival, set);
      if (lead > worstLead[option]) {
        worstLead[option] = lead;
        worstRival[option] = rival;
        witnesses.learn(set, floors);
        floors[option] = Math.max(floors[option], lead);
      }
    }
  }

  private int[] rivalsOf(int option) {
    tally.budget.reserve((long) Integer.BYTES * regrets.count());
    double[] leads = new double[regrets.count()];
    Arrays.setAll(leads, rival -> regrets.of(option, rival));
    return Order.descending(leads);
  }

  private Question.Answer answer(QuestionCandidate question, boolean above, Regret regret) {
    int[] maximal =
        after(question, above, set -> WitnessSearch.maximal(regrets.options, regrets.maximal, set))
            .orElseThrow();
    return new Question.Answer(
        InputChecker.namesOf(regrets.withEquals(maximal), problem.options()), regret.reported);
  }
}
