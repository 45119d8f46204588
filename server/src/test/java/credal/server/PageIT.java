package credal.server;

import static credal.server.Browser.MARKED;
import static credal.server.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The page's table, JSON and advice, and how it copes with the server. */
class PageIT extends PageVisit {
  @Test
  void draggingABoundMakesOptionsFall() {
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
    page.click("#undo");
    page.awaitKept("wheat", "millet");
  }

  @Test
  void anAnswerNarrowsTheBeliefAndCanBeUndone() {
    page.awaitText("#question-text", "Is the chance of “weak demand” below or above 32.5%?");
    page.assertEach("#shortlisted li", "textContent").hasSize(2);
    page.click("#below");
    page.awaitKept("launch nationwide");
    assertThat(page.cell("upper-0").getDomProperty("value")).isEqualTo("32.5");
    page.click("#undo-answer");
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
    page.awaitText("#problem-errors", "launch in one region, strong demand");
    page.assertEach(MARKED, "value").containsExactly("1,234");
    page.retype(page.cell("payoff-1-2"), "0");
    page.awaitKept(AT_FIRST[0], AT_FIRST[2]);
  }

  @Test
  @Tag("long")
  void worksFromTheKeyboardAtAPhonesWidth() {
    visit(360);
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
  void jsonIsOneClickAwayAndComesBackToTheEditors() {
    page.click("#as-json");
    page.retype(page.find("#json"), "{\"states\": 7}");
    page.awaitText("#json-error", "line 1, column 12: states");
    page.click("#as-editor");
    page.awaitText("#notice-text", "stays as JSON");
    page.retype(page.find("#json"), SampleProblems.HARVEST);
    page.awaitKept("wheat", "millet");
    page.click("#as-editor");
    page.awaitEach("#statements input", "value", "0", "1", "-1", "0", "");
    page.awaitKept("wheat", "millet");
  }

  @Test
  @Tag("long")
  void opensWorkThatTheFirstVersionOfThePageStored() {
    page.driver.executeScript(
        "localStorage.clear(); localStorage.setItem('credal.draft.v1', arguments[0])",
        """
        [{"json": "", "grid": {"settings": {"costs": true},
          "states": [{"name": "dry", "lower": "0", "upper": "100"},
                     {"name": "wet", "lower": "0", "upper": "100"}],
          "options": [{"name": "wheat", "payoffs": ["20", "60"]},
                      {"name": "millet", "payoffs": ["50", "10"]}],
          "statements": [{"gamble": [1, 0], "isEvent": true, "lower": 0.7, "upper": null}]}}]
        """);
    page.driver.navigate().refresh();
    page.awaitKept("wheat");
    page.awaitEach("#statements .percent input", "value", "70", "");
  }

  @Test
  @Tag("long")
  void addsAndRemovesOptionsAndStatesAndChangesTheCriteria() {
    page.click("#add-option");
    new Actions(page.driver).sendKeys("windfall", Keys.TAB, Keys.TAB, "5000").perform();
    page.awaitKept("windfall");
    page.click("#add-state");
    page.retype(page.cell("payoff-4-3"), "99999");
    page.awaitKept("sell the patent", "windfall");
    page.assertEach("#map", "id").isEmpty();
    page.click("#rules summary");
    page.click("[value=GAMMA_MAXIMIN]");
    page.click("[value=MAXIMALITY]");
    page.awaitKept("windfall");
    page.cell("option-5").sendKeys(Keys.TAB, Keys.SPACE);
    page.awaitKept("sell the patent");
  }

  @Test
  @Tag("long")
  void everyExampleIsSolvedWithoutShowingJsonAndFitsAPhone() {
    visit(360);
    for (WebElement example : page.driver.findElements(By.cssSelector("#examples button"))) {
      example.click();
      eventually(() -> assertThat(example.getDomAttribute("aria-pressed")).isEqualTo("true"));
      eventually(
          () -> page.assertEach("body:not(.stale) [aria-busy=false] .kept", "id").isNotEmpty());
      page.assertEach("#json, #notice", "id").isEmpty();
      page.assertEach("html", "scrollWidth").allMatch(width -> (Long) width <= 360);
    }
  }

  @Test
  @Tag("long")
  void takesFilesAndGivesThem() throws IOException {
    page.drop("crops.csv", SampleProblems.TABLE);
    page.awaitKept("wheat", "millet");
    page.click("#download-problem");
    eventually(() -> assertThat(page.folder.resolve("crops.json")).isNotEmptyFile());
    page.click("#download-report");
    eventually(() -> assertThat(page.folder.resolve("crops.html")).content().contains("millet"));

    page.click("#undo");
    page.awaitKept(AT_FIRST);
    page.find("#file").sendKeys(Files.writeString(page.folder.resolve("bad.csv"), "").toString());
    page.awaitText("#notice-text", "bad.csv could not be read");
    page.find("#file").sendKeys(page.folder.resolve("crops.json").toString());
    page.awaitKept("wheat", "millet");
  }

  @Test
  @Tag("long")
  void loadsNothingFromAnyOtherAddress() {
    var loaded =
        (List<?>)
            page.driver.executeScript(
                "return performance.getEntriesByType('resource').map(each => each.name)");
    String own = page.driver.getCurrentUrl();
    assertThat(loaded).isNotEmpty().allMatch(address -> address.toString().startsWith(own));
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
