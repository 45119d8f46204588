package credal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Loads pages in headless Chromium. */
public final class Chromium {
  private Chromium() {}

  /** Returns a page as it stands after its scripts have run, none of which may fail. */
  public static Document open(Path page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                find().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run",
                "--enable-logging=stderr",
                "--window-size=1200,900",
                "--user-data-dir=" + Files.createTempDirectory(page.getParent(), "profile"),
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    Run browser = Run.of(new ProcessBuilder(command));
    assertThat(browser.exitCode()).as(browser.err()).isZero();
    assertThat(browser.err()).doesNotContain("Uncaught", "Content Security Policy");
    return Jsoup.parse(browser.out());
  }

  private static Path find() {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(
        found.isPresent() || Boolean.getBoolean("credal.requireTools"),
        "chromium is not installed");
    return found.orElseThrow(() -> new AssertionError("chromium is not installed"));
  }
}
