package credal.server.internal.message;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import credal.formats.table.TableReading;
import credal.json.JsonRecords;
import credal.schemas.DecisionResult;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the reading of a table as the field {@code table} of a reply. */
final class ReadingJson {
  private static final JsonFactory JSON = new JsonFactory();

  private ReadingJson() {}

  /** Returns a refusal's usual reply, with the reading as one more field. */
  static Reply ofRefusal(RefusalException refusal, TableReading reading, long limit) {
    DecisionResult result = refusal.toResult();
    return Reply.written(
        refusal.code(),
        Reply.JSON,
        limit,
        out -> {
          try (JsonGenerator json = JSON.createGenerator(out);
              JsonParser fields = JSON.createParser(JsonRecords.write(result))) {
            fields.nextToken();
            json.writeStartObject();
            while (fields.nextToken() == JsonToken.FIELD_NAME) {
              json.copyCurrentStructure(fields);
            }
            write(reading, json);
            json.writeEndObject();
          }
        });
  }

  static void write(TableReading reading, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("table");
    json.writeNumberField("rowCount", reading.rowCount());
    json.writeNumberField("columnCount", reading.columnCount());
    json.writeStringField("orientation", reading.orientation().map(ReadingJson::name).orElse(null));
    json.writeBooleanField("draws", reading.draws());
    json.writeArrayFieldStart("columns");
    for (TableReading.Part column : reading.columns()) {
      startPart(column, json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("rows");
    for (int row = 0; row < reading.rows().size(); row++) {
      startPart(reading.rows().get(row), json);
      writeTexts("cells", reading.cells().get(row), json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("answers");
    for (TableReading.Answer answer : reading.answers()) {
      json.writeStartObject();
      json.writeStringField("label", answer.label());
      json.writeObjectFieldStart("settings");
      for (Map.Entry<String, List<String>> setting : answer.settings().entrySet()) {
        writeTexts(setting.getKey(), setting.getValue(), json);
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void startPart(TableReading.Part part, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("place", part.place());
    json.writeStringField("role", name(part.role()));
    json.writeStringField("why", part.why());
  }

  private static void writeTexts(String field, List<String> texts, JsonGenerator json)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
