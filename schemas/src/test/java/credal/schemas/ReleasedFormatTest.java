package credal.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.specific.SpecificRecord;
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
        new BinaryMessageDecoder<GenericRecord>(GenericData.get(), Samples.schema(name))
            .decode(sample);

    Decoded<T> decoded = codec.decode(sample);

    var json = new ObjectMapper();
    assertThat(json.readTree(decoded.value().toString()))
        .isEqualTo(json.readTree(expected.toString()));
    assertThat(codec.encode(decoded.value(), decoded.framing(), "topic").value()).isEqualTo(sample);
  }
}
