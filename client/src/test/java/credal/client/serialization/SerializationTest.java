package credal.client.serialization;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credal.json.JsonRecords;
import credal.schemas.Belief;
import credal.schemas.Codec;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Option;
import credal.schemas.Stats;
import credal.schemas.Status;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SerializationException;
import org.junit.jupiter.api.Test;

/** With a registry, these classes are tested against Apicurio's in the system tests. */
class SerializationTest {
  private static final DecisionProblem PROBLEM =
      DecisionProblem.newBuilder()
          .setStates(List.of("s"))
          .setOptions(List.of(new Option("only", List.of(1.0))))
          .setBelief(Belief.newBuilder().build())
          .build();
  private static final DecisionResult RESULT =
      DecisionResult.newBuilder()
          .setId("r")
          .setStatus(Status.OK)
          .setStats(Stats.newBuilder().setAlgorithm("WITNESS").build())
          .build();

  private final ProblemDeserializer problems = new ProblemDeserializer();
  private final ResultDeserializer results = new ResultDeserializer();

  @Test
  void writeWhatTheCodecWritesAndReadItBack() {
    byte[] problem = new ProblemSerializer().serialize("t", PROBLEM);
    assertThat(problem).isEqualTo(Codec.problems().encode(PROBLEM));
    assertThat(problems.deserialize("t", problem)).isEqualTo(PROBLEM);
    assertThat(results.deserialize("t", new ResultSerializer().serialize("t", RESULT)))
        .isEqualTo(RESULT);
  }

  @Test
  void readJsonToo() {
    assertThat(problems.deserialize("t", JsonRecords.write(PROBLEM).getBytes(UTF_8)))
        .isEqualTo(PROBLEM);
    assertThat(results.deserialize("t", JsonRecords.write(RESULT).getBytes(UTF_8)))
        .isEqualTo(RESULT);
  }

  @Test
  void passNullThrough() {
    assertThat(new ProblemSerializer().serialize("t", null)).isNull();
    assertThat(results.deserialize("t", null)).isNull();
  }

  @Test
  void sayWhatIsWrongWithAValue() {
    assertThatThrownBy(() -> results.deserialize("t", Codec.problems().encode(PROBLEM)))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("is a DecisionProblem");
    assertThatThrownBy(() -> problems.deserialize("t", "{\"states\": 1}".getBytes(UTF_8)))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("states");
  }

  @Test
  void refuseSettingsThatCannotWork() {
    assertThatThrownBy(() -> problems.configure(Map.of(), true))
        .isInstanceOf(ConfigException.class);
    var settings =
        Map.of("schema.registry.url", List.of("http://127.0.0.1:1"), "use.latest.version", true);
    assertThatThrownBy(() -> problems.configure(settings, false))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("use.latest.version");
  }
}
