package credal.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import credal.server.TestServer.Answer;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** How a table's reading is shown and corrected over HTTP. */
class ReadRouteTest {
  private static final String CSV = "text/csv";

  @AutoClose private static final TestServer SERVER = new TestServer(server -> server);

  private static List<String> roles(Answer answer, String lines) {
    return answer.json().at("/table/" + lines).findValuesAsText("role");
  }

  @Test
  void givesEachRowsAndColumnsRoleAndTakesCorrections() {
    String table = "Harvest\noption,dry,wet,Total\nwheat,20,40,60\nmillet,50,10,60\nCount,3,7,10\n";
    Answer read = SERVER.post("/v1/read", CSV, table);
    assertThat(roles(read, "rows"))
        .containsExactly("left-out", "names", "option", "option", "counts");
    assertThat(roles(read, "columns")).containsExactly("names", "state", "state", "left-out");
    assertThat(read.json().at("/table/columns/3/why").asText()).contains("adds up");

    Answer corrected = SERVER.post("/v1/read?payoffs=row:5&leave-out=row:3", CSV, table);
    assertThat(roles(corrected, "rows"))
        .containsExactly("left-out", "names", "left-out", "option", "option");
  }

  @Test
  void aRefusedTableComesWithItsCellsAndAnAnswerThatWorks() {
    String draws = "a,b\n9.5,7\n8.5,8\n";
    Answer refusal = SERVER.post("/v1/read", CSV, draws);
    assertThat(refusal.outcome()).isEqualTo("422 INVALID");
    JsonNode table = refusal.json().get("table");
    assertThat(table.at("/rows/1/cells")).hasToString("[\"9.5\",\"7\"]");
    assertThat(table.at("/answers/0/settings")).hasToString("{\"draws\":[\"true\"]}");

    assertThat(SERVER.post("/v1/solve?draws=true", CSV, draws).json().at("/choices/MAXIMALITY"))
        .hasToString("[\"a\"]");
  }

  @Test
  void honoursTheCharsetOfATable() {
    byte[] table = "option,dry\nпшеница,20\n".getBytes(Charset.forName("windows-1251"));
    JsonNode result = SERVER.post("/v1/solve", "text/csv; Charset=\"windows-1251\"", table).json();
    assertThat(result.at("/choices/MAXIMALITY/0").asText()).isEqualTo("пшеница");
    assertThat(result.get("warnings").toString()).doesNotContain("1252");
    assertThat(SERVER.post("/v1/solve", "text/csv; charset=runes", table).code()).isEqualTo(415);
    assertThat(SERVER.post("/v1/solve", "text/csv; charset=euc-kr", table).code()).isEqualTo(400);
  }

  @Test
  void readsTheFirstOfSeveralSavedTreesButSolvesOnlyOne() {
    String tree =
        """
        {"type": "decision", "name": "sow", "childEdges": [
          {"name": "wheat", "payoff": [20, 0], "childNode": {"type": "terminal", "childEdges": []}}]}""";
    String file =
        "{\"SilverDecisions\": \"1.2.1\", \"rule\": \"expected-value-maximization\", \"data\": {\"trees\": [%s, %s]}}"
            .formatted(tree, tree);
    JsonNode read = SERVER.post("/v1/read", TestServer.JSON, file).json();
    assertThat(read.at("/problem/tree/decide/0/name").asText()).isEqualTo("wheat");
    assertThat(read.get("notes").toString()).contains("only the first");
    assertThat(SERVER.solve(file).error()).contains("several");
  }
}
