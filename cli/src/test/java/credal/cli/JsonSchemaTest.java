package credal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import credal.schemas.DecisionProblem;
import credal.solver.Algorithm;
import credal.solver.Criterion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.avro.JsonProperties;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;

/** Keeps the JSON Schema that editors use in step with the Avro schema and the solver. */
class JsonSchemaTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final JsonNode root = JSON.readTree(new File("../schemas/problem.schema.json"));

  /** A tree's node holds more of its kind. */
  private final Set<String> compared = new HashSet<>();

  JsonSchemaTest() throws IOException {}

  @Test
  void hasTheAvroSchemasFieldsTypesAndDefaults() {
    assertSame(DecisionProblem.getClassSchema(), root.get("else"));
  }

  @Test
  void offersTheSolversNames() {
    JsonNode fields = root.at("/$defs/DecisionProblem/properties");
    assertThat(fields.at("/criteria/items/anyOf/0/enum"))
        .isEqualTo(JSON.valueToTree(Criterion.values()));
    assertThat(fields.at("/algorithm/anyOf/0/enum"))
        .isEqualTo(JSON.valueToTree(Algorithm.values()));
  }

  @Test
  void acceptsTheExamplesAndRefusesMistakes() throws IOException {
    var schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12).getSchema(root);
    assertThat(new File("../examples").listFiles((folder, name) -> name.endsWith(".json")))
        .isNotEmpty()
        .allSatisfy(example -> assertThat(schema.validate(JSON.readTree(example))).isEmpty());
    String harvest = Files.readString(Path.of("../examples/harvest.json"));
    String list = "[" + harvest.replace("INTERVAL_DOMINANCE", "interval-dominance") + "]";
    assertThat(schema.validate(JSON.readTree(list))).isEmpty();
    for (String word : List.of("states", "options", "belief", "lower", "MAXIMALITY")) {
      assertThat(schema.validate(JSON.readTree(list.replace(word, "typo")))).isNotEmpty();
    }
    assertThat(schema.validate(JSON.readTree("{\"tree\": {}}"))).isEmpty();
    assertThat(schema.validate(JSON.readTree("{\"tree\": {}, \"states\": [\"a\"]}"))).isNotEmpty();
  }

  private void assertSame(Schema avro, JsonNode described) {
    JsonNode json =
        described.has("$ref") ? root.at(described.get("$ref").asText().substring(1)) : described;
    JsonNode type = json.path("type");
    if (avro.isUnion()) {
      assertThat(type.isArray() ? type.get(1) : json.at("/anyOf/1/type")).hasToString("\"null\"");
      Schema other = avro.getTypes().stream().filter(each -> !each.isNullable()).findAny().get();
      assertSame(other, type.isArray() ? json : json.at("/anyOf/0"));
      return;
    }
    String expected =
        switch (avro.getType()) {
          case RECORD -> "object";
          case DOUBLE -> "number";
          case INT, LONG -> "integer";
          default -> avro.getType().getName();
        };
    assertThat((type.isArray() ? type.get(0) : type).asText()).as("%s", json).isEqualTo(expected);
    if (avro.getType() == Schema.Type.ARRAY) {
      assertSame(avro.getElementType(), json.get("items"));
    } else if (avro.getType() == Schema.Type.RECORD && compared.add(avro.getName())) {
      assertSameFields(avro.getFields(), json);
    }
  }

  private void assertSameFields(List<Schema.Field> fields, JsonNode json) {
    assertThat(json.get("additionalProperties").asBoolean(true)).isFalse();
    assertThat(json.get("properties").propertyStream().map(entry -> entry.getKey()))
        .filteredOn(name -> !name.equals("$schema"))
        .isEqualTo(fields.stream().map(Schema.Field::name).toList());
    List<String> required = json.path("required").valueStream().map(JsonNode::asText).toList();
    for (Schema.Field field : fields) {
      JsonNode property = json.get("properties").get(field.name());
      assertThat(required.contains(field.name()))
          .as(field.name())
          .isEqualTo(!field.hasDefaultValue());
      assertThat(property.path("description").asText()).isNotEmpty();
      // A belief may be left out only beside a chance tree, so editors are offered no default.
      Object fallback = field.name().equals("belief") ? null : field.defaultVal();
      JsonNode expected =
          fallback == null || fallback instanceof JsonProperties.Null
              ? null
              : JSON.valueToTree(fallback);
      assertThat(property.get("default")).as(field.name()).isEqualTo(expected);
      assertSame(field.schema(), property);
    }
  }
}
