package credal.cli;

import static credal.cli.Run.credal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  @TempDir Path folder;
  private Path problems;
  private String first;
  private String second;

  @BeforeEach
  void solveTwoProblems() throws IOException {
    problems =
        Files.writeString(folder.resolve("problems.jsonl"), credal("generate", "--count", 2).out());
    String[] lines = credal("solve", "--json", "--explain", problems).out().split("(?<=\n)");
    first = lines[0];
    second = lines[1];
  }

  @Test
  void matchesResultsInAnyOrder() throws IOException {
    Run run = verify(second + first);
    assertThat(run.out().lines()).containsExactly("generated-2: verified", "generated-1: verified");
    assertThat(run.exitCode()).isZero();
  }

  @Test
  void everyIdNeedsExactlyOnePartner() throws IOException {
    assertFails(first, "generated-2: FAILED: the problem has no result");
    assertFails(first + second + second, "two results");
    assertFails(
        first + second + second.replace("generated-2", "other"), "other: FAILED: no problem");
    Files.writeString(problems, Files.readString(problems).repeat(2));
    assertFails(first + second, "two problems");
  }

  @Test
  void swappedEvidenceFails() throws IOException {
    assertFails(first + first.replace("generated-1", "generated-2"), "generated-2: FAILED");
  }

  @Test
  void takesTheOverridesThatSolveTook() throws IOException {
    assertFails(
        credal("solve", "--json", "--explain", "--costs", "--criteria=hurwicz", problems).out(),
        "--criteria");
    assertThat(
            credal(
                    "verify",
                    "--costs",
                    "--criteria=hurwicz",
                    problems,
                    folder.resolve("results.jsonl"))
                .exitCode())
        .isZero();
  }

  @Test
  void anUnreadableFileIsWrongUsage() throws IOException {
    assertThat(verify("not JSON").exitCode()).isEqualTo(2);
  }

  private void assertFails(String results, String reason) throws IOException {
    Run run = verify(results);
    assertThat(run.out()).contains(reason);
    assertThat(run.exitCode()).isEqualTo(1);
  }

  private Run verify(String results) throws IOException {
    return credal("verify", problems, Files.writeString(folder.resolve("results.jsonl"), results));
  }
}
