package credal.schemas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.avro.Schema;
import org.jspecify.annotations.NullMarked;

/**
 * The released pairs of schemas, oldest first. A reader cannot fetch a schema by its fingerprint,
 * so problem and result change together, and no version is ever removed.
 */
@NullMarked
enum FormatVersion {
  V1(1),
  V2(2),
  V3(3);

  static final FormatVersion LATEST = V3;

  private final int number;

  FormatVersion(int number) {
    this.number = number;
  }

  int number() {
    return number;
  }

  /** Loads a schema as published, without the Java hints that the generated classes add. */
  Schema schema(String recordName) {
    String file = (this == LATEST ? "" : "v" + number + "/") + recordName + ".avsc";
    try (InputStream in = FormatVersion.class.getResourceAsStream(file)) {
      return new Schema.Parser().parse(Objects.requireNonNull(in, file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
