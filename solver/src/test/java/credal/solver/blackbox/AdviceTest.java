package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.Problem;
import credal.solver.Question;
import credal.solver.Result;
import credal.solver.Shortlist;
import credal.solver.Solver;
import credal.solver.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares shortlists and questions with brute force on the exact oracle's regrets. */
class AdviceTest {
  private static final Solver SOLVER = Solver.create();
  private static final double CLOSE = 1e-7;

  @ParameterizedTest
  @EnumSource(RandomBelief.Kind.class)
  void aShortlistHasTheLeastRegretOfAnyList(RandomBelief.Kind kind) {
    Trials.of(kind).forEach(dice -> checkShortlist(draw(dice, kind), dice.between(1, 4)));
  }

  private static void checkShortlist(Spec spec, int length) {
    Result result = SOLVER.solve(spec.builder().shortlist(length).build());
    Oracle oracle = new Oracle(spec);
    if (result.status() != Status.OK || oracle.status != Status.OK) {
      assertThat(result.shortlist().isPresent()).isEqualTo(result.status() == Status.OK);
      return;
    }
    double[][] regrets = regrets(oracle, spec.options.size());
    Shortlist list = result.shortlist().orElseThrow();
    List<String> names = spec.options.stream().map(Spec.Option::name).toList();
    int[] members = list.options().stream().mapToInt(names::indexOf).toArray();
    assertThat(list.optimal()).isTrue();
    assertThat(members).as("%s", spec).hasSizeBetween(1, length).isSorted();
    assertThat(list.options()).isSubsetOf(result.choice(Criterion.MAXIMALITY));
    assertThat(list.regret())
        .as("%s", spec)
        .isCloseTo(regretOf(regrets, members), within(CLOSE))
        .isCloseTo(leastRegret(regrets, length), within(CLOSE));
    for (Shortlist.LengthRegret each : list.byLength()) {
      assertThat(each.regret()).isCloseTo(leastRegret(regrets, each.length()), within(CLOSE));
    }
  }

  @ParameterizedTest
  @EnumSource(RandomBelief.Kind.class)
  void eachAnswerIsThatOfTheProblemWithOneMoreAssessment(RandomBelief.Kind kind) {
    Trials.of(kind).limit(8).forEach(dice -> checkQuestions(draw(dice, kind)));
  }

  private static void checkQuestions(Spec spec) {
    Result result = SOLVER.solve(spec.builder().questions(100).build());
    assertThat(result.status()).as("%s", spec).isEqualTo(SOLVER.solve(spec.toProblem()).status());
    List<Double> totals = new ArrayList<>();
    for (Question question : result.questions()) {
      assertThat(result.choice(Criterion.MAXIMALITY)).hasSizeGreaterThan(1);
      checkAnswer(spec, question, null, question.split(), question.below());
      checkAnswer(spec, question, question.split(), null, question.above());
      totals.add(question.below().regret() + question.above().regret());
    }
    assertThat(totals).isSortedAccordingTo((a, b) -> Math.abs(a - b) < CLOSE ? 0 : a.compareTo(b));
    assertThat(SOLVER.solve(spec.builder().questions(1).build()).questions())
        .extracting(Question::event, Question::gamble)
        .isEqualTo(
            result.questions().stream().limit(1).map(q -> tuple(q.event(), q.gamble())).toList());
  }

  private static void checkAnswer(
      Spec spec, Question question, Double lower, Double upper, Question.Answer answer) {
    double[] gamble =
        question.gamble().map(g -> g.stream().mapToDouble(x -> x).toArray()).orElse(null);
    Spec.Bet bet = new Spec.Bet(gamble, question.event().orElse(null), lower, upper, null);
    Spec answered = spec.with(copy -> copy.belief.assessments.add(bet));
    Problem afresh = answered.builder().shortlist(1).build();
    Result result = SOLVER.solve(afresh);
    assertThat(answer.maximal()).as("%s", answered).isEqualTo(result.choice(Criterion.MAXIMALITY));
    assertThat(answer.regret())
        .as("%s", answered)
        .isCloseTo(result.shortlist().orElseThrow().regret(), within(CLOSE));
  }

  @Test
  void fiveOfFiftyIsOptimal() {
    Problem problem = vacuous(50, 12).shortlist(5).build();
    double[][] regrets = new double[50][50];
    for (int f = 0; f < 50; f++) {
      double[] own = problem.utilities(f);
      for (int g = 0; g < 50; g++) {
        double[] rival = problem.utilities(g);
        regrets[f][g] = Arrays.stream(Dice.vector(12, s -> rival[s] - own[s])).max().orElseThrow();
      }
    }

    Shortlist list = SOLVER.solve(problem).shortlist().orElseThrow();

    assertThat(list.optimal()).isTrue();
    assertThat(list.regret()).isCloseTo(leastRegret(regrets, 5), within(CLOSE));
  }

  @Test
  void aSearchThatIsCutOffSaysSoAndGivesTheSameListEachTime() {
    Problem problem = vacuous(400, 40).shortlist(25).build();

    Shortlist list = SOLVER.solve(problem).shortlist().orElseThrow();

    assertThat(list.optimal()).isFalse();
    assertThat(Solver.builder().threads(1).build().solve(problem).shortlist()).contains(list);
    double worst = 0;
    for (int g = 0; g < 400; g++) {
      double[] rival = problem.utilities(g);
      double least = Double.POSITIVE_INFINITY;
      for (String name : list.options()) {
        double[] own = problem.utilities(problem.options().indexOf(name));
        least =
            Math.min(
                least, Arrays.stream(Dice.vector(40, s -> rival[s] - own[s])).max().orElseThrow());
      }
      worst = Math.max(worst, least);
    }
    assertThat(list.regret()).isCloseTo(worst, within(CLOSE));
  }

  @Test
  void aListWithRoomForEveryOptionLeavesNoRegret() {
    Shortlist list =
        SOLVER.solve(vacuous(80, 30).shortlist(1000).build()).shortlist().orElseThrow();

    assertThat(list.options()).hasSize(80);
    assertThat(list.regret()).isZero();
    assertThat(list.optimal()).isTrue();
  }

  @Test
  void candidatesAreDistinctUnconditionalAndImprecise() {
    Belief belief =
        Belief.of(
            Assessment.ofEvent("a").between(0.2, 0.2),
            Assessment.ofEvent("b", "c").atMost(0.7),
            Assessment.ofEvent("c", "b").atLeast(0.1),
            Assessment.ofEvent("b", "d").atLeast(0.1).given(List.of("b", "c", "d")),
            Assessment.ofGamble(0, 1, 2, 4).atLeast(1));
    Problem.Builder problem =
        Problem.builder("a", "b", "c", "d").option("x", 0, 9, 0, 1).option("y", 0, 0, 9, 0);

    assertThat(SOLVER.solve(problem.belief(belief).questions(99).build()).questions())
        .map(q -> q.event().map(Object::toString).orElse("gamble"))
        .containsExactlyInAnyOrder("[b]", "[c]", "[d]", "[b, c]", "gamble");
  }

  @Test
  void onlyPastTwoHundredCandidatesIsOneSkipped() {
    assertThat(SOLVER.solve(vacuous(3, 200).questions(2).build()).warnings()).isEmpty();
    Result screened = SOLVER.solve(vacuous(3, 2000).questions(2).build());
    assertThat(screened.questions()).hasSize(2);
    assertThat(screened.warnings()).singleElement().asString().contains("skipped");
  }

  @Test
  void adviceCanBeCancelled() {
    AtomicInteger polls = new AtomicInteger();
    Solver solver = Solver.builder().threads(1).build();
    solver.solve(vacuous(300, 40).build(), () -> polls.incrementAndGet() < 0);
    int afterChoosing = 2 * polls.get();

    assertThatThrownBy(
            () ->
                solver.solve(
                    vacuous(300, 40).shortlist(9).build(),
                    () -> polls.incrementAndGet() > afterChoosing + 5))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aNegativeCountIsRefused() {
    assertThatThrownBy(() -> vacuous(2, 2).shortlist(-1).build())
        .hasMessage("shortlist: found -1; expected 0 or more");
    assertThatThrownBy(() -> vacuous(2, 2).questions(-1).build())
        .hasMessage("questions: found -1; expected 0 or more");
  }

  private static Spec draw(Dice dice, RandomBelief.Kind kind) {
    Spec spec = RandomProblem.draw(dice, kind, RandomProblem.Payoffs.WHOLE);
    spec.tolerance = 1e-9;
    spec.criteria = List.of(Criterion.MAXIMALITY);
    for (int more = 0; more < 3; more++) {
      double[] payoffs = Dice.vector(spec.states.size(), s -> dice.between(0, 6));
      spec.options.add(new Spec.Option("more" + more, payoffs));
    }
    return spec;
  }

  private static Problem.Builder vacuous(int options, int states) {
    Dice dice = new Dice(1);
    Problem.Builder builder =
        Problem.builder(IntStream.range(0, states).mapToObj(s -> "s" + s).toList());
    for (int f = 0; f < options; f++) {
      builder.option("o" + f, Dice.vector(states, s -> dice.uniform()));
    }
    return builder;
  }

  private static double[][] regrets(Oracle oracle, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            f -> Dice.vector(count, g -> -Exact.toDouble(oracle.lead(Criterion.MAXIMALITY, f, g))))
        .toArray(double[][]::new);
  }

  private static double regretOf(double[][] regrets, int[] list) {
    double worst = 0;
    for (int g = 0; g < regrets.length; g++) {
      double least = Double.POSITIVE_INFINITY;
      for (int f : list) {
        least = least < regrets[f][g] ? least : regrets[f][g];
      }
      worst = worst > least ? worst : least;
    }
    return worst;
  }

  private static double leastRegret(double[][] regrets, int length) {
    return leastRegret(regrets, new int[Math.min(length, regrets.length)], 0);
  }

  private static double leastRegret(double[][] regrets, int[] list, int place) {
    if (place == list.length) {
      return regretOf(regrets, list);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int f = place == 0 ? 0 : list[place - 1] + 1; f < regrets.length; f++) {
      list[place] = f;
      least = Math.min(least, leastRegret(regrets, list, place + 1));
    }
    return least;
  }
}
