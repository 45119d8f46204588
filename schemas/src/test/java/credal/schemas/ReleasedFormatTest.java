package credal.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.SchemaParser;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Records on users' topics must open for ever. If this fails, add a {@link FormatVersion} rather
 * than touch the files under {@code v1}, whose samples Python's Avro library wrote.
 */
class ReleasedFormatTest {
  static Stream<Arguments> records() {
    return Stream.of(
        Arguments.of("DecisionProblem", Codec.problems()),
        Arguments.of("DecisionResult", Codec.results()));
  }

  @ParameterizedTest
  @MethodSource("records")
  void versionOneIsUnchanged(String name) {
    Schema shipped = FormatVersion.V1.schema(name);
    assertThat(SchemaNormalization.toParsingForm(shipped))
        .isEqualTo(SchemaNormalization.toParsingForm(Samples.schema(name)));
    assertThat(shipped).as("defaults and properties").isEqualTo(Samples.schema(name));
  }

  @ParameterizedTest
  @MethodSource("records")
  <T extends SpecificRecord> void aSampleReadsAsAvroReadsItAndWritesBackTheSame(
      String name, Codec<T> codec) throws Exception {
    byte[] sample = Samples.file(name + ".bin");
    GenericRecord expected =
        new BinaryMessageDecoder<GenericRecord>(
                GenericData.get(),
                FormatVersion.LATEST.schema(name),
                fingerprint -> Samples.schema(name))
            .decode(sample);

    Decoded<T> decoded = codec.decode(sample);

    var json = new ObjectMapper();
    assertThat(json.readTree(decoded.value().toString()))
        .isEqualTo(json.readTree(expected.toString()));
    assertThat(codec.encode(decoded.value(), decoded.framing(), "topic").value()).isEqualTo(sample);
  }

  @Test
  void aNewFieldTravelsInTheLatestVersion() throws Exception {
    DecisionProblem problem = Samples.problem();
    problem.getBelief().setRounding(0.005);

    Decoded<DecisionProblem> decoded = Codec.problems().decode(Codec.problems().encode(problem));

    assertThat(decoded.value().getBelief().getRounding()).isEqualTo(0.005);
    assertThat(decoded.framing()).isEqualTo(Framing.SINGLE_OBJECT);
  }

  @Test
  void aSenderOfVersionOneIsAnsweredInVersionOne() throws Exception {
    Framing asked = Codec.problems().decode(Samples.file("DecisionProblem.bin")).framing();
    byte[] answer = Samples.file("DecisionResult.bin");

    assertThat(asked.version).isEqualTo(FormatVersion.V1);
    assertThat(
            Codec.results().encode(Codec.results().decode(answer).value(), asked, "topic").value())
        .isEqualTo(answer);
  }

  @Test
  void theGeneratedDecodersReadVersionOne() throws Exception {
    byte[] problem = Samples.file("DecisionProblem.bin");
    byte[] result = Samples.file("DecisionResult.bin");

    assertThat(DecisionProblem.fromByteBuffer(ByteBuffer.wrap(problem)))
        .hasToString(Samples.problem().toString());
    assertThat(DecisionProblem.createDecoder(fingerprint -> null).decode(problem).getStates())
        .isEqualTo(Samples.problem().getStates());
    assertThat(DecisionResult.getDecoder().decode(result).getChoices())
        .isEqualTo(Codec.results().decode(result).value().getChoices());
  }

  /** A program from before a field cannot set it, so it must do as the constructors leave it. */
  @ParameterizedTest
  @MethodSource("records")
  void eachRecordKeepsItsConstructorAndItsNewFieldsStartAtTheirDefaults(String name)
      throws Exception {
    SchemaParser parser = new SchemaParser();
    for (Schema released : parser.parse(Samples.text(name + ".avsc")).parsedNamedSchemas()) {
      if (released.getType() == Schema.Type.RECORD) {
        Class<?> type = Class.forName(released.getFullName());
        int fields = released.getFields().size();
        assertThat(type.getConstructors())
            .as("%s: see src/build/released-api.xml", type)
            .anyMatch(constructor -> constructor.getParameterCount() == fields);
        SpecificRecord fresh = (SpecificRecord) type.getConstructor().newInstance();
        assertThat(fresh.getSchema().getFields().stream().skip(fields))
            .allSatisfy(
                added ->
                    assertThat(fresh.get(added.pos()))
                        .isEqualTo(GenericData.get().getDefaultValue(added)));
      }
    }
  }
}
