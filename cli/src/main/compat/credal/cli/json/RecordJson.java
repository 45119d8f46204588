package credal.cli.json;

import credal.json.InvalidJsonException;
import credal.json.JsonRecords;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;

/**
 * Kept from release 0.1.0.
 *
 * @deprecated Use {@link JsonRecords}.
 */
@Deprecated
public final class RecordJson {
  private RecordJson() {}

  public static String write(SpecificRecord record) {
    return JsonRecords.write(record);
  }

  public static String writeCompact(SpecificRecord record) {
    return JsonRecords.writeCompact(record);
  }

  public static <T extends SpecificRecord> T read(String text, Class<T> type) {
    try {
      return JsonRecords.read(text, type);
    } catch (InvalidJsonException e) {
      throw new BadJsonException(e.getMessage());
    }
  }

  public static <T extends SpecificRecord> void readAll(
      String text, long firstLine, Class<T> type, Consumer<Parsed<T>> records) {
    try {
      JsonRecords.readAll(
          text,
          firstLine,
          type,
          read -> records.accept(new Parsed<>(read.record(), read.fault(), read.malformed())));
    } catch (InvalidJsonException e) {
      throw new BadJsonException(e.getMessage());
    }
  }

  public static <T extends SpecificRecord> T withDefaults(Class<T> type) {
    return JsonRecords.withDefaults(type);
  }

  public static boolean isComplete(String text) {
    return JsonRecords.isComplete(text);
  }
}
