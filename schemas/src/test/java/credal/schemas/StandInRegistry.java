package credal.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.net.ssl.SSLContext;

/**
 * Gives the replies of Confluent's and Redpanda's registries that Apicurio's cannot be made to
 * give: GUIDs, contexts, refusals, lag and outages. It also keeps the quick tests free of a
 * download.
 */
public final class StandInRegistry implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final InetSocketAddress LOOPBACK = new InetSocketAddress("127.0.0.1", 0);

  private record Answer(int status, Object body) {}

  private final HttpServer server;
  private final List<Map<String, Object>> entries = new ArrayList<>();
  private final List<String> requests = new ArrayList<>();
  private final Map<String, Answer> refusals = new HashMap<>();
  private String authorization;
  private int lag;
  private boolean down;

  private StandInRegistry(HttpServer server) {
    this.server = server;
    server.createContext("/", this::serve);
    server.start();
  }

  public static StandInRegistry start() throws IOException {
    return new StandInRegistry(HttpServer.create(LOOPBACK, 0));
  }

  public static StandInRegistry startWithTls(SSLContext tls) throws IOException {
    HttpsServer server = HttpsServer.create(LOOPBACK, 0);
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    return new StandInRegistry(server);
  }

  public String url() {
    String scheme = server instanceof HttpsServer ? "https" : "http";
    return scheme + "://127.0.0.1:" + server.getAddress().getPort();
  }

  /** While down, every request gets a 503. */
  public synchronized void setDown(boolean down) {
    this.down = down;
  }

  public synchronized void requireLogin(String userInfo) {
    authorization = "Basic " + Base64.getEncoder().encodeToString(userInfo.getBytes(UTF_8));
  }

  public synchronized void requireToken(String token) {
    authorization = "Bearer " + token;
  }

  /** Gives this error to each request whose method and path match the pattern. */
  public synchronized void refuse(String pattern, int status, int code, String message) {
    refusals.put(pattern, new Answer(status, Map.of("error_code", code, "message", message)));
  }

  /** Answers "not found" to this many look-ups, as a node that is behind the others does. */
  public synchronized void lagFor(int lookUps) {
    lag = lookUps;
  }

  /** Returns each request so far, as its method and path. */
  public synchronized List<String> requests() {
    return List.copyOf(requests);
  }

  /** Adds a schema, with any more fields of its entry, and returns its id. */
  public synchronized int register(String subject, String schema, Map<String, Object> more) {
    int id = entries.size() + 1;
    Map<String, Object> entry = new HashMap<>(more);
    entry.putAll(Map.of("subject", subject, "schema", schema, "id", id, "version", id));
    entry.put("guid", new UUID(id, -id).toString());
    entries.add(entry);
    return id;
  }

  private synchronized void serve(HttpExchange exchange) throws IOException {
    requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath());
    Answer answer = answer(exchange);
    byte[] body = JSON.writeValueAsBytes(answer.body());
    exchange.getResponseHeaders().add("Content-Type", "application/vnd.schemaregistry.v1+json");
    exchange.sendResponseHeaders(answer.status(), body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private Answer answer(HttpExchange exchange) throws IOException {
    String schema = JSON.readTree(exchange.getRequestBody()).path("schema").asText();
    String path = exchange.getRequestURI().getPath();
    String[] parts = path.split("/");
    String query = String.valueOf(exchange.getRequestURI().getQuery());
    String request = exchange.getRequestMethod() + " " + path;
    var refusal = refusals.keySet().stream().filter(request::matches).findAny();
    if (down) {
      return error(503, 50003);
    } else if (authorization != null
        && !authorization.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
      return error(401, 401);
    } else if (refusal.isPresent()) {
      return refusals.get(refusal.get());
    } else if (path.equals("/schemas/types")) {
      return new Answer(200, List.of("JSON", "PROTOBUF", "AVRO"));
    } else if (path.matches("/schemas/(ids|guids)/[^/]+")) {
      Answer found = find(Map.of(parts[2].equals("ids") ? "id" : "guid", parts[3]));
      return lag-- <= 0 && isInReach(found, query) ? found : error(404, 40403);
    } else if (path.matches("/subjects/[^/]+/versions/\\d+")) {
      Answer found = find(Map.of("subject", parts[2], "version", parts[4]));
      boolean hidden = field(found, "deleted").equals("true") && !query.contains("deleted=true");
      return hidden ? error(404, 40402) : found;
    } else if (path.matches("/subjects/[^/]+(/versions)?")) {
      Map<String, String> wanted = Map.of("subject", parts[2], "schema", schema);
      if (parts.length == 4 && find(wanted).status() == 404) {
        register(parts[2], schema, Map.of());
      }
      return find(wanted);
    }
    return error(404, 404);
  }

  /** A named context is searched only for a request that names the schema's subject. */
  private static boolean isInReach(Answer found, String query) {
    String subject = field(found, "subject");
    return !subject.startsWith(":.") || query.equals("subject=" + subject.split(":", 3)[2]);
  }

  private static String field(Answer answer, String name) {
    return String.valueOf(((Map<?, ?>) answer.body()).get(name));
  }

  private Answer find(Map<String, String> wanted) {
    for (Map<String, Object> entry : entries) {
      if (wanted.keySet().stream().allMatch(k -> wanted.get(k).equals(entry.get(k).toString()))) {
        return new Answer(200, entry);
      }
    }
    return error(404, 40403);
  }

  private static Answer error(int status, int code) {
    return new Answer(status, Map.of("error_code", code, "message", "Error " + code));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
