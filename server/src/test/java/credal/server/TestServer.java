package credal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import credal.solver.Solver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.function.UnaryOperator;

/** A server on a free port, and a client that holds each of its replies to the OpenAPI file. */
final class TestServer implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(60);
  static final String JSON = "application/json";
  static final ObjectMapper MAPPER = new ObjectMapper();

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final CredalServer server;

  TestServer(UnaryOperator<CredalServer.Builder> settings) {
    CredalServer.Builder builder =
        CredalServer.builder()
            .address(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
            .solver(Solver.builder().threads(2).build())
            .drainTimeout(Duration.ZERO);
    try {
      server = settings.apply(builder).start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  URI uri() {
    return server.uri();
  }

  Answer solve(String problem) {
    return post("/v1/solve", JSON, problem);
  }

  Answer post(String path, String type, String body, String... headers) {
    return post(path, type, body.getBytes(UTF_8), headers);
  }

  Answer post(String path, String type, byte[] body, String... headers) {
    HttpRequest.Builder request = request(path).header("Content-Type", type);
    if (headers.length > 0) {
      request.headers(headers);
    }
    return send(request.POST(BodyPublishers.ofByteArray(body)));
  }

  Answer get(String path) {
    return send(request(path));
  }

  HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(uri().resolve(path)).timeout(PATIENCE);
  }

  Answer send(HttpRequest.Builder request) {
    HttpResponse<String> response =
        HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    OpenApi.check(response);
    return new Answer(response);
  }

  /** Opens a connection, and sends this text as it stands. */
  Socket connect(String text) throws IOException {
    Socket socket = new Socket(uri().getHost(), uri().getPort());
    socket.setSoTimeout((int) PATIENCE.toMillis());
    socket.getOutputStream().write(text.getBytes(UTF_8));
    return socket;
  }

  /** Returns a request's line and headers, for a JSON body of this length. */
  static String head(long length) {
    return "POST /v1/solve HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
        + ("Content-Length: " + length + "\r\n\r\n");
  }

  /** Returns the sum of the series whose lines start so. */
  double metric(String start) {
    return get("/metrics")
        .body()
        .lines()
        .filter(line -> line.startsWith(start))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .sum();
  }

  @Override
  public void close() {
    server.close();
  }

  record Answer(HttpResponse<String> response) {
    int code() {
      return response.statusCode();
    }

    String body() {
      return response.body();
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    JsonNode json() {
      try {
        return MAPPER.readTree(body());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** Returns the code and the status, as in "200 OK". */
    String outcome() {
      return code() + " " + json().get("status").asText();
    }

    String error() {
      return json().get("error").asText();
    }
  }
}
