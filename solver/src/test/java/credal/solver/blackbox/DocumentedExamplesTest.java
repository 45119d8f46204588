package credal.solver.blackbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the Java in the docs, with only the solver on the class path. */
class DocumentedExamplesTest {
  private static final Pattern EXAMPLE =
      Pattern.compile("```java\\R([^`]*)```(?:\\s*```text\\R([^`]*)```)?");

  @TempDir Path folder;

  @Test
  void theLibraryPagesExamplesPrintWhatItShows() throws Exception {
    List<MatchResult> examples =
        examples("docs/library.md").stream()
            .filter(found -> !found.group(1).contains("credal.client"))
            .toList();
    assertThat(examples).isNotEmpty();
    for (MatchResult example : examples) {
      assertThat(run(example.group(1))).isEqualToNormalizingNewlines(example.group(2));
    }
  }

  @Test
  void theReadmesExamplePrintsTheMaximalCrops() throws Exception {
    assertThat(run(examples("README.md").get(0).group(1)).strip()).isEqualTo("[wheat, millet]");
  }

  private static List<MatchResult> examples(String page) throws IOException {
    return EXAMPLE.matcher(Files.readString(Path.of("..", page))).results().toList();
  }

  private String run(String example) throws Exception {
    Path source = folder.resolve("Example.java");
    Files.writeString(
        source,
        "%s public class Example { public static void run() throws Exception {%n%s%n}}"
            .formatted(
                example.lines().filter(line -> line.startsWith("import ")).collect(joining("\n")),
                example
                    .lines()
                    .filter(line -> !line.startsWith("import "))
                    .collect(joining("\n"))));
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, printed, printed, "-cp", "target/classes", source.toString());
    assertThat(exitCode).as("%s", printed).isZero();
    printed.reset();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Example").getMethod("run").invoke(null);
    } finally {
      System.setOut(console);
    }
    return printed.toString(UTF_8);
  }
}
