package credal.server;

import static credal.server.TestServer.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.api.ListAssert;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, used as a visitor would. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  /** Skips the test if Chromium is missing, or under credal.requireTools fails it. */
  Browser(Path downloads) {
    ChromeOptions options = new ChromeOptions().setBinary(program("chromium"));
    options.addArguments("--headless", "--disable-gpu", "--disable-component-update");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption("prefs", Map.of("download.default_directory", "" + downloads));
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    var service = new ChromeDriverService.Builder().usingDriverExecutable(program("chromedriver"));
    driver = new ChromeDriver(service.build(), options);
  }

  private static File program(String name) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    String missing = name + " is not installed";
    assumeTrue(found.isPresent() || Boolean.getBoolean("credal.requireTools"), missing);
    return found.orElseThrow(() -> new AssertionError(missing)).toFile();
  }

  /** Opens the page with nothing stored, in a window of this width. */
  void visitAfresh(URI page, int width) {
    driver.get("about:blank");
    driver.executeCdpCommand(
        "Storage.clearDataForOrigin",
        Map.of("origin", "http://" + page.getAuthority(), "storageTypes", "local_storage"));
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", false));
    driver.get(page.toString());
  }

  static void eventually(ThrowingRunnable assertion) {
    await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .atMost(PATIENCE.dividedBy(3))
        .untilAsserted(assertion);
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Returns the field of a payoff, a name or a bound, such as "payoff-0-1" or "upper-2". */
  WebElement cell(String name) {
    return find("[data-cell=" + name + "]:not([type=range])");
  }

  WebElement handle(String name) {
    return find("[data-cell=" + name + "][type=range]");
  }

  /** Returns a property, such as textContent, of each element that matches and is on show. */
  ListAssert<Object> assertEach(String selector, String property) {
    Object values =
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])]"
                + ".filter(it => it.checkVisibility())"
                + ".map(it => it[arguments[1]] ?? it.getAttribute(arguments[1]))",
            selector,
            property);
    return assertThat(List.<Object>copyOf((List<?>) values)).as(selector);
  }

  void awaitText(String selector, String text) {
    eventually(() -> assertEach(selector, "textContent").asString().contains(text));
  }

  void awaitKept(String... options) {
    eventually(
        () ->
            assertEach("body:not(.stale) [aria-busy=false] .kept .name b", "textContent")
                .containsExactly((Object[]) options));
  }

  void retype(WebElement field, String text) {
    field.sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  /** Pastes through the real clipboard, into whatever has the focus. */
  void paste(String text) {
    driver.setPermission("clipboard-read", "granted");
    driver.executeScript("return navigator.clipboard.writeText(arguments[0])", text);
    new Actions(driver).keyDown(Keys.CONTROL).sendKeys("v").keyUp(Keys.CONTROL).perform();
  }

  /** Returns what went wrong since the last call, but for replies that were not 200. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .filter(message -> !message.matches(".*/v1/.* Failed to load resource.*"))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
