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
      assertThat(forwarded(server, "https://a.example").outcome()).isEqualTo("403 INVALID");
      for (String host : List.of("localhost:80", "127.0.0.1", "[::1]:8080")) {
        assertThat(statusLine(server, "Host: " + host)).as(host).contains("200");
      }
      for (String host : List.of("site.example", "localhost.site.example", "127.0.0.1.example")) {
        assertThat(statusLine(server, "Host: " + host)).as(host).contains("403");
      }
    }
  }

  @Test
  void aProxyMayGiveTheBrowsersAddressInAnyUsualWay() throws IOException {
    String ways =
        """
        https://a.example|Host: a.example
        https://a.example|Host: A.example:443
        http://a.example|Host: a.example:80
        https://a.example:8443|Host: a.example:8443
        https://a.example:8443|Host: a.example|X-Forwarded-Port: 8443
        https://a.example|Host: a.example|X-Forwarded-Port: 8000|X-Forwarded-Proto: http
        https://a.example|Host: a.example|X-Forwarded-Port: none|X-Forwarded-Server: inner
        https://a.example|Host: inner:8080|X-Forwarded-Host: a.example
        https://a.example|Host: inner|X-Forwarded-Host: a.example:443
        https://a.example|Host: inner|X-Forwarded-Host: a.example, edge.example
        https://a.example|Host: inner|X-Forwarded-Host: a.example|X-Forwarded-Host: edge.example
        https://a.example|Host: inner|X-Forwarded-Host: a.example|X-Forwarded-For: unix:
        https://a.example|Host: inner|X-Forwarded-Host: a.example|X-Forwarded-Port: 8000
        https://a.example|Host: inner|X-Forwarded-Host: a.example|Forwarded: host=edge.example
        https://a.example:8443|Host: inner|X-Forwarded-Host: a.example|X-Forwarded-Port: 8443
        https://a.example|Host: inner:8080|Forwarded: for=192.0.2.1;host=a.example;proto=https
        https://a.example:8443|Host: inner|Forwarded: host="a.example:8443", host=edge.example
        http://[::1]:8000|Host: inner|Forwarded: for="[::1]";host="[::1]:8000"
        """;
    try (TestServer server = new TestServer(settings -> settings.behindProxy(true))) {
      for (String way : ways.replace("|", "\r\n").split("(?<!\r)\n")) {
        assertThat(statusLine(server, "Origin: " + way)).as(way).contains("200");
        for (String other : List.of("https://b.example", "https://a.example:444", "null")) {
          assertThat(statusLine(server, way.replaceFirst(".*", "Origin: " + other)))
              .as("%s at %s", other, way)
              .contains("403");
        }
      }
      assertThat(statusLine(server, "Host: inner\r\nOrigin: https://a.example")).contains("403");
    }
  }

  @Test
  void blamesAProxyThatDropsThePort() {
    try (TestServer server = new TestServer(settings -> settings.behindProxy(true))) {
      assertThat(forwarded(server, "https://a.example:8443").error())
          .contains("the proxy has dropped the port", "$http_host");
      assertThat(forwarded(server, "https://b.example:8443").error()).doesNotContain("proxy");
    }
  }

  private static Answer forwarded(TestServer server, String origin) {
    return server.post(
        "/v1/solve", JSON, HARVEST, "Origin", origin, "X-Forwarded-Host", "a.example");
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
