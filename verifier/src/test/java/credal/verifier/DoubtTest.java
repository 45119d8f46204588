package credal.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.DecisionProblem;
import credal.schemas.Distribution;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtTest {
  private static final String PROBLEM =
      """
      {"states": ["a", "b"], "bounds": true, "belief": {"doubt": 2, %s},
       "options": [{"name": "x", "utilities": [0, 1]}, {"name": "y", "utilities": [0.1, 0.1]}]}""";
  private static final String TWO_DISTRIBUTIONS = "\"distributions\": [[0.5, 0.5], [0.2, 0.8]]";

  @Test
  void everyStoredCaseIsVerified() throws IOException {
    for (DecisionProblem problem : Solved.cases("doubt")) {
      assertThat(Solved.of(problem).fault()).as(problem.getId()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        TWO_DISTRIBUTIONS,
        "\"intervals\": {\"lower\": [0.3, 0.6]}, \"rounding\": 0.005",
        "\"cumulative\": {\"upper\": [0.4, 1]}",
        "\"possibility\": [0.4, 1]",
        "\"assessments\": [{\"event\": [\"b\"], \"lower\": 0.6}]"
      })
  void evidenceHoldsForNoOtherDoubt(String belief) {
    Solved solved = Solved.of(PROBLEM.formatted(belief));
    assertThat(solved.fault()).isEmpty();

    solved.problem().getBelief().setDoubt(1.9999);
    assertThat(solved.fault().orElseThrow()).contains("distribution ");
    solved.problem().getBelief().setDoubt(2.0001);
    assertThat(solved.fault().orElseThrow()).contains("do not prove");
    solved.problem().getBelief().setDoubt(0.5);
    assertThat(solved.fault()).contains("doubt is out of range");
  }

  @Test
  void eachPartOfAMixtureMustLieNearItsOwnDistribution() {
    assertThat(faultOfAdding(List.of(0.5, 0.5), List.of(0.3, 0.2, 0.2, 0.3)))
        .contains("distributions[1]");
    assertThat(faultOfAdding(List.of(0.9, 0.1), List.of(0.5, 0.5, 0.0, 0.0)))
        .contains("another distribution");
    assertThat(faultOfAdding(List.of(0.4, 0.6), List.of(0.3, 0.2, 0.1, 0.4))).isEqualTo("verified");
  }

  @Test
  void manyEquallyLikelyStatesAreVerified() {
    int states = 3000;
    DecisionProblem problem = Solved.of(PROBLEM.formatted(TWO_DISTRIBUTIONS)).problem();
    List<Integer> numbers = Stream.iterate(0, s -> s + 1).limit(states).toList();
    problem.setStates(numbers.stream().map(s -> "s" + s).toList());
    problem.getBelief().setDistributions(List.of(Collections.nCopies(states, 1.0 / states)));
    problem.getOptions().get(0).setUtilities(numbers.stream().map(s -> Math.sin(s)).toList());
    problem.getOptions().get(1).setUtilities(numbers.stream().map(s -> Math.cos(s)).toList());

    assertThat(Solved.of(problem).fault()).isEmpty();
  }

  private static String faultOfAdding(List<Double> probabilities, List<Double> weights) {
    Solved solved = Solved.of(PROBLEM.formatted(TWO_DISTRIBUTIONS));
    var explanation = solved.result().getExplanation();
    explanation.setDistributions(
        Stream.concat(
                explanation.getDistributions().stream(),
                Stream.of(new Distribution(probabilities, weights)))
            .toList());
    return solved.fault().orElse("verified");
  }
}
