package credal.schemas.internal.registry;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apache.avro.Schema;

/** Fetches and registers schemas. Thread safe. */
public final class RegistryClient {
  private static final int MAX_REFERENCES = 100;
  private static final int SCHEMA_NOT_FOUND = 40403;

  private final RegistryHttp http;

  public RegistryClient(String urls, Map<String, String> settings) {
    http = new RegistryHttp(urls, settings);
  }

  /** Returns the schema that has this id. */
  public Schema fetch(SchemaId id) throws RegistryFailure {
    return parse(id.path(), id, new Schema.Parser(), new HashSet<>());
  }

  /** Parses the schema at {@code path}, after those that it refers to. */
  private Schema parse(String path, SchemaId id, Schema.Parser parser, Set<String> seen)
      throws RegistryFailure {
    JsonNode entry = fetch(path, id);
    String type = entry.path("schemaType").asText("AVRO");
    if (!type.equals("AVRO")) {
      throw new RegistryFailure(
          RegistryFailure.Kind.REFUSED, "The registry's " + id + " is " + type + ", not Avro.");
    }
    for (JsonNode reference : entry.path("references")) {
      String part =
          subjectPath(reference.path("subject").asText())
              + "/versions/"
              + reference.path("version").asInt();
      if (seen.size() < MAX_REFERENCES && seen.add(part)) {
        parse(part, id, parser, seen);
      }
    }
    return parser.parse(entry.path("schema").asText());
  }

  private JsonNode fetch(String path, SchemaId id) throws RegistryFailure {
    RegistryHttp.Response reply = http.get(path);
    // A wrong URL or a proxy also says 404, and must not turn every problem into a dead letter.
    if (reply.status() == 404
        && (reply.body().path("error_code").asInt() == SCHEMA_NOT_FOUND
            || http.get("/schemas/types").body().isArray())) {
      throw new RegistryFailure(
          RegistryFailure.Kind.REFUSED,
          "The schema registry does not know "
              + id
              + ". The sender and this reader must use the same registry.");
    }
    return reply.bodyWith("schema");
  }

  /** Looks first, so that an account which may only read works once the schema is registered. */
  public Registration lookUpOrAdd(String subject, Schema schema) throws RegistryFailure {
    RegistryHttp.Response reply = http.post(subjectPath(subject), schema);
    if (reply.status() == 404) {
      reply = http.post(subjectPath(subject) + "/versions", schema);
    }
    JsonNode entry = reply.bodyWith("id");
    SchemaId serial = new SchemaId.Serial(entry.path("id").asInt());
    return new Registration(
        serial,
        entry.hasNonNull("guid")
            ? new SchemaId.Guid(UUID.fromString(entry.path("guid").asText()))
            : serial);
  }

  private static String subjectPath(String subject) {
    return "/subjects/" + URLEncoder.encode(subject, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
