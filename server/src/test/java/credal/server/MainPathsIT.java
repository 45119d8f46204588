package credal.server;

import static credal.server.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** What most visitors do. These run in each browser. */
class MainPathsIT extends PageVisit {
  @Test
  void theAnswerComesFirstAndReasonsAndOtherCriteriaUnfold() {
    page.drop("crops.csv", CROPS);
    page.awaitAnswer("Choose “wheat”.");
    page.awaitText(
        "main > :first-child",
        "That holds unless the odds are off by more than a factor of 1.7, when “millet” catches");
    page.awaitEach(".span", "data-lower", "44", "37", "25");
    page.assertEach(".reasons, #criteria", "id").isEmpty();
    page.click("#why");
    page.awaitText(".dropped .reasons", "“wheat” beats it by at least 7");
    page.click("#rules summary");
    page.click("[value=MINIMAX_REGRET]");
    page.awaitText("#kept-by-MINIMAX_REGRET", "“wheat”");
  }

  @Test
  void doubtBringsOptionsBackAtTheirThresholds() {
    page.drop("crops.csv", CROPS);
    page.awaitText("#thresholds", "from 1.727");
    page.awaitText("#tornado li", "above 43.2%: “millet”");
    page.awaitText("#information", "would be worth 9.");
    page.find("#doubt-slider").sendKeys(Keys.ARROW_RIGHT.toString().repeat(9));
    page.awaitEach("#doubt-factor", "value", "1.7");
    page.awaitKept("wheat");
    page.assertEach("#thresholds .back b", "textContent").containsExactly("wheat");
    page.press(Keys.ARROW_RIGHT);
    page.awaitKept("wheat", "millet");
    page.assertEach("#thresholds .back b", "textContent").containsExactly("wheat", "millet");
    page.retype(page.find("#doubt-factor"), "2");
    page.awaitEach("#chances output", "textContent", "17.6–46.2%", "33.3–66.7%", "11.1–33.3%");
    page.awaitText("#qualification", "“wheat” is best, but not for certain");
    page.drop("crops.csv", CROPS);
    page.awaitEach("#doubt-factor", "value", "1");
  }

  @Test
  void aTreeIsEditedInPlaceWithUndo() {
    page.click("#new-tree");
    page.awaitAnswer("Choose “take the risk”.");
    page.awaitEach(".choice output", "textContent", "✓ 25", "10");
    page.retype(page.cell("probability-tree.decide[0].chance[0]"), "30-60%");
    page.awaitEach(".choice output", "textContent", "✓ −5 to 40", "✓ 10");
    page.awaitEach(".outcome output", "textContent", "", "40–70%");

    page.cell("name-tree.decide[1]").click();
    page.click(":focus-within > .tools .add-chance");
    page.press("boom", Keys.TAB, "1/4", Keys.TAB, "400");
    page.awaitEach(".choice[data-verdict=kept] output", "textContent", "✓ 110");
    page.retype(page.cell("name-tree.decide[1]"), "invest");
    page.awaitAnswer("Choose “invest”.");
    page.click(":focus-within > .tools .remove");
    page.awaitAnswer("Choose “take the risk”.");
    page.click("#undo");
    page.awaitAnswer("Choose “invest”.");
  }

  @Test
  void anAmbiguousFileAsksItsQuestionBesideItsGrid() {
    page.drop("runs.csv", "screen,wait\n10,1\n20,2\n60,3\n");
    page.awaitText("#reading-answers", "draw");
    page.assertEach("#reading-grid td[title]", "textContent").contains("screen", "60");
    page.click("#reading-answers button");
    page.awaitAnswer("Choose “screen”.");
    page.awaitEach(".span", "data-lower", "30", "2");
  }

  @Test
  void workIsSavedOpenedAgainAndSurvivesAReload() {
    page.click("#new-tree");
    page.awaitAnswer("Choose “take the risk”.");
    page.retype(page.find("#doubt-factor"), "4");
    page.awaitEach(".choice output", "textContent", "✓ −20 to 70", "✓ 10");
    page.driver.navigate().refresh();
    page.awaitEach(".choice output", "textContent", "✓ −20 to 70", "✓ 10");
    page.click("#download-problem");
    Path saved = page.folder.resolve("problem.json");
    eventually(() -> assertThat(saved).isNotEmptyFile());

    visit(1440);
    page.find("#file").sendKeys(saved.toString());
    page.awaitEach(".choice output", "textContent", "✓ −20 to 70", "✓ 10");
    page.awaitEach(".outcome output", "textContent", "20–80%", "20–80%");
  }
}
