package credal.schemas;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.jspecify.annotations.NullMarked;

/** Says what a value in no known framing looks like, so that its sender can mend it. */
@NullMarked
final class FramingDiagnosis {
  private static final Pattern JSON = Pattern.compile("\uFEFF?\\s*[{\\[]");

  private FramingDiagnosis() {}

  static String howToSend(String recordName) {
    return " Send one "
        + recordName
        + " in Avro's single-object encoding: the bytes C3 01, the schema's 8-byte fingerprint,"
        + " then the binary Avro.";
  }

  static String describe(byte[] value, String recordName) {
    if (value.length >= 2 && value[0] == (byte) 0xC3 && value[1] == 1) {
      return describeSingleObject(value, recordName);
    }
    String start = new String(value, 0, Math.min(value.length, 256), StandardCharsets.UTF_8);
    if (JSON.matcher(start).lookingAt()) {
      return "The value looks like JSON, which a worker reads only as one problem a record, starting"
          + " with {. `credal submit FILE` can publish a list."
          + howToSend(recordName);
    }
    if (start.startsWith("Obj\1")) {
      return "The value looks like an Avro container file." + howToSend(recordName);
    }
    return "The value is in no known framing: its %s bytes start with %s.%s"
        .formatted(value.length, hex(value, 0, Math.min(value.length, 4)), howToSend(recordName));
  }

  private static String describeSingleObject(byte[] value, String recordName) {
    if (value.length < WireSchema.HEADER_BYTES) {
      return "The value is cut short within its single-object header." + howToSend(recordName);
    }
    for (Schema ours : List.of(DecisionProblem.SCHEMA$, DecisionResult.SCHEMA$)) {
      if (WireSchema.of(ours).stream().anyMatch(wire -> wire.heads(value))) {
        return "The value is a %s, not a %s. Check the topic's name."
            .formatted(ours.getName(), recordName);
      }
    }
    return "The value's schema has an unknown fingerprint, "
        + hex(value, 2, WireSchema.HEADER_BYTES)
        + ". If it is from a newer Credal, upgrade this one; otherwise write it with "
        + recordName
        + ".avsc unchanged.";
  }

  private static String hex(byte[] bytes, int from, int to) {
    return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes, from, to);
  }
}
