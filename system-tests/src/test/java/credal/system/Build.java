package credal.system;

import credal.cli.Main;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Credal as it is now, or as it was released. */
enum Build {
  CURRENT(null),
  FIRST_RELEASE("b390997"),
  SECOND_RELEASE("278b3bd");

  private final String commit;

  Build(String commit) {
    this.commit = commit;
  }

  /** Returns the command for {@code credal} in a JVM that starts quickly. It may build first. */
  List<String> command(String... jvmOptions) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of(jvmOptions));
    command.addAll(
        commit == null
            ? List.of("-cp", System.getProperty("java.class.path"), Main.class.getName())
            : List.of("-jar", release() + "/cli/target/credal/lib/credal.jar"));
    return command;
  }

  private String release() {
    try {
      return CommandRun.program(Duration.ofMinutes(15), ".", ".ci/build-release", commit)
          .expect(0)
          .out()
          .strip();
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("Cannot build the release " + commit, e);
    }
  }
}
