package credal.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.jspecify.annotations.NullMarked;

/**
 * A schema registry that speaks Confluent's REST API, for {@link Codec#withRegistry}. It is asked
 * once about each schema. Thread safe.
 */
@NullMarked
public final class SchemaRegistry {
  private static final int MAX_CACHED = 1000;
  private static final int MAX_REFERENCES = 100;
  private static final int SCHEMA_NOT_FOUND = 40403;

  /** What the registry calls one of our schemas. Older registries have no GUIDs. */
  record Registration(SchemaId forPrefix, SchemaId forHeader) {}

  private record Reading(SchemaId id, String recordName) {}

  private record Writing(String subject, Layout layout) {}

  private final RegistryHttp http;
  private final Map<Reading, Layout> layouts = new ConcurrentHashMap<>();
  private final Map<Writing, Registration> registrations = new ConcurrentHashMap<>();

  private SchemaRegistry(RegistryHttp http) {
    this.http = http;
  }

  /** Returns the registry at {@code urls}: one URL, or several with commas to try in turn. */
  public static SchemaRegistry of(String urls) {
    return of(urls, Map.of());
  }

  /**
   * Returns the registry at {@code urls}, without contacting it yet.
   *
   * @param urls one URL, or several with commas to try in turn
   * @param settings of which these are read: {@code basic.auth.user.info} (as {@code
   *     user:password}), and the {@code location}, {@code password} and {@code type} under {@code
   *     schema.registry.ssl.truststore.} and {@code schema.registry.ssl.keystore.}
   * @throws IllegalArgumentException if a URL is malformed or a store cannot be read
   */
  public static SchemaRegistry of(String urls, Map<String, String> settings) {
    return new SchemaRegistry(new RegistryHttp(urls, settings));
  }

  Layout layout(SchemaId id, Schema reader) throws UndecodableException {
    Reading key = new Reading(id, reader.getName());
    Layout layout = layouts.get(key);
    if (layout == null) {
      layout = resolve(id, reader);
      remember(layouts, key, layout);
    }
    return layout;
  }

  Registration register(String subject, Layout layout) {
    Writing key = new Writing(subject, layout);
    Registration registration = registrations.get(key);
    if (registration == null) {
      registration = lookUpOrAdd(subject, layout.schema);
      remember(registrations, key, registration);
    }
    return registration;
  }

  private static <K, V> void remember(Map<K, V> cache, K key, V value) {
    if (cache.size() >= MAX_CACHED) {
      cache.clear();
    }
    cache.put(key, value);
  }

  private Layout resolve(SchemaId id, Schema reader) throws UndecodableException {
    try {
      Schema writer = parse(id.path(), id, new Schema.Parser(), new HashSet<>());
      byte[] header = Layout.header(writer);
      return Layout.of(reader).stream()
          .filter(released -> Arrays.equals(released.header, header))
          .findFirst()
          .orElseGet(() -> new Layout(FormatVersion.LATEST, writer, reader));
    } catch (RegistryUnavailableException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      throw new UndecodableException("The registry's " + id + " is not a usable Avro schema.");
    }
  }

  /** Parses the schema at {@code path}, after those that it refers to. */
  private Schema parse(String path, SchemaId id, Schema.Parser parser, Set<String> seen)
      throws UndecodableException {
    JsonNode entry = fetch(path, id);
    String type = entry.path("schemaType").asText("AVRO");
    if (!type.equals("AVRO")) {
      throw new UndecodableException("The registry's " + id + " is " + type + ", not Avro.");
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

  private JsonNode fetch(String path, SchemaId id) throws UndecodableException {
    RegistryHttp.Reply reply = http.get(path);
    // A wrong URL or a proxy also says 404, and must not turn every problem into a dead letter.
    if (reply.status() == 404
        && (reply.body().path("error_code").asInt() == SCHEMA_NOT_FOUND
            || http.get("/schemas/types").body().isArray())) {
      throw new UndecodableException(
          "The schema registry does not know "
              + id
              + ". The sender and this reader must use the same registry.");
    }
    return reply.bodyWith("schema");
  }

  /** Looks first, so that an account which may only read works once the schema is registered. */
  private Registration lookUpOrAdd(String subject, Schema schema) {
    RegistryHttp.Reply reply = http.post(subjectPath(subject), schema);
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
