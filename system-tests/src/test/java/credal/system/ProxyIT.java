package credal.system;

import static credal.system.ServerProcess.outcome;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import credal.json.JsonRecords;
import credal.server.CredalServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page and the route behind a real nginx, with the manual's configuration. */
class ProxyIT {
  private static final String QUICK = JsonRecords.write(KnownProblems.quick("quick"));
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();

  @TempDir private static Path folder;
  private static CredalServer server;
  private static RealParts.Server nginx;
  private static String site;

  @BeforeAll
  static void start() throws Exception {
    server =
        CredalServer.builder()
            .address(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
            .behindProxy(true)
            .drainTimeout(Duration.ZERO)
            .start();
    String location =
        Manual.block("deployment.md", "nginx")
            .replace("127.0.0.1:8080", server.uri().getAuthority());
    String mistaken = location.replace("/credal/", "/mistaken/").replace("$http_host", "$host");
    nginx = RealParts.nginx(folder, location + mistaken);
    site = nginx.address();
  }

  @AfterAll
  static void stop() {
    if (nginx != null) {
      nginx.close();
    }
    server.close();
  }

  /** What the browser asks for is in nginx's log, so nothing here rests on the page's markup. */
  @Test
  void thePageLoadsAndSolvesUnderThePrefix() throws Exception {
    Tools.require("chromium");
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-first-run",
                "--enable-logging=stderr",
                "--user-agent=browser",
                "--user-data-dir=" + folder.resolve("profile"),
                "--virtual-time-budget=10000",
                "--dump-dom",
                site + "/credal/"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    CommandRun browser = CommandRun.program(".", command.toArray(String[]::new)).expect(0);

    assertThat(browser.err()).doesNotContain("Uncaught", "Content Security Policy");
    // Code 499 is a request that the page withdrew.
    await()
        .atMost(WorkerProcess.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(Files.readAllLines(folder.resolve("access.log")))
                    .filteredOn(line -> line.startsWith("browser "))
                    .allMatch(line -> line.matches("browser (200|499) \\w+ /credal/.*"))
                    .anyMatch(line -> line.startsWith("browser 200 POST /credal/v1/solve")));
  }

  @Test
  void aToolFindsTheRouteThroughTheOpenApiFile() throws Exception {
    HttpResponse<String> file = get("/credal/openapi.json");
    String base = new ObjectMapper().readTree(file.body()).at("/servers/0/url").asText("/");
    URI route = URI.create(file.uri().resolve(base) + "/v1/solve").normalize();

    assertThat(route).hasPath("/credal/v1/solve");
    assertThat(ServerProcess.result(post(route.getPath(), site, QUICK)).getChoices())
        .containsEntry("MAXIMALITY", KnownProblems.maximal("quick"));
  }

  @Test
  void thePrefixNeedsNoSlashAndABodyMayBeLarge() throws Exception {
    assertThat(get("/credal").uri()).hasPath("/credal/");
    assertThat(outcome(post("/credal/v1/solve", site, QUICK + " ".repeat(2 << 20))))
        .isEqualTo("200 OK");
  }

  @Test
  void anotherSiteIsRefusedAndADroppedPortIsBlamedOnTheProxy() throws Exception {
    for (String other : List.of("https://site.example", "http://127.0.0.1:1")) {
      HttpResponse<String> refusal = post("/credal/v1/solve", other, QUICK);
      assertThat(outcome(refusal)).isEqualTo("403 INVALID");
      assertThat(refusal.body()).doesNotContain("proxy");
    }
    HttpResponse<String> refusal = post("/mistaken/v1/solve", site, QUICK);
    assertThat(outcome(refusal)).isEqualTo("403 INVALID");
    assertThat(refusal.body()).contains("the proxy has dropped the port");
  }

  private static HttpResponse<String> get(String path) throws Exception {
    return send(HttpRequest.newBuilder(URI.create(site + path)));
  }

  private static HttpResponse<String> post(String path, String origin, String body)
      throws Exception {
    return send(
        HttpRequest.newBuilder(URI.create(site + path))
            .headers("Content-Type", ServerProcess.JSON, "Origin", origin)
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return HTTP.send(
        request.timeout(WorkerProcess.PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
  }
}
