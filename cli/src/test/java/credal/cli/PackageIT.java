package credal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged command, as a process. */
class PackageIT {
  private static final Path CREDAL = Path.of("target/credal/bin/credal").toAbsolutePath();
  private static final String HARVEST = SolveCommandTest.HARVEST.toString();

  private static final String LOG_CLASSES = "-Xmx256m -Xlog:class+load:file=classes.log";

  @TempDir Path folder;

  private ProcessBuilder shell(String script, String javaOptions) {
    ProcessBuilder command = new ProcessBuilder("sh", "-c", script, CREDAL.toString(), HARVEST);
    command.environment().put("JAVA_OPTS", javaOptions);
    command.environment().remove("JAVA_TOOL_OPTIONS");
    return command.directory(folder.toFile());
  }

  @Test
  void readsAndPrintsAccentsInAPlainLocale() throws Exception {
    String script =
        """
        name=$(printf 'r\\303\\251colte')
        printf 'option,s\\n%s,1\\n' "$name" | tee "$name.csv" | LC_ALL=C "$0" solve - "$name.csv"
        rm "$name.csv"
        """;
    Run run = Run.of(shell(script, ""));
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("stdin: OK", "récolte.csv: OK", "keeps  récolte");
  }

  @Test
  void givesALongCommandTheVectorApi() throws Exception {
    String bench = "\"$0\" bench --states 4 --assessments 4 --options 16 --repetitions 2 --time 1s";
    assertThat(Run.of(shell(bench, LOG_CLASSES)).exitCode()).isZero();
    assertThat(folder.resolve("classes.log"))
        .content()
        .contains("jdk.incubator.vector.DoubleVector");
  }

  @Test
  void solvesWithoutAWarningAndLoadsOnlyWhatItNeeds() throws Exception {
    Run run = Run.of(shell("\"$0\" solve \"$1\"", LOG_CLASSES));

    assertThat(run.err()).isEmpty();
    assertThat(Files.readAllLines(folder.resolve("classes.log")))
        .noneMatch(
            line ->
                line.matches(
                    ".*\\] (org.apache.kafka|ch.qos|org.dhatim|org.apache.commons.csv|jdk.incubator|credal.worker).*"))
        .anyMatch(line -> line.contains("credal.solver.Solver source: shared objects file"));
  }

  @Test
  void solvesWhateverHasBecomeOfItsArchiveOfClasses() throws Exception {
    String script =
        """
        set -e
        cp -Rp "${0%/bin/credal}" copy
        solve() { copy/bin/credal solve "$1"; }
        foreign=$(ls copy/cache/*.jsa | head -n 1) && mv "$foreign" foreign && rm -r copy/cache
        touch copy/cache && solve "$1" && rm copy/cache
        solve "$1"
        own=$(ls copy/cache/*.jsa)
        rm -f "$own" && cp foreign "$own" && solve "$1"
        rm -f "$own" && echo junk >"$own" && solve "$1"
        """;
    assertThat(Run.of(shell(script, "")))
        .isEqualTo(new Run(0, Run.credal("solve", HARVEST).out().repeat(4), ""));
  }

  @Test
  void stopsQuietlyWhenItsReaderLeaves() throws Exception {
    String script =
        "yes \"$(tr -d '\\n' <\"$1\")\" 2>/dev/null | \"$0\" solve --json - | head -n 1";
    Run run = Run.of(shell(script, ""));
    assertThat(run.results()).hasSize(1);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void runsTheDemoUntilStoppedAndLeavesNothing() throws Exception {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Process demo =
        shell("exec \"$0\" demo --keep", "-Djava.io.tmpdir=tmp")
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      await()
          .atMost(Duration.ofMinutes(3))
          .until(() -> !demo.isAlive() || read(out).contains("curl"));
      assertThat(read(out))
          .as(read(err))
          .contains("harvest: OK", "power-mix: OK", "SINGLE_LP_PRUNED");
      Matcher broker = Pattern.compile("--bootstrap-server (\\S+)").matcher(read(out));
      assertThat(broker.find()).isTrue();
      Run submit = Run.credal("submit", "--bootstrap-server", broker.group(1), HARVEST);
      assertThat(submit.out()).isEqualTo(Run.credal("solve", HARVEST).out());
      demo.destroy();
      assertThat(demo.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      demo.destroyForcibly();
    }
    assertThat(err).isEmptyFile();
    assertThat(temporary).isEmptyDirectory();
  }

  private static String read(Path file) throws IOException {
    return Files.readString(file, UTF_8);
  }
}
