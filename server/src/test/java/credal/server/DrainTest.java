package credal.server;

import static credal.server.SampleProblems.HARVEST;
import static credal.server.SampleProblems.SLOW;
import static credal.server.TestServer.PATIENCE;
import static credal.server.TestServer.head;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import credal.server.TestServer.Answer;
import credal.solver.Solver;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What becomes of the requests in hand when the server stops. */
class DrainTest {
  private static final String IN_HAND = "credal_http_queue_requests";
  private static final Executor OWN_THREAD = task -> new Thread(task).start();

  @Test
  void theDrainHoldsForSlowSolvesAndForClientsThatPause() throws IOException {
    TestServer server = new TestServer(it -> it.drainTimeout(PATIENCE.multipliedBy(2)));
    try (Socket reading = askForALongReply(server);
        Socket sending = server.connect(head(HARVEST.length()) + "{");
        Socket idle = server.connect("")) {
      assertThat(new String(reading.getInputStream().readNBytes(12), UTF_8)).endsWith("200");
      var solving = solveAside(server, "{\"timeLimitMillis\": 2500," + SLOW.substring(1));
      await().atMost(PATIENCE).until(() -> server.metric(IN_HAND) == 1);
      var closed = CompletableFuture.runAsync(server::close, OWN_THREAD);

      // Both clients pause for as long as this takes.
      assertThat(solving.join().outcome()).isEqualTo("504 TIMED_OUT");
      sending.getOutputStream().write(HARVEST.substring(1).getBytes(UTF_8));
      assertThat(rest(sending)).startsWith("HTTP/1.1 200").contains("wheat");
      assertThat(rest(reading).endsWith("}\n")).as("the reply is whole").isTrue();
      assertThat(rest(idle)).isEmpty();
      assertThat(closed).succeedsWithin(PATIENCE);
    }
  }

  @Test
  void whatOutlastsTheDrainGets503() throws IOException {
    Solver oneThread = Solver.builder().threads(1).build();
    TestServer server =
        new TestServer(it -> it.solver(oneThread).drainTimeout(Duration.ofMillis(100)));
    try (Socket sending = server.connect(head(HARVEST.length()) + "{")) {
      var solvingAndWaiting = List.of(solveAside(server, SLOW), solveAside(server, SLOW));
      await().atMost(PATIENCE).until(() -> server.metric(IN_HAND) == 2);
      server.close();

      for (CompletableFuture<Answer> answer : solvingAndWaiting) {
        assertThat(answer.join().outcome()).isEqualTo("503 FAILED");
        assertThat(answer.join().header("Retry-After")).isEqualTo("1");
        assertThat(answer.join().error()).contains("stopping");
      }
      assertThat(rest(sending)).startsWith("HTTP/1.1 503").contains("Retry-After: 1", "stopping");
    }
  }

  private static CompletableFuture<Answer> solveAside(TestServer server, String problem) {
    return CompletableFuture.supplyAsync(() -> server.solve(problem), OWN_THREAD);
  }

  /** The reply names each option three times, and so is more than the sockets' buffers hold. */
  private static Socket askForALongReply(TestServer server) throws IOException {
    String problem =
        IntStream.range(0, 2000)
            .mapToObj(i -> "{\"name\": \"" + "o".repeat(1000) + i + "\", \"utilities\": [1]}")
            .collect(
                joining(
                    ",",
                    "{\"states\": [\"s\"], \"belief\": {}, \"criteria\": [\"MAXIMALITY\","
                        + " \"GAMMA_MAXIMIN\", \"GAMMA_MAXIMAX\"], \"options\": [",
                    "]}"));
    Socket socket = new Socket();
    socket.setReceiveBufferSize(64 << 10);
    socket.setSoTimeout((int) PATIENCE.toMillis());
    socket.connect(new InetSocketAddress(server.uri().getHost(), server.uri().getPort()));
    socket.getOutputStream().write((head(problem.length()) + problem).getBytes(UTF_8));
    return socket;
  }

  private static String rest(Socket socket) throws IOException {
    return new String(socket.getInputStream().readAllBytes(), UTF_8);
  }
}
