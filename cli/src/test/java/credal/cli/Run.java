package credal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import credal.json.JsonRecords;
import credal.schemas.DecisionResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a finished command printed and returned. */
public record Run(int exitCode, String out, String err) {
  /** Runs credal in this process. */
  public static Run credal(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(exitCode, out.toString(), err.toString());
  }

  /** Runs a process to its end. */
  public static Run of(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("credal", ".out");
    Path err = Files.createTempFile("credal", ".err");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", command.command()).isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Reads the output of {@code --json}. */
  public List<DecisionResult> results() {
    return out.lines().map(line -> JsonRecords.read(line, DecisionResult.class)).toList();
  }
}
