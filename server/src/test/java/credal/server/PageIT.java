package credal.server;

import static credal.server.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The page in real Chromium. It opens on the product launch. */
class PageIT {
  private static final String[] AT_FIRST = {
    "launch nationwide", "launch in one region", "license the design"
  };
  private static final String MARKED = "[aria-invalid=true]:not([type=range])";

  @TempDir private static Path folder;
  @AutoClose private static final TestServer SERVER = new TestServer(settings -> settings);
  private static Browser page;

  @BeforeEach
  void open() {
    if (page == null) {
      page = new Browser(folder);
    }
    page.visitAfresh(SERVER.uri(), 1440);
    page.awaitKept(AT_FIRST);
  }

  @AfterEach
  void noScriptFailedAndNothingWasBlocked() {
    if (page != null) {
      assertThat(page.errors()).isEmpty();
    }
  }

  @AfterAll
  static void closeBrowser() {
    if (page != null) {
      page.close();
    }
  }

  @Test
  void draggingABoundMakesOptionsFall() {
    page.awaitText(".dropped .reasons", "“license the design” beats it by at least 11");
    page.assertEach("#legend li", "textContent").contains("Alaunch nationwide");
    String credalSet = page.find(".credal-set").getDomAttribute("d");
    WebElement handle = page.handle("upper-0");
    new Actions(page.driver)
        .clickAndHold(handle)
        .moveByOffset(-handle.getRect().getWidth() / 4, 0)
        .perform();
    page.awaitKept("launch nationwide");
    new Actions(page.driver).release().perform();
    assertThat(Integer.parseInt(page.cell("upper-0").getDomProperty("value"))).isBetween(20, 27);
    assertThat(page.find(".credal-set").getDomAttribute("d")).isNotEqualTo(credalSet);
  }

  @Test
  void takesAPastedTableAndKeepsItOverAReload() {
    page.cell("payoff-0-0").click();
    page.paste(SampleProblems.TABLE.replace(',', '\t'));
    page.awaitKept("wheat", "millet");
    page.cell("payoff-1-0").click();
    page.paste("19\t59\n90\t0\n");
    page.awaitKept("wheat", "fallow");
    page.driver.navigate().refresh();
    page.awaitKept("wheat", "fallow");
    page.find("#undo").click();
    page.awaitKept("wheat", "millet");
  }

  @Test
  void anAnswerNarrowsTheBeliefAndCanBeUndone() {
    page.awaitText("#question-text", "Is the chance of “weak demand” below or above 32.5%?");
    page.assertEach("#shortlisted li", "textContent").hasSize(2);
    page.find("#below").click();
    page.awaitKept("launch nationwide");
    assertThat(page.cell("upper-0").getDomProperty("value")).isEqualTo("32.5");
    page.find("#undo-answer").click();
    page.awaitKept(AT_FIRST);
    assertThat(page.cell("upper-0").getDomProperty("value")).isEqualTo("50");
  }

  @Test
  void marksASureLossUntilItIsMended() {
    page.retype(page.cell("lower-0"), "45");
    page.retype(page.cell("lower-1"), "58");
    page.awaitText("#belief-errors", "lower bounds add up to");
    page.assertEach(MARKED, "data-cell").contains("lower-0", "lower-1").doesNotContain("upper-0");
    page.retype(page.cell("lower-0"), "15");
    page.awaitKept("launch nationwide");
    page.assertEach(MARKED, "data-cell").isEmpty();
  }

  @Test
  void aNameThatIsHtmlStaysText() {
    String name = "<img src=x onerror=alert(1)><b id=made>";
    page.retype(page.cell("option-0"), name);
    page.retype(page.cell("state-0"), name);
    page.awaitKept(name, AT_FIRST[1], AT_FIRST[2]);
    page.awaitText("#question-text", name);
    page.assertEach("main img, #made", "id").isEmpty();
  }

  @Test
  @Tag("long")
  void aMistakeIsMarkedAtItsCellAndIsNotLost() {
    page.retype(page.cell("payoff-1-2"), "1,234");
    page.driver.navigate().refresh();
    page.awaitText("#table-errors", "launch in one region, strong demand");
    page.assertEach(MARKED, "value").containsExactly("1,234");
    page.retype(page.cell("payoff-1-2"), "0");
    page.awaitKept(AT_FIRST[0], AT_FIRST[2]);
  }

  @Test
  @Tag("long")
  void worksFromTheKeyboardAtAPhonesWidth() {
    page.visitAfresh(SERVER.uri(), 360);
    page.awaitKept(AT_FIRST);
    page.cell("lower-0").sendKeys(Keys.TAB);
    new Actions(page.driver).sendKeys(Keys.TAB, Keys.PAGE_DOWN, Keys.PAGE_DOWN).perform();
    page.awaitKept("launch nationwide");
    page.cell("payoff-0-1").sendKeys(Keys.ENTER);
    page.assertEach(":focus", "data-cell").containsExactly("payoff-1-1");
    assertThat((Long) page.driver.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(360);
  }

  @Test
  @Tag("long")
  void aLateReplyNeverOverwritesANewerOne() {
    // The first reply is held back, whole, until the test lets it go.
    page.driver.executeScript(
        """
        const real = window.fetch;
        window.fetch = async (url, request) => {
          window.fetch = real;
          const reply = await real(url, {...request, signal: null});
          const result = await reply.json();
          await new Promise(go => window.letGo = go);
          return {status: reply.status, json: async () => result};
        };
        const cell = document.querySelector("[data-cell=payoff-4-0]");
        for (cell.value of ["9000", "81"]) cell.dispatchEvent(new Event("input"));
        """);
    eventually(
        () -> assertThat(page.driver.executeScript("return !!window.letGo")).isEqualTo(true));
    page.awaitKept(AT_FIRST);
    page.driver.executeAsyncScript("window.letGo(); setTimeout(arguments[0])");
    page.assertEach(".kept .name b", "textContent").containsExactly((Object[]) AT_FIRST);
  }

  @Test
  @Tag("long")
  void whatTheTableCannotHoldStaysAsJson() {
    page.find("[data-file='spare-parts.json']").click();
    page.awaitText("#json-reason", "“counts”");
    page.find("#as-table").click();
    page.awaitText("#notice-text", "stays as JSON");
    page.retype(page.find("#json"), "{\"states\": 7}");
    page.awaitText("#json-error", "line 1, column 12: states");
    page.retype(page.find("#json"), SampleProblems.HARVEST);
    page.awaitKept("wheat", "millet");
    page.find("#as-table").click();
    page.awaitText("#statements", "P(normal) − P(wet) is at least 0");
    page.awaitKept("wheat", "millet");
  }

  @Test
  @Tag("long")
  void aTreeGetsTheSameResultsAndQuestions() {
    String survey = "survey; if survey=good: drill; if survey=poor: stop";
    page.find("[data-file='oil-well.json']").click();
    page.awaitKept("drill at once", survey);
    String before = page.find("#json").getDomProperty("value");
    page.find("#below").click();
    page.awaitKept(survey);
    page.find("#undo-answer").click();
    page.awaitKept("drill at once", survey);
    assertThat(page.find("#json").getDomProperty("value")).isEqualTo(before);
  }

  @Test
  @Tag("long")
  void addsAndRemovesOptionsAndStatesAndChangesTheCriteria() {
    page.find("#add-option").click();
    new Actions(page.driver).sendKeys("windfall", Keys.TAB, Keys.TAB, "5000").perform();
    page.awaitKept("windfall");
    page.find("#add-state").click();
    page.retype(page.cell("payoff-4-3"), "99999");
    page.awaitKept("sell the patent", "windfall");
    page.assertEach("#map", "id").isEmpty();
    page.find("[value=GAMMA_MAXIMIN]").click();
    page.find("[value=MAXIMALITY]").click();
    page.awaitKept("windfall");
    page.cell("option-5").sendKeys(Keys.TAB, Keys.SPACE);
    page.awaitKept("sell the patent");
  }

  @Test
  @Tag("long")
  void everyExampleIsSolved() {
    for (WebElement example : page.driver.findElements(By.cssSelector("#examples button"))) {
      example.click();
      eventually(() -> assertThat(example.getDomAttribute("aria-pressed")).isEqualTo("true"));
      eventually(
          () -> page.assertEach("body:not(.stale) [aria-busy=false] .kept", "id").isNotEmpty());
    }
  }

  @Test
  @Tag("long")
  void takesFilesAndGivesThem() throws IOException {
    page.driver.executeScript(
        """
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[0]], "crops.csv"));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
        """,
        SampleProblems.TABLE);
    page.awaitKept("wheat", "millet");
    page.find("#download-problem").click();
    eventually(() -> assertThat(folder.resolve("crops.json")).isNotEmptyFile());
    page.find("#download-report").click();
    eventually(() -> assertThat(folder.resolve("crops.html")).content().contains("millet"));

    page.find("#undo").click();
    page.awaitKept(AT_FIRST);
    page.find("#file")
        .sendKeys(Files.writeString(folder.resolve("bad.csv"), "o,a\nx,?").toString());
    page.awaitText("#notice-text", "bad.csv could not be read");
    page.find("#file").sendKeys(folder.resolve("crops.json").toString());
    page.awaitKept("wheat", "millet");
  }

  @Test
  @Tag("long")
  void asksForTheTokenAndOutlivesTheServer() {
    try (TestServer guarded = new TestServer(settings -> settings.token("open-sesame"))) {
      page.visitAfresh(guarded.uri(), 1440);
      page.awaitText("#token-form", "needs its token");
      page.find("#token").sendKeys("open-sesame", Keys.ENTER);
      page.awaitKept(AT_FIRST);
    }
    page.retype(page.cell("payoff-0-0"), "7");
    page.awaitText("#failure", "cannot be reached");
  }
}
