package credal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When ./credal builds. A stand-in for Maven counts the builds and installs an echo. */
class LauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo chatter; cat; echo build >>builds
      [ ! -f broken ] || exit 1
      [ ! -p gate ] || read -r _ <gate
      mkdir -p cli/target/credal/bin
      printf '#!/bin/sh\\necho "$1"; cat' >cli/target/credal/bin/credal
      chmod +x cli/target/credal/bin/credal
      touch cli/target/credal/built
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void layOutACheckout() throws IOException {
    checkout = Files.createDirectory(folder.resolve("my checkout"));
    Files.copy(
        Path.of("../credal"), checkout.resolve("credal"), StandardCopyOption.COPY_ATTRIBUTES);
    source = Files.createDirectories(checkout.resolve("solver/src/main"));
    Files.setLastModifiedTime(source, FileTime.from(Instant.EPOCH));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/credal"));
    assertThat(Files.writeString(folder.resolve("mvn"), MAVEN).toFile().setExecutable(true))
        .isTrue();
  }

  private Run shell(String script) throws Exception {
    ProcessBuilder command = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
    command.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    return Run.of(command);
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  @Test
  void buildsOnlyWhatIsMissingOrStale() throws Exception {
    String script = "echo input | ./link 'two words'";
    assertThat(shell(script).out()).isEqualTo("two words\ninput\n");
    assertThat(shell(script)).isEqualTo(new Run(0, "two words\ninput\n", ""));
    assertThat(builds()).isEqualTo(1);

    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
    shell(script);
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void buildsOnceForTwoCallers() throws Exception {
    String script =
        """
        mkfifo 'my checkout/gate'
        ./link a </dev/null & ./link b </dev/null &
        echo go >'my checkout/gate'; rm 'my checkout/gate'; wait
        """;
    assertThat(shell(script).out().lines()).containsExactlyInAnyOrder("a", "b");
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void showsAFailedBuildOnStandardError() throws Exception {
    Files.createFile(checkout.resolve("broken"));
    Run run = shell("./link a");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("chatter", "the build failed");
  }
}
