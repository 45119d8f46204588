package credal.server;

import static credal.server.SampleProblems.HARVEST;
import static credal.server.SampleProblems.TABLE;
import static credal.server.TestServer.JSON;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import credal.server.TestServer.Answer;
import credal.solver.Solver;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each kind of request gets, with the solver in the server's process. */
class SolveRouteTest {
  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  private static final int LIMIT = 1 << 20;

  @AutoClose
  private static final TestServer SERVER =
      new TestServer(
          server -> server.maxBodyBytes(LIMIT).solver(Solver.builder().maxStates(20).build()));

  @Test
  void solvesJson() {
    Answer answer = SERVER.solve("\uFEFF" + HARVEST);
    assertThat(answer.outcome()).isEqualTo("200 OK");
    assertThat(answer.json().get("id").asText()).isEqualTo("harvest");
    assertThat(answer.json().at("/choices/MAXIMALITY")).hasToString("[\"wheat\",\"millet\"]");
  }

  @Test
  void solvesATableAsTextOrAWorkbook() throws IOException {
    for (Answer answer :
        List.of(
            SERVER.post("/v1/solve", "Text/CSV; charset=utf-8", TABLE),
            SERVER.post("/v1/solve", "text/tab-separated-values", TABLE.replace(',', '\t')),
            SERVER.post("/v1/solve", XLSX, workbook("only")))) {
      assertThat(answer.json().at("/choices/MAXIMALITY")).hasToString("[\"wheat\",\"millet\"]");
      assertThat(answer.json().get("id").asText()).isEqualTo("request");
    }
    assertThat(SERVER.post("/v1/solve", XLSX, workbook("one", "two")).error()).contains("several");
    assertThat(SERVER.post("/v1/solve", XLSX, TABLE).outcome()).isEqualTo("400 INVALID");
  }

  @Test
  void theQueryOverridesTheProblem() {
    JsonNode result =
        SERVER
            .post("/v1/solve?criteria=gamma-maximin,hurwicz&bounds&costs=true", JSON, HARVEST)
            .json();
    assertThat(result.get("choices").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("GAMMA_MAXIMIN", "HURWICZ");
    assertThat(result.at("/choices/GAMMA_MAXIMIN")).hasToString("[\"fallow\"]");
    assertThat(result.get("bounds")).hasSize(3);
  }

  @Test
  void advisesOnATree() {
    String tree = SERVER.get("/examples/oil-well.json").body();
    JsonNode result = SERVER.post("/v1/solve?shortlist=1&questions=2&explain", JSON, tree).json();
    assertThat(result.get("strategies")).hasSize(2);
    assertThat(result.at("/shortlist/options")).hasSize(1);
    assertThat(result.get("questions")).hasSize(2);
  }

  @Test
  void everyParameterInTheOpenApiFileIsTaken() {
    for (JsonNode parameter : OpenApi.FILE.at("/components/parameters")) {
      JsonNode schema = parameter.get("schema");
      String value =
          switch (schema.path("type").asText()) {
            case "boolean" -> "true";
            case "number" -> schema.path("minimum").asText("0.01");
            case "integer", "array" -> "1";
            default -> schema.path("enum").path(0).asText(schema.path("examples").path(0).asText());
          };
      String query = parameter.get("name").asText() + "=" + value;
      assertThat(SERVER.post("/v1/read?" + query, JSON, HARVEST).code()).as(query).isEqualTo(200);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[20, 60, 40] | [20, 60]      | 422 INVALID   | expected 3",
        "[20, 60, 40] | \"many\"      | 422 INVALID   | options[0].utilities",
        "\"belief\"   | \"beleif\"    | 422 INVALID   | unknown key",
        "[0, 1, -1]   | [-1, -1, -1]  | 422 SURE_LOSS | assessments[1]",
        "[20, 60, 40] | [20, 60, 40   | 400 INVALID   | line 2",
      })
  void aWrongProblemGetsItsCause(String right, String wrong, String outcome, String cause) {
    Answer answer = SERVER.solve(HARVEST.replace(right, wrong));
    assertThat(answer.outcome()).isEqualTo(outcome);
    assertThat(answer.error()).contains(cause);
    assertThat(answer.json().get("id").asText()).isEqualTo("harvest");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "{", "wheat", "[]"})
  void aBodyThatHoldsNoProblemIs400(String body) {
    assertThat(SERVER.solve(body).outcome()).isEqualTo("400 INVALID");
  }

  @Test
  void otherFaultsOfTheBodyAndTheQuery() {
    assertThat(SERVER.solve(HARVEST + HARVEST).outcome()).isEqualTo("422 INVALID");
    assertThat(SERVER.post("/v1/solve", JSON, HARVEST.getBytes(UTF_16)).error()).contains("UTF-8");
    assertThat(SERVER.post("/v1/solve", "text/csv", "a,\"b\n1,2").code()).isEqualTo(400);
    Answer cell = SERVER.post("/v1/solve", "text/csv", TABLE.replace("60", "sixty"));
    assertThat(cell.outcome()).isEqualTo("422 INVALID");
    assertThat(cell.error()).contains("sixty").doesNotContain("request.csv");
    for (String query : List.of("explian", "explain=perhaps", "criteria=%ff")) {
      Answer answer = SERVER.post("/v1/solve?" + query, JSON, HARVEST);
      assertThat(answer.outcome()).as(query).isEqualTo("400 INVALID");
      assertThat(answer.error()).startsWith("query: ");
    }
  }

  @Test
  void anotherTypeIs415() {
    assertThat(SERVER.post("/v1/solve", "text/plain", HARVEST).outcome()).isEqualTo("415 INVALID");
    assertThat(SERVER.post("/v1/solve", JSON, HARVEST, "Content-Encoding", "gzip").code())
        .isEqualTo(415);
    assertThat(SERVER.send(SERVER.request("/v1/solve").POST(BodyPublishers.noBody())).error())
        .contains("found none");
  }

  @Test
  void pastALimitIs413() {
    String manyStates = HARVEST.replace("[\"dry\",", "[" + "\"s\",".repeat(LIMIT) + "\"dry\",");
    assertThat(SERVER.solve(manyStates).outcome()).isEqualTo("413 TOO_LARGE");
    var unstated =
        BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[2 * LIMIT]));
    assertThat(
            SERVER
                .send(SERVER.request("/v1/solve").header("Content-Type", JSON).POST(unstated))
                .error())
        .contains("--max-body-size");
    StringBuilder wide = new StringBuilder("option");
    for (int state = 0; state < 21; state++) {
      wide.append(",s").append(state);
    }
    Answer answer = SERVER.post("/v1/solve", "text/csv", wide + "\nonly" + ",7".repeat(21));
    assertThat(answer.outcome()).isEqualTo("413 TOO_LARGE");
    assertThat(answer.error()).contains("states");
  }

  @Test
  void aStatedLengthPastTheLimitIsRefusedUnread() throws IOException {
    try (Socket socket = SERVER.connect(TestServer.head(1L << 40))) {
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 413")
          .contains("\"TOO_LARGE\"");
    }
  }

  @Test
  void runningOutOfTimeIs504() {
    Answer answer = SERVER.solve("{\"timeLimitMillis\": 50," + SampleProblems.SLOW.substring(1));
    assertThat(answer.outcome()).isEqualTo("504 TIMED_OUT");
  }

  @Test
  void readsATableWithoutSolvingIt() {
    JsonNode problem = SERVER.post("/v1/read", "text/csv", TABLE).json().get("problem");
    assertThat(problem.get("states")).hasToString("[\"dry\",\"wet\"]");
    assertThat(SERVER.solve(problem.toString()).outcome()).isEqualTo("200 OK");
  }

  @Test
  void writesTheReport() {
    Answer report = SERVER.post("/v1/report?explain", JSON, HARVEST.replace("fallow", "<i>"));
    assertThat(report.header("Content-Type")).startsWith("text/html");
    assertThat(report.body()).contains("wheat is better by at least 7", "&lt;i&gt;");
    assertThat(SERVER.post("/v1/report", JSON, HARVEST.replace("20,", "")).code()).isEqualTo(422);
  }

  @Test
  void servesTheOtherRoutes() throws IOException {
    OpenApi.FILE
        .get("paths")
        .properties()
        .forEach(
            path ->
                assertThat(SERVER.get(path.getKey()).code())
                    .as(path.getKey())
                    .isEqualTo(path.getValue().has("get") ? 200 : 405));
    assertThat(SERVER.get("/").header("Content-Security-Policy")).contains("default-src 'none'");
    assertThat(SERVER.get("/problem.schema.json").code()).isEqualTo(200);
    assertThat(SERVER.get("/v2/solve").outcome()).isEqualTo("404 INVALID");
    assertThat(SERVER.post("/", JSON, HARVEST).header("Allow")).isEqualTo("GET, HEAD");
    try (Socket socket = SERVER.connect("GET / HTTP/1.1\r\nno header\r\n\r\n")) {
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 400")
          .contains("\"INVALID\"");
    }
  }

  @Test
  void countsRequestsAndSolves() {
    String requests = "credal_http_requests_total{code=\"200\",route=\"/v1/solve\"}";
    String solves = "credal_solve_duration_seconds_count{algorithm=\"SORTED\"";
    double before = SERVER.metric(requests);
    SERVER.post("/v1/solve?algorithm=sorted", JSON, HARVEST);
    SERVER.get("/a-path-of-my-own");
    assertThat(SERVER.metric(requests)).isEqualTo(before + 1);
    assertThat(SERVER.metric(solves)).isEqualTo(1);
    assertThat(SERVER.get("/metrics").body()).doesNotContain("my-own");
  }

  private static byte[] workbook(String... sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<String> rows = TABLE.lines().toList();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      for (String name : sheets) {
        Worksheet sheet = book.newWorksheet(name);
        for (int row = 0; row < rows.size(); row++) {
          String[] cells = rows.get(row).split(",");
          for (int column = 0; column < cells.length; column++) {
            sheet.value(row, column, cells[column]);
          }
        }
      }
    }
    return bytes.toByteArray();
  }
}
