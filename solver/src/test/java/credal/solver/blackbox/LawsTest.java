package credal.solver.blackbox;

import static credal.solver.Criterion.E_ADMISSIBILITY;
import static credal.solver.Criterion.GAMMA_MAXIMAX;
import static credal.solver.Criterion.GAMMA_MAXIMIN;
import static credal.solver.Criterion.HURWICZ;
import static credal.solver.Criterion.INTERVAL_DOMINANCE;
import static credal.solver.Criterion.MAXIMALITY;
import static credal.solver.Criterion.MINIMAX_REGRET;
import static credal.solver.blackbox.Dice.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credal.solver.Algorithm;
import credal.solver.Criterion;
import credal.solver.Result;
import credal.solver.Status;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What must hold between results, whatever the right answers are. */
class LawsTest {
  @ParameterizedTest
  @EnumSource
  void choicesSurviveShuffling(RandomBelief.Kind kind) {
    assertSameChoices(
        kind,
        (dice, spec) -> {
          spec.options = dice.shuffled(spec.options);
          spec.belief.assessments = dice.shuffled(spec.belief.assessments);
          if (spec.belief.cumulative == null) {
            shuffleStates(dice, spec);
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void choicesSurviveNewUnitsAndZeroOfUtility(RandomBelief.Kind kind) {
    assertSameChoices(
        kind,
        (dice, spec) -> {
          double unit = dice.oneOf(1e-200, 1e-9, 0.1, 3, 1e12, 1e200);
          double zero = dice.between(-1000, 1000);
          mapUtilities(spec, utility -> (utility + zero) * unit);
        });
  }

  @ParameterizedTest
  @EnumSource
  void costsAreNegatedUtilities(RandomBelief.Kind kind) {
    assertSameChoices(
        kind,
        (dice, spec) -> {
          spec.costs = !spec.costs;
          mapUtilities(spec, utility -> -utility);
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"GAMBLES", "CONDITIONAL", "ONE_VERTEX", "IMPLIED_EQUALITY", "COMBINED"})
  void choicesSurviveNewUnitsOfAssessments(RandomBelief.Kind kind) {
    assertSameChoices(
        kind,
        (dice, spec) ->
            spec.belief.assessments.replaceAll(
                bet -> rescaled(bet, dice.oneOf(0x1p-300, 0x1p-30, 0x1p40, 0x1p300))));
  }

  @ParameterizedTest
  @EnumSource
  void criteriaNest(RandomBelief.Kind kind) {
    for (Dice dice : Trials.of(kind).toList()) {
      Spec spec = RandomProblem.draw(dice, kind);
      Result result = solve(spec);
      if (result.status() == Status.OK) {
        assertThat(result.choices().values()).as("%s", spec).noneMatch(List::isEmpty);
        assertThat(result.choice(INTERVAL_DOMINANCE))
            .as("%s", spec)
            .containsAll(result.choice(MAXIMALITY));
        for (Criterion narrower :
            List.of(E_ADMISSIBILITY, GAMMA_MAXIMIN, GAMMA_MAXIMAX, HURWICZ, MINIMAX_REGRET)) {
          assertThat(result.choice(MAXIMALITY))
              .as("%s in %s", narrower, spec)
              .containsAll(result.choice(narrower));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {"VACUOUS", "INTERVALS", "DISTRIBUTIONS", "MASSES", "CONTAMINATION", "COUNTS"})
  void closedFormsMatchTheLinearProgramsTheyReplace(RandomBelief.Kind kind) {
    long programs = 0;
    for (Dice dice : Trials.of(kind).toList()) {
      Spec spec = RandomProblem.draw(dice, kind, RandomProblem.Payoffs.DECIMAL);
      spec.given = null;
      spec.criteria = List.copyOf(EnumSet.complementOf(EnumSet.of(E_ADMISSIBILITY)));
      Result closed = solve(spec);
      Result open = solve(spec.with(copy -> copy.algorithm = Algorithm.WITNESS));
      assertThat(closed.stats().linearPrograms()).as("%s", spec).isZero();
      assertThat(closed.choices()).as("%s", spec).isEqualTo(open.choices());
      for (int f = 0; f < spec.options.size(); f++) {
        Result.Bounds expected = open.bounds().get(f);
        assertThat(closed.bounds().get(f).lower()).isCloseTo(expected.lower(), within(1e-9));
        assertThat(closed.bounds().get(f).upper()).isCloseTo(expected.upper(), within(1e-9));
      }
      programs += open.stats().linearPrograms();
    }
    assertThat(programs).isPositive();
  }

  /** Uses a tolerance that no lead in these problems equals, so rounding cannot tip a verdict. */
  private static void assertSameChoices(RandomBelief.Kind kind, BiConsumer<Dice, Spec> edit) {
    for (Dice dice : Trials.of(kind).toList()) {
      Spec spec = RandomProblem.draw(dice, kind, RandomProblem.Payoffs.WHOLE);
      spec.algorithm = dice.oneOf(List.of(Algorithm.values()));
      spec.tolerance = 3.7e-9;
      Spec edited = spec.with(copy -> edit.accept(dice, copy));
      Result before = solve(spec);
      Result after = solve(edited);
      assertThat(after.status())
          .as("%s", edited)
          .isEqualTo(before.status())
          .isNotEqualTo(Status.FAILED);
      before
          .choices()
          .forEach(
              (criterion, kept) ->
                  assertThat(after.choice(criterion))
                      .as("%s in %s and %s", criterion, spec, edited)
                      .containsExactlyInAnyOrderElementsOf(kept));
    }
  }

  private static void shuffleStates(Dice dice, Spec spec) {
    List<String> old = spec.states;
    spec.states = dice.shuffled(old);
    UnaryOperator<double[]> move =
        row -> row == null ? null : vector(row.length, s -> row[old.indexOf(spec.states.get(s))]);
    spec.options.replaceAll(
        option -> new Spec.Option(option.name(), move.apply(option.utilities())));
    Spec.Parts parts = spec.belief;
    parts.assessments.replaceAll(
        bet ->
            new Spec.Bet(
                move.apply(bet.gamble()), bet.event(), bet.lower(), bet.upper(), bet.given()));
    parts.possibility = move.apply(parts.possibility);
    if (parts.intervals != null) {
      parts.intervals =
          new Spec.Band(move.apply(parts.intervals.lower()), move.apply(parts.intervals.upper()));
    }
    if (parts.distributions != null) {
      parts.distributions.replaceAll(move);
    }
    if (parts.contamination != null) {
      parts.contamination =
          new Spec.Contamination(
              move.apply(parts.contamination.distribution()), parts.contamination.epsilon());
    }
    if (parts.counts != null) {
      parts.counts = new Spec.Counts(move.apply(parts.counts.observed()), parts.counts.strength());
    }
  }

  private static Spec.Bet rescaled(Spec.Bet bet, double unit) {
    return bet.gamble() == null
        ? bet
        : new Spec.Bet(
            Arrays.stream(bet.gamble()).map(value -> value * unit).toArray(),
            null,
            bet.lower() == null ? null : bet.lower() * unit,
            bet.upper() == null ? null : bet.upper() * unit,
            bet.given());
  }

  private static void mapUtilities(Spec spec, DoubleUnaryOperator change) {
    spec.options.replaceAll(
        option ->
            new Spec.Option(
                option.name(), Arrays.stream(option.utilities()).map(change).toArray()));
  }

  private static Result solve(Spec spec) {
    return Referee.SOLVER.solve(spec.toProblem());
  }
}
