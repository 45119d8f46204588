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

/** The part of Confluent's published REST API that Credal calls, on loopback. */
public final class StandInRegistry implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final InetSocketAddress LOOPBACK = new InetSocketAddress("127.0.0.1", 0);

  private record Answer(int status, Object body) {}

  private final HttpServer server;
  private final List<Map<String, Object>> entries = new ArrayList<>();
  private final List<String> requests = new ArrayList<>();
  private String authorization;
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
    if (down) {
      return error(503, 50003);
    } else if (authorization != null
        && !authorization.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
      return error(401, 401);
    } else if (path.equals("/schemas/types")) {
      return new Answer(200, List.of("JSON", "PROTOBUF", "AVRO"));
    } else if (path.matches("/schemas/(ids|guids)/[^/]+")) {
      return find(Map.of(parts[2].equals("ids") ? "id" : "guid", parts[3]));
    } else if (path.matches("/subjects/[^/]+/versions/\\d+")) {
      return find(Map.of("subject", parts[2], "version", parts[4]));
    } else if (path.matches("/subjects/[^/]+(/versions)?")) {
      Map<String, String> wanted = Map.of("subject", parts[2], "schema", schema);
      if (parts.length == 4 && find(wanted).status() == 404) {
        register(parts[2], schema, Map.of());
      }
      return find(wanted);
    }
    return error(404, 404);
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
