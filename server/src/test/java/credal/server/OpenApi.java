package credal.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.util.Locale;

/** Holds real replies to what the OpenAPI file says of them. */
final class OpenApi {
  static final JsonNode FILE = load("openapi.json");

  private static final JsonNode PROBLEM = load("problem.schema.json");

  private OpenApi() {}

  /** A path or a method that the file does not list may give a file, or else a result. */
  static void check(HttpResponse<String> response) {
    String method = response.request().method().toLowerCase(Locale.ROOT);
    JsonNode operation = FILE.get("paths").path(response.uri().getPath()).path(method);
    if (operation.isMissingNode()) {
      if (response.statusCode() != 200) {
        validate(FILE.at("/components/schemas/Result"), response.body());
      }
      return;
    }
    JsonNode described = resolve(operation.get("responses").path("" + response.statusCode()));
    String type = response.headers().firstValue("Content-Type").orElseThrow().split(";")[0];
    JsonNode schema = described.path("content").path(type).path("schema");
    assertThat(schema.isObject()).as("%s as %s is described", response, type).isTrue();
    described
        .path("headers")
        .fieldNames()
        .forEachRemaining(name -> assertThat(response.headers().firstValue(name)).isPresent());
    if (type.equals(TestServer.JSON)) {
      validate(schema, response.body());
    }
  }

  private static JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? FILE.at(node.get("$ref").asText().substring(1)) : node;
  }

  private static void validate(JsonNode schema, String body) {
    try {
      String local = schema.toString().replace("problem.schema.json", "#/$defs/DecisionProblem");
      ObjectNode whole = (ObjectNode) TestServer.MAPPER.readTree(local);
      whole.set("$defs", PROBLEM.get("$defs"));
      ObjectNode schemas = FILE.at("/components/schemas").deepCopy();
      // The file leaves room for later fields, but must name all of today's.
      schemas.withObjectProperty("Result").put("additionalProperties", false);
      whole.putObject("components").set("schemas", schemas);
      assertThat(
              SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                  .getSchema(whole)
                  .validate(TestServer.MAPPER.readTree(body)))
          .isEmpty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode load(String name) {
    try {
      return TestServer.MAPPER.readTree(OpenApi.class.getResourceAsStream("static/" + name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
