package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import credal.solver.Criterion;
import credal.solver.Result;
import credal.solver.Status;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Stored problems whose answers came from exact arithmetic done elsewhere. */
class KnownCasesTest {
  record Expected(
      Status status, Map<Criterion, List<String>> choices, List<Result.Bounds> bounds) {}

  record Case(Spec problem, Expected expected) {
    @Override
    public String toString() {
      return problem.id;
    }
  }

  static List<Case> cases() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String name : List.of("core", "models")) {
      try (InputStream in = Case.class.getResourceAsStream("/cases/" + name + ".jsonl")) {
        cases.addAll(Spec.JSON.readerFor(Case.class).<Case>readValues(in).readAll());
      }
    }
    return cases;
  }

  static List<Case> firstOfEachKind() throws IOException {
    return cases().stream().filter(known -> known.problem.id.endsWith("-1")).toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyAlgorithmGivesTheKnownAnswer(Case known) {
    for (Spec spec : Referee.variants(known.problem)) {
      Result result = Referee.SOLVER.solve(spec.toProblem());
      assertThat(result.status())
          .as("%s in %s", result.error(), spec)
          .isEqualTo(known.expected.status);
      if (result.status() == Status.OK) {
        // A case leaves out a choice that rounding could decide either way.
        for (Criterion criterion :
            spec.criteria.stream().filter(known.expected.choices::containsKey).toList()) {
          assertThat(result.choice(criterion))
              .as("%s in %s", criterion, spec)
              .isEqualTo(known.expected.choices.get(criterion));
        }
        if (spec.bounds) {
          assertBounds(known, result.bounds());
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("firstOfEachKind")
  void theOracleGivesTheKnownAnswer(Case known) {
    Oracle oracle = new Oracle(known.problem);
    assertThat(oracle.status).isEqualTo(known.expected.status);
    if (oracle.status == Status.OK) {
      known.expected.choices.forEach(
          (criterion, kept) ->
              assertThat(oracle.choice(criterion, Oracle.Reading.EXACT)).isEqualTo(kept));
      assertBounds(
          known,
          IntStream.range(0, known.problem.options.size())
              .mapToObj(
                  f ->
                      new Result.Bounds(
                          known.problem.options.get(f).name(),
                          Exact.toDouble(oracle.lowerBound(f)),
                          Exact.toDouble(oracle.upperBound(f))))
              .toList());
    }
  }

  private static void assertBounds(Case known, List<Result.Bounds> found) {
    assertThat(found).hasSameSizeAs(known.expected.bounds);
    for (int f = 0; f < found.size(); f++) {
      Result.Bounds expected = known.expected.bounds.get(f);
      double room = Referee.accuracy(known.problem.options.get(f).utilities());
      assertThat(found.get(f).name()).isEqualTo(expected.name());
      assertThat(found.get(f).lower()).isCloseTo(expected.lower(), within(room));
      assertThat(found.get(f).upper()).isCloseTo(expected.upper(), within(room));
    }
  }
}
