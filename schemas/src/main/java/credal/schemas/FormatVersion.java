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
  V1("v1/"),
  V2("v2/"),
  V3("");

  static final FormatVersion LATEST = V3;

  private final String directory;

  FormatVersion(String directory) {
    this.directory = directory;
  }

  int number() {
    return ordinal() + 1;
  }

  /** Loads a schema as published, without the Java hints that the generated classes add. */
  Schema schema(String recordName) {
    String file = directory + recordName + ".avsc";
    try (InputStream in = FormatVersion.class.getResourceAsStream(file)) {
      return new Schema.Parser().parse(Objects.requireNonNull(in, file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
