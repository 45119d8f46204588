package credal.solver.blackbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import credal.solver.Algorithm;
import credal.solver.Criterion;
import credal.solver.InvalidProblemException;
import credal.solver.Result;
import credal.solver.Status;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault gets a message that names the field and the value. */
class InvalidProblemTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          assessments: [{event: ['a'], lower: 0.7, upper: 0.3}] | assessments[0] | 0.7
          assessments: [{event: ['hail'], lower: 0.1}] | assessments[0].event | hail
          assessments: [{event: ['a'], lower: 0.1, given: ['hail']}] | assessments[0].given | hail
          assessments: [{gamble: [1, 2, 3], lower: 0}] | assessments[0].gamble | 3
          assessments: [{gamble: [1, 'NaN'], lower: 0}] | assessments[0].gamble | NaN
          assessments: [{gamble: [1, 2], upper: 'NaN'}] | assessments[0].upper | NaN
          intervals: {lower: [0.6, 0], upper: [0.4, 1]} | intervals | 0.6
          intervals: {lower: [0.1, 0.1, 0.1]} | intervals.lower | 3
          cumulative: {lower: [0.6, 1], upper: [0.4, 1]} | cumulative | 0.6
          cumulative: {upper: [0.5, 'Infinity']} | cumulative.upper | Infinity
          possibility: [1, -0.5] | possibility | -0.5
          distributions: [[0.5, 0.25]] | distributions[0] | 0.75
          distributions: [[1.5, -0.5]] | distributions[0] | .5
          distributions: [] | distributions | found
          masses: [{event: ['a'], mass: -0.25}, {event: ['b'], mass: 1.25}] | masses[0] | -0.25
          masses: [{event: ['a'], mass: 0.5}, {event: ['b'], mass: 0.25}] | masses | 0.75
          masses: [{event: ['hail'], mass: 1}] | masses[0].event | hail
          masses: [{event: [], mass: 1}] | masses[0].event | found
          contamination: {distribution: [0.5, 0.5], epsilon: 1.5} | contamination.epsilon | 1.5
          counts: {observed: [3, -1]} | counts.observed | -1
          counts: {observed: [3, 1], strength: -2} | counts.strength | -2
          counts: {observed: [3, 1]}, distributions: [[1, 0]] | counts | distributions
          """)
  void wrongBelief(String belief, String field, String value) throws IOException {
    wrongProblem("belief: {" + belief + "}", field, value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          states: ['same', 'same'] | states | same
          options: [] | options | found
          options: [{name: 'twin', utilities: [1, 2]}, {name: 'twin', utilities: [2, 1]}] | options | twin
          options: [{name: 'f', utilities: [1, 2, 3]}] | options[0] | 3
          options: [{name: 'f', utilities: [1, 'Infinity']}] | options[0] | Infinity
          given: ['hail'] | given | hail
          given: [] | given | found
          criteria: [] | criteria | none
          optimism: 1.5 | optimism | 1.5
          tolerance: 0.5 | tolerance | 0.5
          tolerance: 'NaN' | tolerance | NaN
          """)
  void wrongProblem(String fields, String field, String value) throws IOException {
    assertThatThrownBy(problem(fields)::toProblem)
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContainingAll(field, value, "expected");
  }

  @Test
  void nearlyWholeMassesAreRescaledWithWarning() throws IOException {
    Result result =
        Referee.SOLVER.solve(problem("belief: {distributions: [[0.9995, 0]]}").toProblem());
    assertThat(result.bounds().get(0).lower()).isEqualTo(1);
    assertThat(result.warnings()).singleElement().asString().contains("distributions[0]");
  }

  @Test
  void anImpossibleEventCannotBeGiven() throws IOException {
    Result result =
        Referee.SOLVER.solve(
            problem("given: ['b'], belief: {possibility: [1, 1e-15]}").toProblem());
    assertThat(result.status()).isEqualTo(Status.INVALID);
    assertThat(result.error().orElseThrow()).contains("given");
  }

  @Test
  void namesTakeAnyCaseAndEitherDash() {
    assertThat(Algorithm.parse("Single-lp_Pruned")).isEqualTo(Algorithm.SINGLE_LP_PRUNED);
    assertThatThrownBy(() -> Criterion.parse("best")).hasMessageContainingAll("best", "MAXIMALITY");
  }

  private static Spec problem(String fields) throws IOException {
    return Spec.JSON
        .readerFor(Spec.class)
        .withFeatures(
            JsonParser.Feature.ALLOW_SINGLE_QUOTES, JsonParser.Feature.ALLOW_UNQUOTED_FIELD_NAMES)
        .readValue(
            "{states: ['a', 'b'], options: [{name: 'f', utilities: [1, 2]}], " + fields + "}");
  }
}
