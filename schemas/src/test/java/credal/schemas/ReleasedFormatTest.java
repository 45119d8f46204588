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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Records on users' topics must open for ever. If this fails, add a {@link FormatVersion} rather
 * than touch the files under {@code v1}, whose samples Python's Avro library wrote, or {@code v2},
 * whose samples that release wrote.
 */
class ReleasedFormatTest {
  static Stream<Arguments> records() {
    return Stream.of(FormatVersion.V1, FormatVersion.V2)
        .flatMap(
            version ->
                Stream.of(
                    Arguments.of(version, "DecisionProblem", Codec.problems()),
                    Arguments.of(version, "DecisionResult", Codec.results())));
  }

  @ParameterizedTest
  @MethodSource("records")
  void aReleasedSchemaIsUnchanged(FormatVersion version, String name) {
    Schema shipped = version.schema(name);
    assertThat(SchemaNormalization.toParsingForm(shipped))
        .isEqualTo(SchemaNormalization.toParsingForm(Samples.schema(version, name)));
    assertThat(shipped).as("defaults and properties").isEqualTo(Samples.schema(version, name));
  }

  @ParameterizedTest
  @MethodSource("records")
  <T extends SpecificRecord> void aSampleReadsAsAvroReadsItAndWritesBackTheSame(
      FormatVersion version, String name, Codec<T> codec) throws Exception {
    byte[] sample = Samples.file(version, name + ".bin");
    GenericRecord expected =
        new BinaryMessageDecoder<GenericRecord>(
                GenericData.get(),
                FormatVersion.LATEST.schema(name),
                fingerprint -> Samples.schema(version, name))
            .decode(sample);

    Decoded<T> decoded = codec.decode(sample);

    var json = new ObjectMapper();
    assertThat(json.readTree(decoded.value().toString()))
        .isEqualTo(json.readTree(expected.toString()));
    assertThat(codec.encode(decoded.value(), decoded.framing(), "topic").value()).isEqualTo(sample);
    assertThat(codec.encode(decoded.value())).as("in the lowest version").isEqualTo(sample);
  }

  @ParameterizedTest
  @EnumSource(names = {"V1", "V2"})
  void theGeneratedDecodersReadIt(FormatVersion version) throws Exception {
    byte[] problem = Samples.file(version, "DecisionProblem.bin");
    byte[] result = Samples.file(version, "DecisionResult.bin");
    DecisionProblem expected = Codec.problems().decode(problem).value();

    assertThat(DecisionProblem.fromByteBuffer(ByteBuffer.wrap(problem)))
        .hasToString(expected.toString());
    assertThat(DecisionProblem.createDecoder(fingerprint -> null).decode(problem).getStates())
        .isEqualTo(expected.getStates());
    assertThat(DecisionResult.getDecoder().decode(result).getChoices())
        .isEqualTo(Codec.results().decode(result).value().getChoices());
  }

  /** A program from before a field cannot set it, so it must do as the constructors leave it. */
  @ParameterizedTest
  @MethodSource("records")
  void eachRecordKeepsItsConstructorAndItsNewFieldsStartAtTheirDefaults(
      FormatVersion version, String name) throws Exception {
    SchemaParser parser = new SchemaParser();
    for (Schema released :
        parser.parse(Samples.text(version, name + ".avsc")).parsedNamedSchemas()) {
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
        assertThat(fresh.getSchema().getFields())
            .as("%s: each field says since when it exists", type)
            .allMatch(
                field ->
                    (field.pos() >= fields)
                        == (field.getObjectProp("since") instanceof Integer since
                            && since > version.number()));
      }
    }
  }
}
