package credal.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Programs that some tests need and a JDK does not bring. */
final class Tools {
  private Tools() {}

  /** Skips the test if the program is not on the path, or under credal.requireTools fails it. */
  static void require(String program) {
    boolean found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
    if (!found && Boolean.getBoolean("credal.requireTools")) {
      throw new AssertionError(program + " is not installed");
    }
    assumeTrue(found, program + " is not installed");
  }
}
