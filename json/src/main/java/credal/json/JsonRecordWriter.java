package credal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.avro.JsonProperties;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;

/** Writes Avro data as plain JSON. */
final class JsonRecordWriter {
  private final JsonGenerator json;
  private final Predicate<Schema.Field> optional;

  /** Takes the fields to leave out where they hold their defaults. */
  JsonRecordWriter(JsonGenerator json, Predicate<Schema.Field> optional) {
    this.json = json;
    this.optional = optional;
  }

  void write(@Nullable Object value) throws IOException {
    if (value instanceof IndexedRecord record) {
      writeRecord(record);
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof CharSequence || value instanceof Enum<?>) {
      json.writeString(value.toString());
    } else {
      json.writeObject(value);
    }
  }

  private void writeRecord(IndexedRecord record) throws IOException {
    json.writeStartObject();
    for (Schema.Field field : record.getSchema().getFields()) {
      Object value = record.get(field.pos());
      if (!(optional.test(field) && field.hasDefaultValue() && same(value, field.defaultVal()))) {
        json.writeFieldName(field.name());
        write(value);
      }
    }
    json.writeEndObject();
  }

  /** Compares as text, since Avro's strings need not be of class String. */
  private static boolean same(@Nullable Object value, Object fallback) {
    if (fallback instanceof JsonProperties.Null || value == null) {
      return fallback instanceof JsonProperties.Null && value == null;
    }
    if (value instanceof IndexedRecord) {
      return false;
    }
    if (value instanceof List<?> list && list.size() != ((List<?>) fallback).size()) {
      return false;
    }
    return value.toString().equals(fallback.toString());
  }
}
