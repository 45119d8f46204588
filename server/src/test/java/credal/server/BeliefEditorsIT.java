package credal.server;

import static credal.server.Browser.MARKED;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The page's editor for each kind of belief. */
@Tag("long")
class BeliefEditorsIT extends PageVisit {
  @BeforeEach
  void openCrops() {
    page.drop("crops.csv", CROPS);
    page.awaitKept("wheat");
  }

  @Test
  void exactProbabilitiesMustAddUpAndADraggedOneMovesTheOthers() {
    page.retype(page.cell("chance-0-0"), "60");
    page.awaitText("#belief-errors", "add up to 130%");
    page.handle("chance-0-0").sendKeys(Keys.ARROW_RIGHT.toString().repeat(5));
    page.awaitEach("#chances .percent input", "value", "65", "25", "10");
    page.awaitKept("millet");
  }

  @Test
  void rangesStartFromTheExactProbabilitiesWhichAreNotLost() {
    page.click("[value=ranges]");
    page.awaitEach("#chances .percent input", "value", "30", "30", "50", "50", "20", "20");
    page.retype(page.cell("upper-0"), "60");
    page.retype(page.cell("lower-1"), "20");
    page.awaitKept("wheat", "millet");
    page.click("[value=exact]");
    page.awaitKept("wheat");
  }

  @Test
  void aSecondPersonKeepsAnOptionInUntilRemoved() {
    page.click("[value=people]");
    page.retype(page.cell("chance-0-1"), "70");
    page.retype(page.cell("chance-1-1"), "10");
    page.awaitKept("wheat", "millet");
    page.click("#add-person");
    page.click("[aria-label='Remove person 2']");
    page.awaitKept("wheat");
  }

  @Test
  void countsGiveRanges() {
    page.click("[value=counts]");
    page.awaitKept("wheat", "millet", "fallow");
    page.retype(page.cell("count-0"), "7");
    page.retype(page.cell("count-1"), "1");
    page.awaitEach("#chances output", "textContent", "70–90%", "10–30%", "0–20%");
    page.awaitKept("millet");
  }

  @Test
  void statementsNarrowTheBeliefAndAConflictIsMarked() {
    page.drop("crops.csv", CROPS.replace("probability,0.3,0.5,0.2\n", ""));
    page.awaitKept("wheat", "millet", "fallow");
    page.click("#add-mean");
    page.press("0", Keys.TAB, "10", Keys.TAB, "20", Keys.TAB, "0", Keys.TAB, "2");
    page.awaitKept("millet");
    page.click("#add-event");
    page.retype(page.cell("statement-1-upper"), "50");
    page.awaitText("#belief-errors", "the chance of “dry” is at most 50%");
    page.awaitEach(MARKED, "data-cell", "statement-0", "statement-1");
    page.click("[aria-label='Remove statement 1']");
    page.awaitKept("wheat", "millet");
  }
}
