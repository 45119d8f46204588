package credal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrokerCommandTest {
  @TempDir Path directory;

  @Test
  void saysWhenItsPortIsTaken() throws IOException {
    try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(refusal(taken.getLocalPort(), directory))
          .contains("port " + taken.getLocalPort() + " is in use");
    }
  }

  @Test
  void saysWhenItsPortCannotBe() {
    assertThat(refusal(70_000, directory)).contains("from 0 to 65535, not 70000");
  }

  @Test
  void saysWhenItsDirectoryIsAFile() throws IOException {
    Path file = Files.createFile(directory.resolve("file"));
    assertThat(refusal(0, file)).contains("Cannot keep Kafka's data in " + file);
  }

  private static String refusal(int port, Path data) {
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text);
    assertThat(Main.run(both, both, "broker", "--port=" + port, "--data-dir=" + data)).isEqualTo(2);
    return text.toString();
  }
}
