package credal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** One record as the JSON value of a Kafka record, read and written within limits. */
public final class JsonValues {
  private JsonValues() {}

  /** Returns whether the first character, after any byte-order mark and white space, is a brace. */
  public static boolean isJson(byte @Nullable [] value) {
    if (value == null) {
      return false;
    }
    Charset charset = charset(value);
    int width = charset.equals(UTF_8) ? 1 : 2;
    int low = charset.equals(StandardCharsets.UTF_16BE) ? 1 : 0;
    for (int i = markLength(value); i + width <= value.length; i += width) {
      byte c = value[i + low];
      if (c != ' ' && c != '\t' && c != '\r' && c != '\n') {
        return c == '{';
      }
    }
    return false;
  }

  /**
   * Reads a value that holds one record, which may have a fault.
   *
   * @return nothing if the record would take more than {@code maxHeapBytes}
   * @throws InvalidJsonException if the value does not parse as one piece of JSON
   */
  public static <T extends SpecificRecord> Optional<ParsedRecord<T>> read(
      byte[] value, Class<T> type, long maxHeapBytes) {
    int mark = markLength(value);
    var text =
        new InputStreamReader(
            new ByteArrayInputStream(value, mark, value.length - mark),
            charset(value).newDecoder());
    try (JsonParser json = new WeighingParser(JsonRecords.JSON.createParser(text), maxHeapBytes)) {
      JsonRecordReader reader = new JsonRecordReader(json, 1);
      json.nextToken();
      ParsedRecord<T> parsed = reader.read(type);
      if (parsed.malformed()) {
        throw new InvalidJsonException(String.valueOf(parsed.fault()));
      }
      if (json.nextToken() != null) {
        throw new InvalidJsonException(
            reader.place() + ": found more JSON; expected one problem or result a record");
      }
      return Optional.of(parsed);
    } catch (PastLimitException e) {
      return Optional.empty();
    } catch (JsonProcessingException e) {
      throw new InvalidJsonException(SyntaxErrors.describe(e, 1));
    } catch (IOException e) {
      throw new InvalidJsonException("not valid JSON: the text is not " + charset(value));
    }
  }

  /**
   * Returns the record as one line of UTF-8, or gives up as soon as it passes {@code maxBytes}. A
   * field from after format version 2 is left out if it holds its default, since an older reader
   * refuses a key that it does not know.
   */
  public static Optional<byte[]> write(SpecificRecord record, int maxBytes) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    OutputStream bounded =
        new OutputStream() {
          @Override
          public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
          }

          @Override
          public void write(byte[] more, int offset, int length) throws IOException {
            if (length > maxBytes - bytes.size()) {
              throw new PastLimitException();
            }
            bytes.write(more, offset, length);
          }
        };
    try {
      JsonRecords.write(record, bounded, JsonRecords::isNewerThanSomeReaders);
      return Optional.of(bytes.toByteArray());
    } catch (PastLimitException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Charset charset(byte[] value) {
    if (startsWith(value, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    return startsWith(value, 0xFF, 0xFE) ? StandardCharsets.UTF_16LE : UTF_8;
  }

  private static int markLength(byte[] value) {
    if (!charset(value).equals(UTF_8)) {
      return 2;
    }
    return startsWith(value, 0xEF, 0xBB) && value.length > 2 && value[2] == (byte) 0xBF ? 3 : 0;
  }

  private static boolean startsWith(byte[] value, int first, int second) {
    return value.length >= 2 && value[0] == (byte) first && value[1] == (byte) second;
  }

  /** Adds up, on the high side, the heap that each token will take in a record. */
  private static final class WeighingParser extends JsonParserDelegate {
    private static final int OBJECT_BYTES = 64;

    private long left;

    WeighingParser(JsonParser json, long maxHeapBytes) {
      super(json);
      left = maxHeapBytes;
    }

    @Override
    public @Nullable JsonToken nextToken() throws IOException {
      JsonToken token = super.nextToken();
      long whileGrowing = 0;
      if (token == JsonToken.VALUE_STRING) {
        left -= OBJECT_BYTES + 2L * getTextLength();
      } else if (token != null && token.isNumeric()) {
        left -= Double.BYTES;
        whileGrowing = 2L * Double.BYTES * getParsingContext().getCurrentIndex();
      } else if (token != null && token.isStructStart()) {
        left -= OBJECT_BYTES;
      }
      if (left < whileGrowing) {
        throw new PastLimitException();
      }
      return token;
    }
  }

  private static final class PastLimitException extends IOException {
    private static final long serialVersionUID = 1;
  }
}
