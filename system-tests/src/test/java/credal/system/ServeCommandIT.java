package credal.system;

import static credal.system.ServerProcess.outcome;
import static credal.system.WorkerProcess.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code credal serve} as a command, and the manual's examples of it. */
class ServeCommandIT {
  @TempDir private Path folder;

  @Test
  void theManualsExamplesRun() throws IOException, InterruptedException {
    Tools.require("curl");
    Tools.require("python3");
    try (ServerProcess server = new ServerProcess(Map.of(), List.of())) {
      assertThat(runExample(server.uri.getAuthority(), "sh", "curl"))
          .contains("{\"MAXIMALITY\":[\"wheat\",\"millet\"]", "\"MINIMAX_REGRET\":[");
      assertThat(runExample(server.uri.getAuthority(), "python", "import"))
          .isEqualTo("['wheat', 'millet']\n");
    }
  }

  @Test
  @Tag("long")
  void takesItsTokenFromAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("token"), ServerProcess.TOKEN + "\n");
    try (ServerProcess server =
        new ServerProcess(Map.of("CREDAL_TOKEN", "other"), List.of("--token-file=" + file))) {
      assertThat(outcome(server.solve(KnownProblems.quick("a")).join())).isEqualTo("200 OK");
      assertThat(server.post("/v1/solve", "text/csv", "", "Authorization", "Bearer other").join())
          .returns(401, reply -> reply.statusCode());
    }
  }

  @Test
  @Tag("long")
  void theDemoServesThePageThroughItsWorkers() throws IOException, InterruptedException {
    Tools.require("curl");
    Path log = folder.resolve("demo.log");
    Process demo =
        new ProcessBuilder(credal("-XX:+UseSerialGC", "demo", "--keep"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      await().atMost(PATIENCE).until(() -> Files.readString(log).contains("Still running"));
      String authority = Files.readString(log).split("The page is at http://")[1].split("/")[0];
      assertThat(CommandRun.program(".", "curl", "-s", authority).out()).contains("<h1>Credal");
      assertThat(runExample(authority, "sh", "curl")).contains("[\"wheat\",\"millet\"]");
    } finally {
      demo.destroy();
      demo.waitFor();
    }
  }

  @Test
  void solveLoadsNoneOfTheServer() throws IOException, InterruptedException {
    String[] command = credal("-verbose:class", "solve", "examples/harvest.json");
    assertThat(CommandRun.program(".", command).expect(0).out().lines())
        .anyMatch(line -> line.contains(" credal.solver."))
        .noneMatch(line -> line.contains(" credal.server.") || line.contains(" org.eclipse.jetty"));
  }

  /** Runs the first block of docs/server.md that starts so, against another address. */
  private static String runExample(String authority, String language, String start)
      throws IOException, InterruptedException {
    String code =
        Manual.blocks("server.md", language).stream()
            .filter(block -> block.startsWith(start))
            .findFirst()
            .orElseThrow();
    String interpreter = language.equals("python") ? "python3" : language;
    return CommandRun.program(".", interpreter, "-c", code.replace("localhost:8080", authority))
        .expect(0)
        .out();
  }

  private static String[] credal(String jvmOption, String... arguments) {
    List<String> command = Build.CURRENT.command(jvmOption);
    command.addAll(List.of(arguments));
    return command.toArray(String[]::new);
  }
}
