package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import credal.solver.Assessment;
import credal.solver.Belief;
import credal.solver.Criterion;
import credal.solver.InvalidProblemException;
import credal.solver.Problem;
import credal.solver.Result;
import credal.solver.Sensitivity;
import credal.solver.Solver;
import credal.solver.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtTest {
  private static final Solver SOLVER = Referee.SOLVER;

  private static Problem.Builder harvest(Belief belief) {
    return Problem.builder("dry", "normal", "wet")
        .option("wheat", 20, 60, 40)
        .option("millet", 50, 40, 10)
        .option("fallow", 25, 25, 25)
        .belief(belief);
  }

  private static Belief exact() {
    return Belief.vacuous().withDistributions(List.of(new double[] {0.3, 0.5, 0.2}));
  }

  @Test
  void theHarvestHasItsKnownSensitivity() {
    Sensitivity found =
        SOLVER.solve(harvest(exact()).sensitivity(true).build()).sensitivity().orElseThrow();
    assertThat(found.thresholds().subList(0, 2))
        .containsExactly(
            new Sensitivity.Threshold("wheat", OptionalDouble.of(1), Optional.empty()),
            new Sensitivity.Threshold("millet", OptionalDouble.of(1.72672), Optional.of("wheat")));
    assertThat(found.tippingPoints().get(0))
        .isEqualTo(
            new Sensitivity.TippingPoint(
                Optional.of("dry"), Optional.empty(), 0.3, 0.432432, "millet"));
    assertThat(found.perfectInformation()).contains(new Sensitivity.PerfectInformation(9, 9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, 1000.5, Double.NaN, Double.POSITIVE_INFINITY})
  void aDoubtOutOfRangeIsRefused(double doubt) {
    assertThatThrownBy(() -> harvest(exact().withDoubt(doubt)).build())
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageStartingWith("belief.doubt: found ")
        .hasMessageEndingWith(doubt == 0.2 ? "20% off, write 1.2" : "to 1000");
  }

  @Test
  void withNothingToLoosenThereAreWarningsAndNoThresholds() {
    Result result =
        SOLVER.solve(
            harvest(Belief.vacuous().withCounts(new double[] {3, 5, 2}, 2).withDoubt(2))
                .sensitivity(true)
                .build());
    assertThat(result.warnings())
        .hasSize(2)
        .allMatch(warning -> warning.contains("no probability that doubt can loosen"));
    assertThat(result.sensitivity().orElseThrow().thresholds()).isEmpty();
  }

  @Test
  void ofTwoMirrorImagesOneIsListed() {
    Problem problem =
        Problem.builder("rain", "sun")
            .option("walk", -10, 10)
            .option("drive", 0, 0)
            .belief(Belief.of(Assessment.ofEvent("rain").between(0.25, 0.25)).withDoubt(2))
            .sensitivity(true)
            .build();
    assertThat(SOLVER.solve(problem).sensitivity().orElseThrow().tippingPoints())
        .containsExactly(
            new Sensitivity.TippingPoint(
                Optional.of("rain"), Optional.empty(), 0.25, 0.5, "drive"));
  }

  private static Stream<Spec> solvable(RandomBelief.Kind kind) {
    return Trials.of(kind)
        .map(
            dice -> {
              Spec spec = RandomProblem.draw(dice, kind, RandomProblem.Payoffs.DECIMAL);
              spec.tolerance = 1e-9;
              spec.belief.doubt = dice.oneOf(1, 1.3, 2, 10);
              return spec;
            })
        .filter(spec -> SOLVER.solve(spec.toProblem()).status() == Status.OK);
  }

  private static List<String> maximal(Spec spec, double doubt) {
    return SOLVER
        .solve(
            spec.builder()
                .belief(spec.belief.toBelief().withDoubt(doubt))
                .criteria(Criterion.MAXIMALITY)
                .bounds(false)
                .build())
        .choice(Criterion.MAXIMALITY);
  }

  /** The solver's answers without doubt are held to the exact oracle elsewhere. */
  @ParameterizedTest
  @EnumSource(
      names = {"EVENTS", "CONDITIONAL", "INTERVALS", "CUMULATIVE", "DISTRIBUTIONS", "COMBINED"})
  void doubtMeansTheLoosenedBelief(RandomBelief.Kind kind) {
    solvable(kind)
        .filter(spec -> spec.belief.possibility == null)
        .forEach(
            spec -> {
              Result expected = SOLVER.solve(spec.with(copy -> spellOut(copy.belief)).toProblem());
              for (Spec variant : Referee.variants(spec)) {
                Result result = SOLVER.solve(variant.toProblem());
                variant.criteria.forEach(
                    criterion ->
                        assertThat(result.choice(criterion))
                            .as("%s in %s", criterion, variant)
                            .isEqualTo(expected.choice(criterion)));
                for (int f = 0; f < result.bounds().size(); f++) {
                  assertThat(result.bounds().get(f).lower())
                      .as("%s", variant)
                      .isCloseTo(expected.bounds().get(f).lower(), within(1e-7));
                }
              }
            });
  }

  private static void spellOut(Spec.Parts belief) {
    double k = belief.doubt;
    belief.doubt = 1;
    belief.intervals = loosened(belief.intervals, k);
    belief.cumulative = loosened(belief.cumulative, k);
    belief.assessments.replaceAll(
        bet ->
            bet.event() == null
                ? bet
                : new Spec.Bet(
                    null,
                    bet.event(),
                    bet.lower() == null ? null : Double.valueOf(timesOdds(bet.lower(), 1 / k)),
                    bet.upper() == null ? null : Double.valueOf(timesOdds(bet.upper(), k)),
                    bet.given()));
    if (belief.distributions != null) {
      Map<String, double[]> vertices = new LinkedHashMap<>();
      belief.distributions.forEach(
          stated -> addVertices(loosened(new Spec.Band(stated, stated), k), vertices));
      belief.distributions = new ArrayList<>(vertices.values());
    }
  }

  /** A vertex has every state at a bound but one. */
  private static void addVertices(Spec.Band band, Map<String, double[]> vertices) {
    int states = band.lower().length;
    for (int pick = 0; pick < states << states; pick++) {
      int atUpper = pick / states;
      int free = pick % states;
      double[] vertex =
          Dice.vector(
              states,
              s -> s == free ? 0 : (atUpper >> s & 1) == 1 ? band.upper()[s] : band.lower()[s]);
      double rest = 1 - Arrays.stream(vertex).sum();
      vertex[free] = Math.max(band.lower()[free], Math.min(band.upper()[free], rest));
      if (Math.abs(vertex[free] - rest) < 1e-15) {
        vertices.put(Arrays.toString(vertex), vertex);
      }
    }
  }

  private static Spec.Band loosened(Spec.Band band, double k) {
    return band == null
        ? null
        : new Spec.Band(
            band.lower() == null
                ? null
                : Dice.vector(band.lower().length, s -> timesOdds(band.lower()[s], 1 / k)),
            band.upper() == null
                ? null
                : Dice.vector(band.upper().length, s -> timesOdds(band.upper()[s], k)));
  }

  private static double timesOdds(double probability, double factor) {
    return factor * probability / (factor * probability + (1 - probability));
  }

  @ParameterizedTest
  @EnumSource(
      names = {"EVENTS", "INTERVALS", "CUMULATIVE", "POSSIBILITY", "DISTRIBUTIONS", "COMBINED"})
  void anOptionIsMaximalFromItsThresholdOn(RandomBelief.Kind kind) {
    solvable(kind)
        .forEach(
            spec -> {
              double own = spec.belief.doubt;
              assertThat(maximal(spec, 3 * own)).containsAll(maximal(spec, own));
              for (Sensitivity.Threshold each :
                  SOLVER
                      .solve(spec.builder().sensitivity(true).build())
                      .sensitivity()
                      .orElseThrow()
                      .thresholds()) {
                double doubt = each.doubt().orElse(2000);
                assertThat(each.rival().isEmpty())
                    .as("%s in %s", each, spec)
                    .isEqualTo(maximal(spec, own).contains(each.name()));
                if (each.doubt().isPresent()) {
                  assertThat(maximal(spec, Math.min(1000, doubt * 1.00001)))
                      .as("%s", spec)
                      .contains(each.name());
                }
                if (each.rival().isPresent()) {
                  double below = Math.max(own, Math.min(1000, doubt / 1.00001));
                  Spec pair =
                      spec.with(
                          copy ->
                              copy.options.removeIf(
                                  option ->
                                      !Set.of(each.name(), each.rival().get())
                                          .contains(option.name())));
                  assertThat(maximal(pair, below))
                      .as("%s in %s", each, spec)
                      .doesNotContain(each.name());
                }
              }
            });
  }

  /**
   * Perfect information at a price is one more option: maximal up to neither bound, E-admissible up
   * to the upper.
   */
  @ParameterizedTest
  @EnumSource(names = {"GAMBLES", "INTERVALS", "DISTRIBUTIONS", "MASSES", "COMBINED"})
  void perfectInformationIsWorthThePricesAtWhichItIsChosen(RandomBelief.Kind kind) {
    solvable(kind)
        .forEach(
            spec -> {
              Sensitivity.PerfectInformation worth =
                  SOLVER
                      .solve(spec.builder().sensitivity(true).build())
                      .sensitivity()
                      .orElseThrow()
                      .perfectInformation()
                      .orElseThrow();
              assertThat(
                      withInformationAt(spec, worth.upper() - 1e-5)
                          .choice(Criterion.E_ADMISSIBILITY))
                  .as("%s", spec)
                  .contains("informed");
              assertThat(
                      withInformationAt(spec, worth.upper() + 1e-5)
                          .choice(Criterion.E_ADMISSIBILITY))
                  .as("%s", spec)
                  .doesNotContain("informed");
              assertThat(withInformationAt(spec, worth.lower() - 1e-5).choice(Criterion.MAXIMALITY))
                  .as("%s", spec)
                  .containsExactly("informed");
              assertThat(withInformationAt(spec, worth.lower() + 1e-5).choice(Criterion.MAXIMALITY))
                  .as("%s", spec)
                  .isNotEqualTo(List.of("informed"));
            });
  }

  private static Result withInformationAt(Spec spec, double price) {
    double sign = spec.costs ? -1 : 1;
    double[] informed =
        Dice.vector(
            spec.states.size(),
            s ->
                sign
                    * (spec.options.stream()
                            .mapToDouble(option -> sign * option.utilities()[s])
                            .max()
                            .orElseThrow()
                        - price));
    return SOLVER.solve(
        spec.builder()
            .option("informed", informed)
            .criteria(Criterion.MAXIMALITY, Criterion.E_ADMISSIBILITY)
            .build());
  }

  @Test
  void aDoubtOfOneChangesNothing() {
    Belief ranges =
        Belief.vacuous()
            .withIntervals(new double[] {0.1, 0.3, 0.1}, new double[] {0.7, 0.6, 1.0 / 3});
    for (Belief belief : List.of(exact(), ranges)) {
      assertThat(SOLVER.solve(harvest(belief.withDoubt(1)).bounds(true).explain(true).build()))
          .usingRecursiveComparison()
          .ignoringFields("stats")
          .isEqualTo(SOLVER.solve(harvest(belief).bounds(true).explain(true).build()));
    }
  }
}
