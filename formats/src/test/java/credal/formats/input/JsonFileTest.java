package credal.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFileTest {
  private static final String GOOD =
      "{'states':['s'],'options':[{'name':'a','utilities':[1]}],'belief':{}}".replace('\'', '"');

  private static String named(String id) {
    return GOOD.replace("{}}", "{},\"id\":\"" + id + "\"}");
  }

  @Test
  void fillsInDefaults() {
    DecisionProblem problem = Reading.of("a.json", GOOD).problem();
    assertThat(problem.getId()).isEqualTo("a.json");
    assertThat(problem.getCriteria()).containsExactly("MAXIMALITY");
    assertThat(problem.getTolerance()).isEqualTo(1e-9);
    assertThat(problem.getBelief().getAssessments()).isEmpty();
    assertThat(problem.getGiven()).isNull();
  }

  @Test
  void numbersProblemsThatHaveNoId() {
    assertThat(Reading.of("a.json", "[" + GOOD + "," + named("b") + "," + GOOD + "]").problems)
        .extracting(DecisionProblem::getId)
        .containsExactly("a.json#1", "b", "a.json#3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "belief":{}  | "beleif":{}             | column 58: beleif: found an unknown key; expected one of id, states
          "belief":{}  | "belief":{},"belief":{} | belief: found a repeated key
          "belief":{}  | "belief":{"counts":{}}  | belief.counts: found no "observed"
          "belief":{}  | "belief":null           | found no "belief"
          "name":"a"   | "name":"a","name":"b"   | options[0].name: found a repeated key
          [1]          | [1,"2"]                 | options[0].utilities[1]: found "2"; expected a number
          [1]          | [null]                  | options[0].utilities[0]: found null; expected a number
          [1]          | [[1]]                   | options[0].utilities[0]: found a list; expected a number
          ["s"]        | "s"                     | states: found "s"; expected a list
          "belief":{}  | "belief":{},"costs":1   | costs: found 1; expected true or false
          "belief":{}  | "belief":{},"timeLimitMillis":0.5   | found 0.5; expected a whole number
          "belief":{}  | "belief":{},"timeLimitMillis":1e400 | found 1e400; expected a whole number
          """)
  void refusesOneProblemUnderItsOwnId(String from, String to, String cause) {
    String bad = named("bad").replace(from, to);
    Reading reading = Reading.of("a.json", "[" + GOOD + ",\n" + bad + ",\n" + GOOD + "]");
    assertThat(reading.problems).hasSize(2);
    DecisionResult refusal = reading.refusals.get(0);
    assertThat(refusal.getId()).isEqualTo("bad");
    assertThat(refusal.getStatus()).isEqualTo(Status.INVALID);
    assertThat(refusal.getError()).startsWith("a.json: line 2, column ").contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"id\": \"x\", \"states\": [", "not json", "{,}", "7"})
  void losesOnlyTheSpoiltLine(String spoilt) {
    for (String name : List.of("a.jsonl", "stdin")) {
      Reading reading = Reading.of(name, String.join("\n", spoilt, GOOD, "", spoilt, GOOD));
      assertThat(reading.problems).hasSize(2);
      assertThat(reading.refusals).hasSize(2);
      assertThat(reading.refusals.get(1).getError())
          .startsWith(name + ": line 4")
          .doesNotContain("Source", "Feature");
    }
  }

  @Test
  void keepsTheProblemsBeforeASyntaxError() {
    Reading reading = Reading.of("a.json", "[" + GOOD + ",\n{\"states\": [1,,2]}]");
    assertThat(reading.problems).hasSize(1);
    assertThat(reading.unreadable).startsWith("a.json: line 2, column ").contains("not valid JSON");
  }

  @Test
  void readsAListSavedUnderTheNameOfJsonLines() {
    Reading reading = Reading.of("a.jsonl", "[\r\n" + GOOD + ",\r\n" + GOOD + "\r\n]");
    assertThat(reading.problems).hasSize(2);
    assertThat(reading.refusals).isEmpty();
  }

  @Test
  void refusesDeepNesting() {
    assertThat(Reading.of("a.json", "{\"states\":" + "[".repeat(1_000_000)).error())
        .contains("nested past the limit of 1000");
  }

  @Test
  void refusesATreePastItsDepthHoweverFarPast() {
    for (int depth : new int[] {201, 100_000}) {
      String tree = "{\"decide\":[".repeat(depth - 1) + "{}" + "]}".repeat(depth - 1);
      assertThat(Reading.of("a.json", "{\"belief\":{},\"tree\":" + tree + "}").error())
          .contains("tree: found a path of more than 200 nodes");
    }
  }

  @Test
  void limitsAFileButOnlyEachLineOfJsonLines() {
    ProblemFileReader reader = new ProblemFileReader(200);
    String list = "[" + (GOOD + ",\n").repeat(9) + GOOD + "]";
    assertThat(Reading.of(reader, "a.json", list.getBytes(UTF_8)).error())
        .contains("limit of 200 bytes", "--max-file-size");

    String lines = (GOOD + "\n").repeat(5) + named("x".repeat(50_000)) + "\n" + GOOD;
    Reading reading = Reading.of(reader, "a.jsonl", lines.getBytes(UTF_8));
    assertThat(reading.problems).hasSize(6);
    assertThat(reading.refusals)
        .extracting(DecisionResult::getStatus)
        .containsExactly(Status.TOO_LARGE);
  }

  @Test
  void passesOnALineBeforeTheNextArrives() throws Exception {
    Reading reading = new Reading();
    PipedOutputStream writer = new PipedOutputStream();
    PipedInputStream in = new PipedInputStream(writer);
    FutureTask<Void> task =
        new FutureTask<>(
            () -> {
              new ProblemFileReader(1000).read(in, "stdin", reading);
              return null;
            });
    new Thread(task).start();
    try (writer) {
      writer.write((named("first") + "\n").getBytes(UTF_8));
      writer.flush();
      await().until(() -> reading.problems.size() == 1);
    }
    task.get();
  }
}
