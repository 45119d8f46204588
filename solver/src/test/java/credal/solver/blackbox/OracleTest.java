package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every algorithm, criterion and bound agrees with exact arithmetic on every kind of belief. */
class OracleTest {
  @ParameterizedTest
  @EnumSource
  void agreesWithExactArithmetic(RandomBelief.Kind kind) {
    List<String> faults =
        Trials.of(kind)
            .map(dice -> RandomProblem.draw(dice, kind))
            .flatMap(spec -> firstWrongVariant(spec).stream())
            .limit(10)
            .map(OracleTest::shrink)
            .map(spec -> "\nFAULT " + fault(spec).orElseThrow() + " IN " + spec + "\n")
            .toList();
    assertThat(faults).isEmpty();
  }

  @Test
  void problemsThatOnceWentWrongStayRight() throws IOException {
    try (InputStream in = Spec.class.getResourceAsStream("/cases/regressions.jsonl")) {
      List<Spec> specs = Spec.JSON.readerFor(Spec.class).<Spec>readValues(in).readAll();
      assertThat(specs)
          .isNotEmpty()
          .allSatisfy(
              spec -> assertThat(firstWrongVariant(spec).flatMap(OracleTest::fault)).isEmpty());
    }
  }

  private static Optional<Spec> firstWrongVariant(Spec spec) {
    Oracle oracle = new Oracle(spec);
    return Referee.variants(spec).stream()
        .filter(variant -> Referee.fault(variant, oracle).isPresent())
        .findFirst();
  }

  /** Drops options and assessments for as long as the problem stays wrong. */
  private static Spec shrink(Spec spec) {
    Stream<Spec> fewerOptions =
        IntStream.range(0, spec.options.size())
            .mapToObj(f -> spec.with(copy -> copy.options.remove(f)));
    Stream<Spec> fewerAssessments =
        IntStream.range(0, spec.belief.assessments.size())
            .mapToObj(i -> spec.with(copy -> copy.belief.assessments.remove(i)));
    return Stream.concat(fewerOptions, fewerAssessments)
        .filter(smaller -> !smaller.options.isEmpty() && fault(smaller).isPresent())
        .findFirst()
        .map(OracleTest::shrink)
        .orElse(spec);
  }

  private static Optional<String> fault(Spec spec) {
    return Referee.fault(spec, new Oracle(spec));
  }
}
