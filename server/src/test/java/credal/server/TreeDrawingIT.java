package credal.server;

import static credal.server.Browser.MARKED;
import static credal.server.Browser.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The page's drawing of a tree. */
@Tag("long")
class TreeDrawingIT extends PageVisit {
  private static final String KEPT_CHOICES = ".choice[data-verdict=kept] .name";

  @Test
  void anObserveTreeIsDrawnAndTakesAnswers() {
    page.click("[data-file='oil-well.json']");
    page.awaitEach(KEPT_CHOICES, "value", "drill at once", "survey", "drill", "stop");
    page.retype(page.cell("statement-1-upper"), "12");
    page.awaitEach(KEPT_CHOICES, "value", "survey", "drill", "stop");
    page.click("#undo");
    page.awaitAnswer("Choose between “drill at once” and “survey”.");
    page.click("#below");
    page.awaitEach("#statements li", "data-cell", "statement-0", "statement-1", "statement-2");
  }

  @Test
  void anAnswerNarrowsTheBranchThatWasAskedAbout() {
    WebElement probability = newTreesProbability();
    page.retype(probability, "0.3-0.7");
    page.awaitText("#question-text", "after “take the risk” below or above 50%?");
    page.awaitKept("take the risk", "play safe");
    boolean isAboutSuccess = page.find("#question-text").getText().contains("goes well");
    page.click(isAboutSuccess ? "#above" : "#below");
    page.awaitKept("take the risk");
  }

  @Test
  void mistakesAreMarkedOnTheirBranches() {
    page.retype(newTreesProbability(), "likely");
    page.awaitText("#problem-errors", "it goes well: “likely” will not do");
    page.retype(page.cell("probability-tree.decide[0].chance[0]"), "70");
    page.retype(page.cell("probability-tree.decide[0].chance[1]"), "60-80");
    page.awaitText("#problem-errors", "after “take the risk” add up to 130%");
    page.awaitEach(MARKED, "value", "70%", "60-80");
  }

  private WebElement newTreesProbability() {
    page.click("#new-tree");
    page.awaitKept("take the risk");
    return page.cell("probability-tree.decide[0].chance[0]");
  }

  @Test
  void theNodesOfOneEventChangeTogether() {
    page.drop(
        "market.json",
        """
        {"tree": {"decide": [
          {"name": "large", "variable": "market", "chance": [
            {"name": "up", "probability": 0.8, "reward": 100}, {"name": "down", "reward": -100}]},
          {"name": "small", "variable": "market", "chance": [
            {"name": "down", "reward": -10}, {"name": "up", "reward": 30}]}]}}
        """);
    page.awaitEach(".choice output", "textContent", "✓ 60", "22");
    page.retype(page.cell("name-tree.decide[1].chance[1]"), "boom");
    page.retype(page.cell("probability-tree.decide[1].chance[1]"), "50%");
    page.awaitEach(".choice output", "textContent", "0", "✓ 10");
    page.assertEach(".outcome .name", "value").containsExactly("boom", "down", "down", "boom");
  }

  @Test
  void aSilverDecisionsFileIsDrawnAndItsNamesStayText() {
    page.drop(
        "saved.json",
        """
        {"SilverDecisions": "1.2.1", "rule": "expected-value-maximization", "data": {"trees": [
          {"type": "decision", "name": "", "childEdges": [
            {"name": "<img src=x id=made>", "payoff": [0, 0], "childNode":
              {"type": "chance", "name": "", "childEdges": [
                {"name": "<b id=made>", "payoff": [80, 0], "probability": "1/4",
                 "childNode": {"type": "terminal", "childEdges": []}},
                {"name": "lose", "payoff": [0, 0], "probability": "#",
                 "childNode": {"type": "terminal", "childEdges": []}}]}},
            {"name": "stay", "payoff": [15, 0],
             "childNode": {"type": "terminal", "childEdges": []}}]}]}}
        """);
    page.awaitEach(".choice output", "textContent", "✓ 20", "15");
    page.awaitText("#tornado", "<img src=x id=made>");
    page.assertEach(".outcome .name", "value").containsExactly("<b id=made>", "lose");
    page.assertEach("main img, #made", "id").isEmpty();
  }

  @Test
  void aTreeOfTwoHundredNodesFoldsPansAndZooms() {
    page.drop(
        "large.json", "{\"tree\": {%s}}".formatted(choices(outcomes(3, choices(outcomes(6))))));
    page.awaitAnswer("Choose “c2” first.");
    page.assertEach(".branch", "id").hasSizeLessThan(25);
    page.click("#unfold-all");
    page.assertEach(".branch", "id").hasSize(202);
    page.assertEach(KEPT_CHOICES, "value").containsExactly("c2", "c2", "c2", "c2");

    WebElement start = page.find(".start");
    Rectangle before = start.getRect();
    page.click("#zoom-in");
    assertThat(start.getRect().x).isNotEqualTo(before.x);
    before = start.getRect();
    new Actions(page.driver)
        .moveToElement(page.find("#viewport"), 600, 0)
        .clickAndHold()
        .moveByOffset(-40, 30)
        .release()
        .perform();
    assertThat(start.getRect().getPoint()).isEqualTo(before.getPoint().moveBy(-40, 30));

    page.driver.executeScript("arguments[0].focus()", page.cell("reward-tree.decide[0]"));
    assertFocusIsOnShow();
    page.press("500");
    page.awaitAnswer("Choose “c0” first.");
    page.cell("fold-tree.decide[0]").click();
    page.assertEach(".branch", "id").hasSize(202 - 66);
    assertFocusIsOnShow();
  }

  @Test
  void aTreeIsBuiltByKeyboardAtAPhonesWidth() {
    visit(360);
    page.find("#new-tree").sendKeys(Keys.ENTER);
    page.awaitKept("take the risk");
    page.cell("name-tree.decide[0]").sendKeys(Keys.ARROW_DOWN);
    page.press(Keys.TAB, Keys.TAB, Keys.ENTER, "sell", Keys.TAB, "90");
    page.awaitAnswer("Choose “play safe” first.");
    assertFocusIsOnShow();
    new Actions(page.driver).keyDown(Keys.CONTROL).sendKeys("z").keyUp(Keys.CONTROL).perform();
    page.awaitAnswer("Choose “take the risk”.");
  }

  private void assertFocusIsOnShow() {
    String script =
        "const {x, y} = document.activeElement.getBoundingClientRect();"
            + "return document.elementFromPoint(x + 8, y + 8) === document.activeElement";
    eventually(() -> assertThat(page.driver.executeScript(script)).isEqualTo(true));
  }

  /** Returns three choices, of which the last pays most. */
  private static String choices(String then) {
    return children(
        "decide", 3, i -> "\"name\": \"c%d\", \"reward\": %d, %s".formatted(i, 10 * i, then));
  }

  private static String outcomes(int count) {
    return outcomes(count, "\"reward\": 1");
  }

  private static String outcomes(int count, String then) {
    return children(
        "chance",
        count,
        i -> "\"name\": \"o%d\", \"probability\": %s, %s".formatted(i, 1.0 / count, then));
  }

  private static String children(String kind, int count, IntFunction<String> fields) {
    return IntStream.range(0, count)
        .mapToObj(fields)
        .collect(joining("}, {", "\"" + kind + "\": [{", "}]"));
  }
}
