package credal.server;

import static credal.server.SampleProblems.HARVEST;
import static credal.server.SampleProblems.SLOW;
import static credal.server.TestServer.PATIENCE;
import static credal.server.TestServer.head;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import credal.server.TestServer.Answer;
import credal.solver.Solver;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Clients that crowd, dawdle or leave. */
class QueueTest {
  private static final String IN_HAND = "credal_http_queue_requests";
  private static final String LEFT = "credal_http_requests_total{code=\"499\",route=\"/v1/solve\"}";
  private static final String SLOW_REQUEST = head(SLOW.length()) + SLOW;
  private static final String BRIEFLY_SLOW = "{\"timeLimitMillis\": 1000," + SLOW.substring(1);

  @Test
  void aFullQueueIs503UntilItsClientsLeave() throws IOException {
    Solver oneThread = Solver.builder().threads(1).build();
    try (TestServer server = new TestServer(it -> it.solver(oneThread).maxQueue(2));
        Socket solving = server.connect(SLOW_REQUEST)) {
      awaitMetric(server, IN_HAND, 1);
      Socket waiting = server.connect(SLOW_REQUEST);
      awaitMetric(server, IN_HAND, 2);

      Answer refused = server.solve(HARVEST);
      assertThat(refused.outcome()).isEqualTo("503 FAILED");
      assertThat(refused.header("Retry-After")).isEqualTo("1");

      waiting.close();
      awaitMetric(server, LEFT, 1);
      solving.shutdownOutput();
      awaitMetric(server, LEFT, 2);
      assertThat(server.metric(IN_HAND)).isZero();
      assertThat(server.metric("credal_solve_duration_seconds_count")).isZero();
      assertThat(server.solve(HARVEST).outcome()).isEqualTo("200 OK");
      awaitMetric(server, "credal_http_queue_bytes", 0);
    }
  }

  @Test
  void slowAndIdleClientsHoldUpNoOne() throws IOException {
    List<Socket> sockets = new ArrayList<>();
    try (TestServer server = new TestServer(it -> it.maxQueue(1))) {
      for (int i = 0; i < 100; i++) {
        sockets.add(server.connect(""));
        sockets.add(server.connect("POST /v1/solve HTTP/1.1\r\nHost: loc"));
        sockets.add(server.connect(head(4 << 20) + "{"));
      }
      awaitMetric(server, "credal_http_queue_bytes", 100);
      assertThat(server.solve(HARVEST).outcome()).isEqualTo("200 OK");
      for (Socket socket : sockets) {
        socket.close();
      }
      awaitMetric(server, "credal_http_queue_bytes", 0);
    }
  }

  @Test
  void aRequestSentBehindASlowOneIsNeverMisread() throws IOException {
    try (TestServer server = new TestServer(it -> it);
        Socket socket = server.connect(head(BRIEFLY_SLOW.length()) + BRIEFLY_SLOW)) {
      awaitMetric(server, IN_HAND, 1);
      socket.getOutputStream().write((head(HARVEST.length()) + HARVEST).getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 504")
          .contains("Connection: close")
          .containsOnlyOnce("HTTP/1.1");
    }
  }

  private static void awaitMetric(TestServer server, String name, double value) {
    await(name).atMost(PATIENCE.dividedBy(3)).until(() -> server.metric(name), it -> it == value);
  }
}
