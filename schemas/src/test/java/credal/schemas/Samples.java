package credal.schemas;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;

/** The frozen files of the released format versions, and bytes made by Avro alone. */
final class Samples {
  private Samples() {}

  static byte[] file(String name) {
    return file(FormatVersion.V1, name);
  }

  static byte[] file(FormatVersion version, String name) {
    try (InputStream in = Samples.class.getResourceAsStream("/v" + version.number() + "/" + name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Schema schema(FormatVersion version, String recordName) {
    return new Schema.Parser().parse(text(version, recordName + ".avsc"));
  }

  static String text(FormatVersion version, String name) {
    return new String(file(version, name), StandardCharsets.UTF_8);
  }

  static DecisionProblem problem() throws UndecodableException {
    return Codec.problems().decode(file("DecisionProblem.bin")).value();
  }

  /** Returns a problem that only the latest version holds. */
  static DecisionProblem latest() throws UndecodableException {
    DecisionProblem problem = problem();
    problem.getBelief().setDoubt(1.5);
    return problem;
  }

  /** Returns that problem as Avro alone encodes it. */
  static byte[] latestProblem() {
    try {
      return DecisionProblem.getEncoder().encode(latest()).array();
    } catch (IOException | UndecodableException e) {
      throw new AssertionError(e);
    }
  }

  /** Writes Avro's JSON encoding of a record as bare binary. */
  static byte[] bare(Schema schema, String json) throws IOException {
    GenericRecord record =
        new GenericDatumReader<GenericRecord>(schema)
            .read(null, DecoderFactory.get().jsonDecoder(schema, json));
    return written(out -> new GenericDatumWriter<>(schema).write(record, out));
  }

  interface Writing {
    void to(Encoder out) throws IOException;
  }

  static byte[] written(Writing writing) throws IOException {
    var bytes = new ByteArrayOutputStream();
    writing.to(EncoderFactory.get().directBinaryEncoder(bytes, null));
    return bytes.toByteArray();
  }

  static byte[] join(byte[] first, byte[] second) {
    var bytes = new ByteArrayOutputStream();
    bytes.writeBytes(first);
    bytes.writeBytes(second);
    return bytes.toByteArray();
  }
}
