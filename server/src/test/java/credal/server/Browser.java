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
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A headless browser, used as a visitor would. */
final class Browser implements AutoCloseable {
  static final String MARKED = "[aria-invalid=true]:not([type=range])";

  private static final String SOLVED = "body:not(.stale) [aria-busy=false] ";

  final RemoteWebDriver driver;

  /** Where downloads go. */
  final Path folder;

  private Browser(RemoteWebDriver driver, Path folder) {
    this.driver = driver;
    this.folder = folder;
  }

  static Browser chromium(Path downloads) {
    ChromeOptions options = new ChromeOptions().setBinary(program("chromium"));
    options.addArguments("--headless", "--disable-gpu", "--disable-component-update");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption("prefs", Map.of("download.default_directory", "" + downloads));
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    var service = new ChromeDriverService.Builder().usingDriverExecutable(program("chromedriver"));
    return new Browser(new ChromeDriver(service.build(), options), downloads);
  }

  static Browser firefox(Path downloads) {
    FirefoxOptions options =
        new FirefoxOptions()
            .setBinary(program("firefox-esr").toPath())
            .addArguments("--headless")
            .addPreference("browser.download.folderList", 2)
            .addPreference("browser.download.dir", downloads.toString())
            .addPreference("browser.download.alwaysOpenPanel", false);
    var service = new GeckoDriverService.Builder().usingDriverExecutable(program("geckodriver"));
    return new Browser(new FirefoxDriver(service.build(), options), downloads);
  }

  /** Skips the test if the program is not on the PATH, or under credal.requireTools fails it. */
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
    if (String.valueOf(driver.getCurrentUrl()).startsWith("http:")) {
      driver.executeScript("localStorage.clear(); Storage.prototype.setItem = () => {}");
    }
    if (driver instanceof ChromeDriver chromium) {
      // Its window cannot be as narrow as a phone.
      chromium.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", false));
    } else {
      driver.manage().window().setSize(new Dimension(width, 1000));
    }
    driver.get(page.toString());
    driver.executeScript(
        """
        window.errors = [];
        addEventListener("error", event => errors.push(event.message));
        addEventListener("unhandledrejection", event => errors.push(String(event.reason)));
        """);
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
    return find("[data-cell='" + name + "']:not([type=range])");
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

  void awaitEach(String selector, String property, Object... values) {
    eventually(() -> assertEach(selector, property).containsExactly(values));
  }

  void awaitKept(String... options) {
    awaitEach(SOLVED + ".kept .name b", "textContent", (Object[]) options);
  }

  void awaitAnswer(String headline) {
    awaitEach(SOLVED + "#headline", "textContent", headline);
  }

  void click(String selector) {
    // The headline may cover the foot of the window.
    WebElement target = find(selector);
    driver.executeScript("arguments[0].scrollIntoView({block: 'nearest'})", target);
    target.click();
  }

  void retype(WebElement field, String text) {
    field.sendKeys(Keys.chord(Keys.CONTROL, "a"));
    press(text);
  }

  /** Types into whatever has the focus. */
  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void drop(String name, String content) {
    driver.executeScript(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[1]], arguments[0]));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
        """,
        name,
        content);
  }

  /** Pastes through Chromium's real clipboard, into whatever has the focus. */
  void paste(String text) {
    ((ChromeDriver) driver).setPermission("clipboard-read", "granted");
    driver.executeScript("return navigator.clipboard.writeText(arguments[0])", text);
    new Actions(driver).keyDown(Keys.CONTROL).sendKeys("v").keyUp(Keys.CONTROL).perform();
  }

  /** Returns what went wrong since the last call, but for replies that were not 200. */
  List<?> errors() {
    if (driver instanceof FirefoxDriver) {
      // Its driver hands over no log.
      return (List<?>) driver.executeScript("return window.errors ?? []");
    }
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
