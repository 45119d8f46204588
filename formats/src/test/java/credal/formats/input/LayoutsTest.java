package credal.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import credal.formats.table.TableReading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Reads each table in layouts/cases.txt. A case is "== name | flags", the table, and "=>" with what
 * {@link Reading#numbers} must give or with a part of the refusal.
 */
class LayoutsTest {
  private static final Pattern CASE =
      Pattern.compile("(?ms)^== ([^|\n]*)(?:\\| ([^\n]*))?\n(.*?)^=> (refused: )?([^\n]*)");
  private static final String TABLE = "option,Low,Mid,High\nx,40,50,55\n";

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    return CASE.matcher(Files.readString(Path.of("src/test/resources/layouts/cases.txt")))
        .results()
        .map(found -> dynamicTest(found.group(1), () -> check(found)));
  }

  private static void check(MatchResult found) {
    Map<String, List<String>> flags = new HashMap<>();
    for (String flag : found.group(2) == null ? new String[0] : found.group(2).split(" ")) {
      flags.computeIfAbsent(flag.split("=")[0], name -> new ArrayList<>()).add(flag.split("=")[1]);
    }
    Reading reading = Reading.of(flags, found.group(3));
    if (found.group(4) == null) {
      assertThat(reading.outcome()).as(found.group(1)).isEqualTo(found.group(5));
    } else {
      assertThat(reading.outcome())
          .as(found.group(1))
          .startsWith("refused")
          .contains(found.group(5));
      checkAnswers(reading, flags, found);
    }
  }

  /** An answer must get the table read, or at least lead on to another of its rows or columns. */
  private static void checkAnswers(
      Reading refused, Map<String, List<String>> flags, MatchResult found) {
    for (TableReading.Answer answer : refused.table.answers()) {
      Map<String, List<String>> more = new HashMap<>(flags);
      more.putAll(answer.settings());
      Reading next = Reading.of(more, found.group(3));
      if (next.problems.isEmpty()) {
        assertThat(place(next))
            .as("%s, after %s: %s", found.group(1), answer, next.error())
            .isNotEqualTo(place(refused));
      }
    }
  }

  private static String place(Reading refused) {
    return refused.error().split(": found ", 2)[0];
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Prob",
        "Prob.",
        "Probabilities",
        "P(state)",
        "P(Sj)",
        "Pr(θ)",
        "p",
        "Chance",
        "Likelihood",
        "Prior",
        "Prior probability",
        "PROBABILITY:",
        "State probabilities",
        "Probability of occurrence",
        "Probability of demand",
        "Probability - sales",
        "Wahrscheinlichkeit",
        "Probabilité"
      })
  void knowsTheLabelsOfProbabilities(String label) {
    assertThat(Reading.of("a", TABLE + label + ",0.3,0.5,0.2").outcome())
        .endsWith("55; p 0.3 0.5 0.2");
  }

  @ParameterizedTest
  @CsvSource({
    "min probability,max probability",
    "Prob (low),Prob (high)",
    "P min,P max",
    "pmin,pmax",
    "Low prob,High prob",
    "Minimum chance,Maximum chance",
    "P(state) lower bound,P(state) upper bound",
    "Probability at least,Probability at most",
    "Probability from,Probability to",
    "p ≥,p ≤"
  })
  void knowsTheLabelsOfBounds(String lower, String upper) {
    assertThat(Reading.of("a", TABLE + lower + ",0.2,0.3,0.1\n" + upper + ",0.4,0.6,0.3").outcome())
        .endsWith("55; from 0.2 0.3 0.1; to 0.4 0.6 0.3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "20-40%",
        "20% – 40%",
        "0.2 to 0.4",
        "0,2-0,4",
        "[0.2, 0.4]",
        "[0.2,0.4]",
        "[0,2; 0,4]",
        "(0.2, 0.4)",
        "30% ± 10%",
        "0.3±0.1",
        "30 +/- 10 %",
        "between 20% and 40%",
        "from 1/5 to 2/5",
        "0.2..0.4",
        "0.2 ≤ p ≤ 0.4",
        "2e-1-4e-1"
      })
  void knowsTheWaysToWriteARange(String range) {
    assertThat(Reading.of("a", TABLE + "probability,\"" + range + "\"").outcome())
        .endsWith("55; from 0.2 0 0; to 0.4 1 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Low (p=0.#)",
        "Low (P = .#)",
        "Low (#0%)",
        "Low [#0 %]",
        "Low (0.#)",
        "Low p=0.#",
        "Low, p = 0,#",
        "Low: #0%",
        "Low - #0%",
        "Low #0%",
        "Low (prob. 0.#)",
        "Low (#0% chance)",
        "Low\n(#/10)",
        "#0% Low"
      })
  void knowsTheWaysToPutAProbabilityInAHeading(String form) {
    String header =
        "option,\"%s\",\"%s\"\n"
            .formatted(form.replace("#", "3"), form.replace("#", "7").replace("Low", "High"));
    Reading reading = Reading.of("a", header + "x,40,50");
    assertThat(reading.outcome()).isEqualTo("x 40 50; p 0.3 0.7");
    assertThat(reading.problem().getStates()).containsExactly("Low", "High");
  }

  @Test
  void refusesATableOfGapsAtOnce() {
    String header =
        IntStream.range(0, 5000).mapToObj(state -> ",s" + state).collect(Collectors.joining());
    assertThat(Reading.of("a", "option" + header + "\nx,1".repeat(5000)).error())
        .contains("mostly empty");
  }
}
