package credal.system;

import static credal.system.ServerProcess.JSON;
import static credal.system.ServerProcess.outcome;
import static credal.system.WorkerProcess.PATIENCE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A server in 256 MB, sent the bodies that cost it most for their size. */
@Tag("long")
@Isolated
class ServerMemoryIT {
  private static final String CSV = "text/csv";
  private static final String HELD = "credal_http_queue_bytes";
  private static final int MIB = 1 << 20;

  private static ServerProcess server;
  private final List<Socket> sockets = new ArrayList<>();

  @BeforeAll
  static void start() throws IOException {
    server = new ServerProcess(Map.of(), List.of("--threads=4", "--time-limit=1s"));
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @AfterEach
  void theServerIsAsBefore() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
    await().atMost(PATIENCE).until(() -> server.gauge(HELD) == 0);
    assertSolves();
  }

  static Stream<Arguments> shapes() {
    return Stream.of(
        shape("empty objects", JSON, n -> problem("\"a\"", "", "{},".repeat(n / 3) + "{}")),
        shape("short names", JSON, n -> problem("\"a\",".repeat(n / 4) + "\"a\"", "", "")),
        shape("one name", JSON, n -> problem("\"Ā" + "a".repeat(n) + "\"", options(1, 1, ""), "")),
        shape("numbers", JSON, n -> problem(states(100), options(n / 320, 100, ""), "")),
        shape("a long name, often cited", JSON, ServerMemoryIT::citing),
        shape("one row", CSV, n -> "1,".repeat(n / 2)),
        shape("own separator", CSV, n -> "sep=:\n" + "1:".repeat(n / 2)),
        shape("short rows", CSV, n -> "o,s\n" + list(n / 8, i -> "o" + i + ",7", "\n")),
        shape(
            "a table",
            CSV,
            n -> "o," + states(100) + "\n" + list(n / 210, i -> "o" + i + ",7".repeat(100), "\n")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("shapes")
  void noBodyExhaustsTheHeap(String name, String type, IntFunction<String> ofSize) {
    List<Integer> codes = new ArrayList<>();
    // Tables are slow to read, so they get only a small size and those near the limit.
    boolean isTable = type.equals(CSV);
    List<String> routes = isTable ? List.of("read") : List.of("solve?explain", "report?explain");
    for (int size = 30_000; size < 32 * MIB; size *= isTable && size == 30_000 ? 16 : 2) {
      String body = ofSize.apply(size);
      List<CompletableFuture<HttpResponse<String>>> replies =
          routes.stream().map(route -> server.post("/v1/" + route, type, body)).toList();
      replies.forEach(reply -> codes.add(reply.join().statusCode()));
    }
    assertThat(codes).isSubsetOf(200, 400, 413, 422, 503, 504).endsWith(413);
    assertThat(codes.get(0)).isNotIn(413, 503);
  }

  @Test
  void sparseTablesOnEveryThreadFit() {
    String sparse = "o," + states(990) + "\n" + list(990, i -> "o" + i + ",7,8", "\n");
    assertThat(Stream.generate(() -> server.post("/v1/solve", CSV, sparse)).limit(4).toList())
        .allMatch(reply -> reply.join().statusCode() == 422);
  }

  @Test
  void stalledUploadsGiveWay() throws IOException {
    for (int i = 0; i < 4; i++) {
      send(head("solve", 7 * MIB) + " ".repeat(7 * MIB - 1000));
    }
    await().atMost(PATIENCE).until(() -> server.gauge(HELD) > 20 * MIB);
    assertSolves();
    assertALargeBodyGetsThrough();
  }

  @Test
  void clientsThatNeverReadGiveWay() throws IOException {
    String body = problem("\"a\"", options(1, 1, "x".repeat(5 * MIB)), "");
    for (int i = 0; i < 12; i++) {
      send(head("solve?bounds", body.length()) + body);
      assertSolves();
    }
    assertALargeBodyGetsThrough();
  }

  @Test
  void moreIdleConnectionsThanTheLimitGiveWay() throws IOException {
    for (int i = 0; i < 4500; i++) {
      send("GET / HTTP/1.1\r\nX-Filler: " + "x".repeat(7000));
    }
    Socket last = send("GET /health/live HTTP/1.1\r\nHost: localhost\r\n\r\n");
    last.setSoTimeout(20_000);
    assertThat(new String(last.getInputStream().readNBytes(12), UTF_8)).endsWith("200");
  }

  private void assertALargeBodyGetsThrough() {
    String padded = problem("\"a\"", options(1, 1, ""), "") + " ".repeat(7 * MIB);
    await()
        .atMost(PATIENCE.dividedBy(6))
        .until(() -> server.post("/v1/solve", JSON, padded).join().statusCode() == 200);
  }

  private static void assertSolves() {
    assertThat(outcome(server.solve(KnownProblems.quick("small")).join())).isEqualTo("200 OK");
  }

  private Socket send(String text) throws IOException {
    Socket socket = new Socket();
    sockets.add(socket);
    socket.setReceiveBufferSize(4096);
    socket.connect(new InetSocketAddress(server.uri.getHost(), server.uri.getPort()));
    socket.getOutputStream().write(text.getBytes(UTF_8));
    return socket;
  }

  private static String head(String route, int length) {
    return "POST /v1/%s HTTP/1.1\r\nHost: localhost\r\nContent-Type: %s\r\nContent-Length: %s\r\n\r\n"
        .formatted(route, JSON, length);
  }

  private static Arguments shape(String name, String type, IntFunction<String> ofSize) {
    return Arguments.of(name, type, ofSize);
  }

  /** One option beats 500 others, and each verdict names it. */
  private static String citing(int size) {
    String best = "{\"name\":\"" + "x".repeat(size) + "\",\"utilities\":[100]},";
    return problem("\"a\"", best + options(500, 1, ""), "");
  }

  private static String problem(String states, String options, String assessments) {
    return "{\"states\":[%s],\"options\":[%s],\"belief\":{\"assessments\":[%s]}}"
        .formatted(states, options, assessments);
  }

  private static String states(int count) {
    return list(count, i -> "\"s" + i + "\"", ",");
  }

  private static String options(int count, int states, String prefix) {
    return list(
        count,
        i ->
            "{\"name\":\"%s%s\",\"utilities\":[%s]}"
                .formatted(prefix, i, list(states, s -> "" + (i * 31 + s * s * i) % 97, ",")),
        ",");
  }

  private static String list(int count, IntFunction<String> item, String separator) {
    return IntStream.range(0, count).mapToObj(item).collect(joining(separator));
  }
}
