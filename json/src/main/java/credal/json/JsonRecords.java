package credal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;

/**
 * Converts between Avro records and plain JSON, led by the schema. Unlike Avro's own JSON encoding
 * this has no wrappers round unions, fills in defaults, and refuses unknown and repeated keys.
 */
public final class JsonRecords {
  static final int MAX_NESTING = 1000;

  private static final int FIRST_JSON_VERSION = 2;

  // NaN is let through so that the solver can refuse it with the option's name.
  static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build())
          .build();

  private JsonRecords() {}

  /**
   * Returns a record as one line, with every field. But those from after format version 2 are left
   * out at their defaults, so that older readers can read it.
   */
  public static String write(SpecificRecord record) {
    return write(record, JsonRecords::isNewerThanSomeReaders);
  }

  /** Streams the same line as UTF-8, and leaves the stream open. */
  public static void write(SpecificRecord record, OutputStream out) throws IOException {
    write(record, out, JsonRecords::isNewerThanSomeReaders);
  }

  static void write(SpecificRecord record, OutputStream out, Predicate<Schema.Field> optional)
      throws IOException {
    try (JsonGenerator json =
        JSON.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      new JsonRecordWriter(json, optional).write(record);
    }
  }

  private static String write(SpecificRecord record, Predicate<Schema.Field> optional) {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(line)) {
      new JsonRecordWriter(json, optional).write(record);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  /** Returns a record as one line, leaving out the fields that hold their defaults. */
  public static String writeCompact(SpecificRecord record) {
    return write(record, field -> true);
  }

  static boolean isNewerThanSomeReaders(Schema.Field field) {
    return field.getObjectProp("since") instanceof Integer version && version > FIRST_JSON_VERSION;
  }

  /**
   * Reads text that holds one record.
   *
   * @throws InvalidJsonException if it holds anything else
   */
  public static <T extends SpecificRecord> T read(String text, Class<T> type) {
    try (JsonParser json = JSON.createParser(text)) {
      JsonRecordReader reader = new JsonRecordReader(json, 1);
      json.nextToken();
      T record = reader.read(type).whole();
      if (json.nextToken() != null) {
        throw new InvalidJsonException(reader.place() + ": found more text; expected the end");
      }
      return record;
    } catch (JsonProcessingException e) {
      throw new InvalidJsonException(SyntaxErrors.describe(e, 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads any number of records, alone or in lists. Reading goes on after one that does not fit the
   * schema. A syntax error within a record spoils that record and ends the reading.
   *
   * @param text the JSON
   * @param firstLine the number of its first line, for messages
   * @param type the generated class
   * @param records takes each record, whole or not
   * @throws InvalidJsonException for a syntax error between records
   */
  public static <T extends SpecificRecord> void readAll(
      String text, long firstLine, Class<T> type, Consumer<ParsedRecord<T>> records) {
    try (JsonParser json = JSON.createParser(text)) {
      JsonRecordReader reader = new JsonRecordReader(json, firstLine);
      while (!json.isClosed() && json.nextToken() != null) {
        if (json.hasToken(JsonToken.START_ARRAY)) {
          while (!json.isClosed() && json.nextToken() != JsonToken.END_ARRAY) {
            records.accept(reader.read(type));
          }
        } else {
          records.accept(reader.read(type));
        }
      }
    } catch (JsonProcessingException e) {
      throw new InvalidJsonException(SyntaxErrors.describe(e, firstLine));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a record whose optional fields hold their defaults, and whose others are unset. */
  public static <T extends SpecificRecord> T withDefaults(Class<T> type) {
    return GeneratedClasses.withDefaults(GeneratedClasses.newRecord(type));
  }

  /** Returns whether the text is whole JSON, with nothing left open. */
  public static boolean isComplete(String text) {
    try (JsonParser json = JSON.createParser(text)) {
      while (json.nextToken() != null) {
        json.skipChildren();
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
