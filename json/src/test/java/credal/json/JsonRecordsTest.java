package credal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credal.schemas.Belief;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;

class JsonRecordsTest {
  private static final String PROBLEM =
      """
      {"states":["a\\"\\n"],"options":[{"name":"x","utilities":[0.1,1.0E-300,0.30000000000000004]}],\
      "belief":{"counts":{"observed":[1.0]}},"criteria":["HURWICZ"],"timeLimitMillis":9007199254740993}""";
  private static final String RESULT =
      """
      {"id":"p","status":"OK","choices":{"HURWICZ":["x"]},"stats":{"algorithm":"SORTED"}}""";

  @Test
  void writesBackExactlyWhatItRead() {
    DecisionProblem problem = JsonRecords.read(PROBLEM, DecisionProblem.class);
    assertThat(JsonRecords.writeCompact(problem)).isEqualTo(PROBLEM);
    assertThat(JsonRecords.read(JsonRecords.write(problem), DecisionProblem.class))
        .isEqualTo(problem);
    DecisionResult result = JsonRecords.read(RESULT, DecisionResult.class);
    assertThat(JsonRecords.writeCompact(result)).isEqualTo(RESULT);
    assertThat(JsonRecords.write(result)).contains("\"warnings\":[],\"error\":null");
  }

  @Test
  void onlyAChanceTreeMayLeaveOutItsBelief() {
    String tree = "{\"tree\":{\"chance\":[{\"name\":\"a\"}]}}";
    assertThat(JsonRecords.read(tree, DecisionProblem.class).getBelief())
        .isEqualTo(Belief.newBuilder().build());
    for (String problem :
        List.of(
            "{}",
            "{'states':['a'],'belief':null}",
            "{'tree':{},'states':['a']}",
            "{'tree':{},'variables':[]}")) {
      assertThatThrownBy(() -> JsonRecords.read(problem.replace('\'', '"'), DecisionProblem.class))
          .hasMessageContaining("found no \"belief\"");
    }
  }

  @Test
  void aKafkaValueHasNoKeyThatAnOlderReaderRefusesUnlessItIsSet() {
    DecisionResult result = JsonRecords.read(RESULT, DecisionResult.class);
    assertThat(value(result)).endsWith("\"questions\":null,\"strategies\":null}");
    result.setDecisions(List.of());
    assertThat(value(result)).endsWith("\"decisions\":[]}");

    DecisionProblem problem = JsonRecords.read(PROBLEM, DecisionProblem.class);
    assertThat(value(problem))
        .isEqualTo(JsonRecords.write(problem))
        .doesNotContain("doubt", "sensitivity");
    problem.getBelief().setDoubt(2);
    assertThat(value(problem)).contains("\"doubt\":2.0");
  }

  private static String value(SpecificRecord record) {
    return new String(JsonValues.write(record, 1 << 20).orElseThrow(), UTF_8);
  }

  @Test
  void ignoresAPointerToTheJsonSchema() {
    String pointed = PROBLEM.replaceFirst("\\{", "{\"\\$schema\":\"problem.schema.json\",");
    assertThat(JsonRecords.read(pointed, DecisionProblem.class).getStates()).hasSize(1);
  }

  @Test
  void refusesAnUnknownSymbolAndTrailingText() {
    assertThatThrownBy(() -> JsonRecords.read(RESULT.replace("OK", "FINE"), DecisionResult.class))
        .hasMessageContaining("status: found \"FINE\"; expected one of OK");
    assertThatThrownBy(() -> JsonRecords.read(RESULT + "{}", DecisionResult.class))
        .hasMessageContaining("found more text");
  }
}
