package credal.server;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** How the page shows a file's reading. */
@Tag("long")
class ReadingIT extends PageVisit {
  private static final String ROW_ROLES = "#reading-grid tbody select";

  @Test
  void aClickChangesARole() {
    page.paste(CROPS.replace(',', '\t'));
    page.awaitEach(ROW_ROLES, "data-role", "names", "option", "option", "option", "probabilities");
    page.awaitEach("#reading-grid thead select", "data-role", "names", "state", "state", "state");
    page.click("[data-cell='row:2'] [value=leave-out]");
    page.awaitKept("millet");
    page.assertEach("[data-cell='row:2']:focus", "data-role").containsExactly("left-out");
    page.click("[data-cell='row:2'] [value=payoffs]");
    page.awaitKept("wheat");
  }

  @Test
  void tenThousandDrawsAreSummedUpAndSurviveAReload() {
    String draws =
        IntStream.rangeClosed(1, 10_000)
            .mapToObj(draw -> draw + "," + draw % 101 + "," + 40 + "\n")
            .collect(joining());
    page.drop("draws.csv", "draw,treat,wait\n" + draws);
    page.awaitAnswer("Choose “treat”.");
    page.awaitText("#summary-text", "2 options and 10,000 equally likely outcomes");
    page.assertEach("#summary-table tbody td", "textContent").startsWith("0", "5", "50");
    page.assertEach("main *", "tagName").hasSizeLessThan(1000);
    page.retype(page.find("#doubt-factor"), "3");
    page.awaitKept("treat", "wait");
    page.driver.navigate().refresh();
    page.awaitKept("treat", "wait");
  }

  @Test
  void aFilesTextStaysText() {
    String name = "<img src=x onerror=alert(1)>";
    page.drop("<b id=made>.csv", CROPS.replace("millet", name));
    page.awaitText("#tornado", name);
    page.awaitText("#reading-grid", name);
    page.assertEach("main img, #made", "id").isEmpty();
  }
}
