package credal.cli.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void showsOnATerminalAloneAndCleansUp() {
    StringWriter pipe = new StringWriter();
    StringWriter terminal = new StringWriter();
    try (Progress hidden = Progress.on(new PrintWriter(pipe));
        Progress shown = onTerminal(new PrintWriter(terminal))) {
      hidden.show("Half way");
      shown.show("Half way");
      await().atMost(Duration.ofMinutes(1)).until(() -> terminal.toString().contains("Half way ("));
    }
    assertThat(pipe.toString()).isEmpty();
    assertThat(terminal.toString()).endsWith(" ".repeat("Half way (1 s)".length()) + "\r");
  }

  private static Progress onTerminal(PrintWriter err) {
    System.setProperty("credal.terminal", "true");
    try {
      return Progress.on(err);
    } finally {
      System.clearProperty("credal.terminal");
    }
  }
}
