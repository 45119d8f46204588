package credal.system;

import static org.assertj.core.api.Assertions.assertThat;

import credal.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A command that has run to its end. */
record CommandRun(int exitCode, String out, String err) {
  /** The project's root. Maven runs a module's tests in the module's directory. */
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** Runs {@code credal} in this process, with {@code common} flags after the arguments. */
  static CommandRun credal(List<String> common, String... arguments) {
    List<String> all = new ArrayList<>(List.of(arguments));
    all.addAll(common);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), all.toArray(String[]::new));
    return new CommandRun(exitCode, out.toString(), err.toString());
  }

  /** Runs a program in a directory of the project. */
  static CommandRun program(String directory, String... command)
      throws IOException, InterruptedException {
    return program(Duration.ofMinutes(3), directory, command);
  }

  static CommandRun program(Duration patience, String directory, String... command)
      throws IOException, InterruptedException {
    Path logs = Files.createDirectories(Path.of("target", "logs"));
    Path out = Files.createTempFile(logs, "run", ".out");
    Path err = Files.createTempFile(logs, "run", ".err");
    Process process =
        new ProcessBuilder(command)
            .directory(ROOT.resolve(directory).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(patience.toSeconds(), TimeUnit.SECONDS))
          .as("%s ends", command[0])
          .isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new CommandRun(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  CommandRun expect(int expectedExitCode) {
    assertThat(exitCode).as("the exit code, after:%n%s%s", out, err).isEqualTo(expectedExitCode);
    return this;
  }
}
