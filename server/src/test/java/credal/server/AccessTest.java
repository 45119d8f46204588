package credal.server;

import static credal.server.SampleProblems.HARVEST;
import static credal.server.TestServer.JSON;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import credal.server.TestServer.Answer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Who is let in. */
class AccessTest {
  @Test
  void aProblemNeedsTheToken() {
    try (TestServer server = new TestServer(settings -> settings.token("open-sesame"))) {
      for (String route : List.of("/v1/solve", "/v1/report", "/v1/read")) {
        Answer none = server.post(route, JSON, HARVEST);
        assertThat(none.outcome()).isEqualTo("401 INVALID");
        assertThat(none.header("WWW-Authenticate")).startsWith("Bearer");
        for (String wrong : List.of("Bearer open", "Bearer open-sesame2", "Basic open-sesame")) {
          assertThat(server.post(route, JSON, HARVEST, "Authorization", wrong).code())
              .isEqualTo(401);
        }
        assertThat(server.post(route, JSON, HARVEST, "Authorization", "bearer open-sesame").code())
            .isEqualTo(200);
      }
      for (String open : List.of("/", "/metrics", "/health/ready")) {
        assertThat(server.get(open).code()).isEqualTo(200);
      }
    }
  }

  @Test
  void anotherSiteIsRefused() throws IOException {
    try (TestServer server = new TestServer(settings -> settings)) {
      String own = "http://" + server.uri().getAuthority();
      assertThat(server.post("/v1/solve", JSON, HARVEST, "Origin", own).code()).isEqualTo(200);
      for (String other : List.of("https://site.example", "null", "http://127.0.0.1:1")) {
        assertThat(server.post("/v1/solve", JSON, HARVEST, "Origin", other).outcome())
            .isEqualTo("403 INVALID");
      }
      for (String host : List.of("localhost:80", "127.0.0.1", "[::1]:8080")) {
        assertThat(statusLine(server, "Host: " + host)).as(host).contains("200");
      }
      for (String host : List.of("site.example", "localhost.site.example", "127.0.0.1.example")) {
        assertThat(statusLine(server, "Host: " + host)).as(host).contains("403");
      }
    }
  }

  @Test
  void aProxyMayUseItsOwnName() throws IOException {
    try (TestServer server = new TestServer(settings -> settings.behindProxy(true))) {
      String origin = "\r\nOrigin: https://credal.example";
      assertThat(statusLine(server, "Host: credal.example" + origin)).contains("200");
      assertThat(statusLine(server, "Host: inner\r\nX-Forwarded-Host: credal.example" + origin))
          .contains("200");
      assertThat(statusLine(server, "Host: inner" + origin)).contains("403");
    }
  }

  @Test
  void refusesToListenBeyondLoopbackUnguarded() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CredalServer.builder().address(new InetSocketAddress(0)).start())
        .withMessageContainingAll("--token-file", "--behind-proxy");
    assertThatIllegalArgumentException().isThrownBy(() -> CredalServer.builder().token(""));
  }

  @Test
  void saysThatThePortIsTaken() {
    try (TestServer first = new TestServer(settings -> settings)) {
      var taken = new InetSocketAddress(first.uri().getHost(), first.uri().getPort());
      assertThatIOException()
          .isThrownBy(() -> CredalServer.builder().address(taken).start())
          .withMessageContaining(first.uri().getAuthority());
    }
  }

  private static String statusLine(TestServer server, String headers) throws IOException {
    try (Socket socket = server.connect("GET / HTTP/1.1\r\n" + headers + "\r\n\r\n")) {
      return new String(socket.getInputStream().readNBytes(12), UTF_8);
    }
  }
}
