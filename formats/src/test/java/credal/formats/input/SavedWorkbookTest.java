package credal.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as XlsxWriter and LibreOffice save them. */
class SavedWorkbookTest {
  private static final String BOUNDS = "; from 0.2 0.3 0.1; to 0.6 0.6 0.4";
  private static final String PAYOFFS = "bold 15 60 99; middle 30 60 78; safe 50 55 90";

  private static Reading read(String name) throws IOException {
    return Reading.of(name, Files.readAllBytes(Path.of("src/test/resources/workbooks", name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"percent-cells.xlsx", "spare-row.xlsx", "strict.xlsx"})
  void readsWhatTheCellsShow(String name) throws IOException {
    assertThat(read(name).outcome()).isEqualTo(PAYOFFS + BOUNDS);
  }

  @Test
  void aMergedBoundHoldsForEachState() throws IOException {
    assertThat(read("merged-bound.xlsx").outcome())
        .isEqualTo(PAYOFFS + "; from 0.25 0.25 0.25; to 1 1 1");
  }

  @ParameterizedTest
  @CsvSource({
    "never-calculated.xlsx, never calculated",
    "format-56.xlsx, B2: found the date 2026-01-03"
  })
  void refusesWhatIsNoPayoff(String name, String cause) throws IOException {
    assertThat(read(name).error()).contains(cause);
  }

  /** A merged year and payoff, euros, percentages, formulas of empty text, and hidden cells. */
  @ParameterizedTest
  @ValueSource(strings = {"formats.xlsx", "formats.ods"})
  void readsFormatsAndSaysWhatIsHidden(String name) throws IOException {
    Reading reading = read(name);
    assertThat(reading.outcome())
        .isEqualTo(
            "bold 15000 60000 99000; middle 30000 60000 78000; safe 50000 50000 50000" + BOUNDS);
    assertThat(reading.notes).singleElement().asString().contains("hidden in row 4 and column C");
    assertThat(reading.table.cells().get(5)).endsWith("20%", "30%", "10%");
  }
}
