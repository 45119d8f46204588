package credal.schemas.internal.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import credal.schemas.internal.registry.RegistryEndpoint.Response;
import credal.schemas.internal.registry.RegistryFailure.Kind;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** Fetches and registers schemas, and tells a refusal from an outage. Thread safe. */
public final class RegistryClient {
  private static final int MAX_REFERENCES = 100;
  private static final int LONGEST_MESSAGE = 300;

  /** A code from here on, such as 40403, is a registry's own and not merely an HTTP status. */
  private static final int SPECIFIC_CODES = 10_000;

  /** The start of a subject in a named context, such as {@code :.team:}. */
  private static final Pattern CONTEXT = Pattern.compile(":\\.[^:]*:");

  private final List<RegistryEndpoint> endpoints;
  private final boolean mayRegister;

  /** Takes one URL, or several with commas, and the settings by Confluent's names. */
  public RegistryClient(String urls, Map<String, String> properties) {
    RegistrySettings settings = new RegistrySettings(properties);
    var tls = RegistryTls.context(properties).getSocketFactory();
    endpoints =
        Arrays.stream(urls.split(",", -1))
            .map(url -> new RegistryEndpoint(url.strip(), settings, tls))
            .toList();
    mayRegister = settings.mayRegister();
  }

  /**
   * Returns the schema that has this id.
   *
   * @param subject if known; only with it does Confluent's registry search the named contexts
   */
  public Schema fetch(SchemaId id, @Nullable String subject) throws RegistryFailure {
    String query = subject == null ? "" : "?subject=" + escape(subject);
    JsonNode entry;
    try {
      entry = ask(id.path() + query, null, "schema", id.toString());
    } catch (RegistryFailure e) {
      if (subject == null || e.kind() == Kind.OUTAGE) {
        throw e;
      }
      // Other registries take the subject as a filter, and a sender may have used another.
      return fetch(id, null);
    }
    String parent = entry.path("subject").asText();
    if (parent.isEmpty() && !entry.path("references").isEmpty()) {
      parent = subjectOf(id, query);
    }
    return parse(entry, parent, id, new Schema.Parser(), new HashSet<>());
  }

  /** Looks first, so that an account which may only read works once the schema is registered. */
  public Registration lookUpOrAdd(String subject, Schema schema) throws RegistryFailure {
    String path = "/subjects/" + escape(subject);
    String what = schema.getName() + " under the subject " + subject;
    JsonNode entry;
    try {
      entry = ask(path, schema, "id", what);
    } catch (RegistryFailure e) {
      if (e.kind() != Kind.NOT_FOUND) {
        throw e;
      }
      if (!mayRegister) {
        throw new RegistryFailure(
            Kind.REFUSED,
            "The schema registry does not hold " + what + ", and auto.register.schemas is false.");
      }
      entry = ask(path + "/versions", schema, "id", what);
    }
    SchemaId serial = new SchemaId.Serial(entry.path("id").asInt());
    return new Registration(
        serial,
        entry.hasNonNull("guid")
            ? new SchemaId.Guid(UUID.fromString(entry.path("guid").asText()))
            : serial);
  }

  /** Older registries leave the subject out of a schema's entry. Returns "" if none is known. */
  private String subjectOf(SchemaId id, String query) throws RegistryFailure {
    String path = id.path() + "/versions" + (query.isEmpty() ? "?" : query + "&") + "deleted=true";
    try {
      return ask(path, null, null, id.toString()).path(0).path("subject").asText();
    } catch (RegistryFailure e) {
      if (e.kind() == Kind.OUTAGE) {
        throw e;
      }
      return "";
    }
  }

  /** Parses a schema after those that it refers to, which are in its context unless they say. */
  private Schema parse(
      JsonNode entry, String subject, SchemaId id, Schema.Parser parser, Set<String> seen)
      throws RegistryFailure {
    String type = entry.path("schemaType").asText("AVRO");
    if (!type.equals("AVRO")) {
      throw new RegistryFailure(
          Kind.REFUSED, "The registry's " + id + " is " + type + ", not Avro.");
    }
    for (JsonNode reference : entry.path("references")) {
      String name = reference.path("subject").asText();
      String qualified = context(name).isEmpty() ? context(subject) + name : name;
      // A schema that has been soft-deleted still serves those that refer to it.
      String path =
          "/subjects/%s/versions/%s?deleted=true"
              .formatted(escape(qualified), reference.path("version").asInt());
      if (seen.size() < MAX_REFERENCES && seen.add(path)) {
        JsonNode part = ask(path, null, "schema", qualified + ", to which " + id + " refers");
        parse(part, qualified, id, parser, seen);
      }
    }
    return parser.parse(entry.path("schema").asText());
  }

  /** Returns the first success that has {@code field}, since any one node may be down or behind. */
  private JsonNode ask(String path, @Nullable Schema posted, @Nullable String field, String what)
      throws RegistryFailure {
    List<RegistryFailure> failures = new ArrayList<>();
    for (RegistryEndpoint endpoint : endpoints) {
      try {
        Response response = endpoint.send(path, posted);
        if (response.status() / 100 == 2 && (field == null || response.body().hasNonNull(field))) {
          return response.body();
        }
        failures.add(interpret(endpoint, response, posted != null, what));
      } catch (RegistryFailure e) {
        failures.add(e);
      }
    }
    throw Collections.max(failures, Comparator.comparing(RegistryFailure::kind));
  }

  private static RegistryFailure interpret(
      RegistryEndpoint endpoint, Response response, boolean posted, String what)
      throws RegistryFailure {
    int status = response.status();
    String said = " (HTTP " + status + (status == 401 ? "" : message(response)) + ")";
    if (status == 401) {
      return endpoint.outage("refused the credentials; check basic.auth.* or bearer.auth.*" + said);
    }
    if (status >= 500 || status == 408 || status == 429) {
      return endpoint.outage("is failing" + said);
    }
    if (status < 400 || !isAboutTheRequest(endpoint, response)) {
      return endpoint.outage(
          (status == 403
                  ? "denies this account any permission"
                  : "did not answer as a registry; check the URL")
              + said);
    }
    if (status == 404) {
      return endpoint.failure(
          Kind.NOT_FOUND,
          "does not know " + what + ". The sender and this reader must use the same registry.");
    }
    // A registry with access rules may say 403 of a schema that it does not know.
    return posted
        ? endpoint.failure(Kind.REFUSED, "refused to register " + what + said + ".")
        : endpoint.failure(Kind.NOT_FOUND, "refused to give " + what + said + ".");
  }

  /**
   * A wrong URL or a barred account also gets a 4xx, and must not make every problem a dead letter.
   */
  private static boolean isAboutTheRequest(RegistryEndpoint endpoint, Response response)
      throws RegistryFailure {
    int code = response.body().path("error_code").asInt();
    if (code >= SPECIFIC_CODES && response.status() != 403) {
      return true;
    }
    Response probe = endpoint.send("/schemas/types", null);
    return probe.body().isArray()
        || (probe.status() == 404 && response.status() != 404 && code > 0);
  }

  private static String message(Response response) {
    String text = response.body().path("message").asText().strip();
    return text.isEmpty() ? "" : ": " + text.substring(0, Math.min(text.length(), LONGEST_MESSAGE));
  }

  private static String context(String subject) {
    Matcher context = CONTEXT.matcher(subject);
    return context.lookingAt() ? context.group() : "";
  }

  private static String escape(String subject) {
    return URLEncoder.encode(subject, UTF_8).replace("+", "%20");
  }
}
