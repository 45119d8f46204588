package credal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import credal.schemas.DecisionProblem;
import credal.schemas.Doubles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Builds records straight from JSON tokens. It notes a record's first fault and reads on to its
 * end, so that the id is known wherever it stands and the next record is unharmed.
 */
final class JsonRecordReader {
  /** Points editors at a JSON Schema, and means nothing to us. */
  private static final String SCHEMA_KEY = "$schema";

  private static final int LONGEST_QUOTE = 60;

  /** The solver's limit. Only a tree's nodes nest without end. */
  private static final int MAX_TREE_DEPTH = 200;

  private static final String TOO_DEEP =
      "tree: found a path of more than "
          + MAX_TREE_DEPTH
          + " nodes; expected a tree at most that deep";

  private final JsonParser json;
  private final long firstLine;
  private int recordDepth;
  private @Nullable String fault;

  JsonRecordReader(JsonParser json, long firstLine) {
    this.json = json;
    this.firstLine = firstLine;
  }

  /** Reads the value at the current token. A syntax error closes the parser. */
  <T extends SpecificRecord> ParsedRecord<T> read(Class<T> type) throws IOException {
    T record = GeneratedClasses.newRecord(type);
    fault = null;
    recordDepth = json.getParsingContext().getNestingDepth();
    try {
      if (json.hasToken(JsonToken.START_OBJECT)) {
        fill(record);
      } else {
        mismatch("an object in { }");
      }
      return new ParsedRecord<>(record, fault, false);
    } catch (JsonProcessingException e) {
      String place = SyntaxErrors.place(json.currentLocation(), firstLine);
      json.close();
      boolean tooDeep = fault != null && fault.endsWith(TOO_DEEP);
      return new ParsedRecord<>(
          record, tooDeep ? fault : place + ": " + SyntaxErrors.cause(e), true);
    }
  }

  String place() {
    return SyntaxErrors.place(json.currentTokenLocation(), firstLine);
  }

  private SpecificRecord fill(SpecificRecord record) throws IOException {
    // Each node below the root lies within a list, within its parent.
    if (json.getParsingContext().getNestingDepth() - recordDepth > 2 * MAX_TREE_DEPTH) {
      fault = fault == null ? place() + ": " + TOO_DEEP : fault;
      json.skipChildren();
      return record;
    }
    List<Schema.Field> fields = record.getSchema().getFields();
    BitSet seen = new BitSet();
    BitSet stated = new BitSet();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      Schema.Field field = record.getSchema().getField(key);
      if (field != null && !seen.get(field.pos())) {
        seen.set(field.pos());
        stated.set(field.pos(), readField(record, field));
        continue;
      }
      if (field != null) {
        fail(() -> "found a repeated key; expected each key once");
      } else if (!key.equals(SCHEMA_KEY)) {
        fail(() -> "found an unknown key; expected one of " + names(fields));
      }
      json.nextToken();
      json.skipChildren();
    }
    for (Schema.Field field : fields) {
      if (!stated.get(field.pos())) {
        useDefault(record, field);
      }
    }
    return record;
  }

  /** Returns false for a null that stands for the default. */
  private boolean readField(SpecificRecord record, Schema.Field field) throws IOException {
    if (json.nextToken() == JsonToken.VALUE_NULL && field.hasDefaultValue()) {
      return false;
    }
    Object value = value(field.schema());
    if (value != null) {
      record.put(field.pos(), value);
    }
    return true;
  }

  private void useDefault(SpecificRecord record, Schema.Field field) {
    if (!field.hasDefaultValue() || isNeededBelief(record, field)) {
      fail(() -> "found no \"" + field.name() + "\"; expected it, as " + describe(field.schema()));
    }
    GeneratedClasses.putDefault(record, field);
  }

  /** Only a chance tree may leave out its belief, lest a forgotten one pass for ignorance. */
  private static boolean isNeededBelief(SpecificRecord record, Schema.Field field) {
    return record instanceof DecisionProblem problem
        && field.name().equals("belief")
        && (problem.getTree() == null
            || problem.getVariables() != null
            || !problem.getStates().isEmpty());
  }

  /** Returns null after a fault. */
  private @Nullable Object value(Schema schema) throws IOException {
    JsonToken token = json.currentToken();
    Object value =
        switch (schema.getType()) {
          case UNION -> value(GeneratedClasses.withoutNull(schema));
          case RECORD ->
              token == JsonToken.START_OBJECT ? fill(GeneratedClasses.newRecord(schema)) : null;
          case ARRAY -> token == JsonToken.START_ARRAY ? list(schema.getElementType()) : null;
          case MAP -> token == JsonToken.START_OBJECT ? map(schema.getValueType()) : null;
          case ENUM -> GeneratedClasses.symbol(schema, json.getText());
          case STRING -> token == JsonToken.VALUE_STRING ? json.getText() : null;
          case BOOLEAN -> token.isBoolean() ? json.getBooleanValue() : null;
          case DOUBLE -> token.isNumeric() ? json.getDoubleValue() : null;
          case LONG -> isWholeUpTo(Long.MAX_VALUE) ? json.getLongValue() : null;
          case INT -> isWholeUpTo(Integer.MAX_VALUE) ? json.getIntValue() : null;
          default -> throw new IllegalArgumentException("No JSON form for " + schema);
        };
    if (value == null) {
      mismatch(describe(schema));
    }
    return value;
  }

  private boolean isWholeUpTo(long limit) throws IOException {
    if (!json.currentToken().isNumeric()) {
      return false;
    }
    if (json.getNumberType() == JsonParser.NumberType.LONG) {
      return json.getLongValue() >= -limit && json.getLongValue() <= limit;
    }
    double number = Double.parseDouble(json.getText().replace("INF", "Infinity"));
    return number == Math.rint(number) && Math.abs(number) < (double) limit;
  }

  private List<Double> numbers(Schema itemSchema) throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken().isNumeric()) {
        numbers.add(json.getDoubleValue());
      } else {
        mismatch(describe(itemSchema));
      }
    }
    return Doubles.of(numbers.build().toArray());
  }

  private List<?> list(Schema itemSchema) throws IOException {
    if (itemSchema.getType() == Schema.Type.DOUBLE) {
      return numbers(itemSchema);
    }
    List<Object> items = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      Object item = value(itemSchema);
      if (fault == null && item != null) {
        items.add(item);
      }
    }
    return items;
  }

  private Map<String, Object> map(Schema valueSchema) throws IOException {
    Map<String, Object> entries = new LinkedHashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (entries.containsKey(key)) {
        fail(() -> "found a repeated key; expected each key once");
      }
      json.nextToken();
      Object value = value(valueSchema);
      if (value != null) {
        entries.put(key, value);
      }
    }
    return entries;
  }

  private void mismatch(String expected) throws IOException {
    if (fault == null) {
      String found = found();
      fail(() -> "found " + found + "; expected " + expected);
    }
    json.skipChildren();
  }

  private String found() throws IOException {
    if (json.currentToken() == null) {
      return "nothing";
    }
    return switch (json.currentToken()) {
      case START_OBJECT -> "an object";
      case START_ARRAY -> "a list";
      case VALUE_STRING -> '"' + shorten(json.getText()) + '"';
      default -> shorten(json.getText());
    };
  }

  private void fail(Supplier<String> cause) {
    if (fault == null) {
      String path = path(json.getParsingContext());
      fault = place() + ": " + (path.isEmpty() ? "" : path + ": ") + cause.get();
    }
  }

  /** Returns the way from the record to the current token, as in options[2].utilities. */
  private String path(JsonStreamContext context) {
    if (context.inRoot() || context.getNestingDepth() < recordDepth) {
      return "";
    }
    String above = path(context.getParent());
    if (context.inObject() && context.hasCurrentName()) {
      return (above.isEmpty() ? "" : above + ".") + shorten(context.getCurrentName());
    }
    return context.hasCurrentIndex() && !above.isEmpty()
        ? above + "[" + context.getCurrentIndex() + "]"
        : above;
  }

  private static String describe(Schema schema) {
    return switch (schema.getType()) {
      case UNION -> describe(GeneratedClasses.withoutNull(schema));
      case RECORD -> "an object in { } with keys from " + names(schema.getFields());
      case MAP -> "an object in { }";
      case ARRAY -> "a list in [ ]";
      case ENUM -> "one of " + String.join(", ", schema.getEnumSymbols());
      case STRING -> "text in double quotes";
      case BOOLEAN -> "true or false";
      case DOUBLE -> "a number";
      default -> "a whole number";
    };
  }

  private static String names(List<Schema.Field> fields) {
    return String.join(", ", fields.stream().map(Schema.Field::name).toList());
  }

  private static String shorten(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
  }
}
