package credal.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.DecisionProblem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookFileTest {
  private static byte[] workbook(Consumer<Workbook> fill) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      fill.accept(book);
    }
    return bytes.toByteArray();
  }

  /** Adds the clean table with its corner at B3, under a title. */
  private static Worksheet harvest(Workbook book, String name) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.value(0, 0, "Harvest plan");
    List<String> lines = CsvFileTest.CLEAN.lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",");
      for (int column = 0; column < cells.length; column++) {
        if (row > 0 && column > 0) {
          sheet.value(row + 2, column + 1, Double.parseDouble(cells[column]));
        } else {
          sheet.value(row + 2, column + 1, cells[column]);
        }
      }
    }
    return sheet;
  }

  private static Reading edited(Consumer<Worksheet> edit) throws IOException {
    return Reading.of("a", workbook(book -> edit.accept(harvest(book, "Plan"))));
  }

  @Test
  void readsAsTheCleanTableWhateverTheFormats() throws IOException {
    Reading reading =
        edited(
            sheet -> {
              sheet.style(3, 2).format("#,##0.00 \"dollars\";[Red]-#,##0.00").set();
              sheet.style(3, 3).format("[$$-409] 0.00E+00").set();
              sheet.value(3, 4, " $40 ");
              sheet.style(5, 2).format("0%").set();
            });
    assertThat(reading.problem().toString())
        .isEqualTo(Reading.of("a", CsvFileTest.CLEAN).problem().toString());
  }

  @Test
  void neverFindsAStoredNumberAmbiguous() throws IOException {
    DecisionProblem problem = edited(sheet -> sheet.value(3, 2, 1.234)).problem();
    assertThat(problem.getOptions().get(0).getUtilities()).startsWith(1.234);
  }

  @Test
  void namesTheCellThatIsWrong() throws IOException {
    Reading date =
        edited(
            sheet -> {
              sheet.value(3, 2, LocalDate.of(2024, 1, 3));
              sheet.style(3, 2).format("d-mmm").set();
            });
    assertThat(date.error()).startsWith("a: sheet \"Plan\", cell C4: found the date 2024-01-03");
    assertThat(edited(sheet -> sheet.value(4, 4, true)).error())
        .contains("cell E5: found \"true\"");
    assertThat(edited(sheet -> sheet.value(4, 4, "")).error()).contains("E5: found an empty cell");
    assertThat(edited(sheet -> sheet.formula(5, 2, "1/5")).error()).contains("C6", "no value");
  }

  @Test
  void readsEachVisibleTableAndSaysWhatItLeftOut() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              book.newWorksheet("Notes").value(0, 0, "Read me");
              harvest(book, "North");
              harvest(book, "Old").setVisibilityState(VisibilityState.HIDDEN);
              harvest(book, "South");
            });
    Reading reading = Reading.of("a.xlsx", bytes);
    assertThat(reading.problems)
        .extracting(DecisionProblem::getId)
        .containsExactly("a.xlsx#1", "a.xlsx#2");
    assertThat(String.join("\n", reading.notes))
        .contains("\"Notes\" has no payoffs", "\"Old\" is hidden");
  }

  @Test
  void refusesASmallFileThatUnpacksPastTheLimit() throws IOException {
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      zip.write(" ".repeat(4 << 20).getBytes(UTF_8));
    }
    assertThat(bomb.size()).isLessThan(10_000);
    assertThat(Reading.of(new ProblemFileReader(1 << 20), "a.xlsx", bomb.toByteArray()).error())
        .contains("unpacked", "limit of 1 MiB");
  }

  /** Builds the least that counts as a workbook, as small exporters do: no styles, no strings. */
  private static byte[] bare(String prolog, String cell) throws IOException {
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String text = "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='%s'><sheets><sheet name='S' sheetId='1' r:id='r1'/></sheets></workbook>"
                .formatted(relations),
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='r1' Target='worksheets/sheet1.xml'/></Relationships>",
            "xl/worksheets/sheet1.xml",
            "%s<worksheet><sheetData><row r='1'>%s</row><row r='2'>%s%s</row></sheetData></worksheet>"
                .formatted(
                    prolog, text.formatted("B1", "dry"), text.formatted("A2", "wheat"), cell));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void readsABareWorkbookAndAFormulasSavedValue() throws IOException {
    DecisionProblem problem =
        Reading.of("a", bare("", "<c r='B2'><f>5*4</f><v>20</v></c>")).problem();
    assertThat(problem.getOptions().get(0).getUtilities()).containsExactly(20.0);
    assertThat(Reading.of("a", bare("", "<c r='B2' t='e'><v>#DIV/0!</v></c>")).error())
        .contains("cell B2: found \"#DIV/0!\"");
  }

  @Test
  void readsDatesAsTextAndMergedCellsAsTheyShow() throws IOException {
    assertThat(Reading.of("a", bare("", "<c r='B2' t='d'><v>2024-01-03T00:00:00</v></c>")).error())
        .contains("found the date 2024-01-03;");
    DecisionProblem merged = edited(sheet -> sheet.range(3, 2, 4, 3).merge()).problem();
    assertThat(Reading.numbers(merged)).startsWith("wheat 20 20 40; millet 20 20 10;");
  }

  @Test
  void holdsFormattedCellsToOneCurrency() throws IOException {
    Reading reading =
        edited(
            sheet -> {
              sheet.style(3, 2).format("\"$\"#,##0_);\\(\"$\"#,##0\\)").set();
              sheet.style(3, 3).format("#,##0 [$€-407]").set();
            });
    assertThat(reading.error()).contains("cell D4", "one currency");
  }

  @Test
  void refusesAMergedNumberThatWouldFillTheSheet() throws IOException {
    String merged = "<c r='B2'><v>1</v></c></row><mergeCell ref='B2:XFD1000000'/><row r='3'>";
    assertThat(Reading.of("a", bare("", merged)).error()).contains("larger than the limit");
  }

  @Test
  void refusesWhatNoSpreadsheetWrites() throws IOException {
    for (byte[] bytes :
        List.of(
            bare("", "<c r='ZZZZZZ2'><v>1</v></c>"),
            bare("", "<c r='B2'><v>" + "7".repeat(3_000_000) + "</v></c>"),
            bare("<!DOCTYPE a [<!ENTITY e '1'>]>", "<c r='B2'><v>&e;</v></c>"))) {
      assertThat(Reading.of("a", bytes).error()).contains("damaged");
    }
    assertThat(Reading.of("a", bare("", "<a>".repeat(100_000))).error()).contains("nested past");
  }

  @Test
  void refusesOtherOfficeFiles() throws IOException {
    byte[] whole = workbook(book -> harvest(book, "Plan"));
    assertThat(Reading.of("a.xlsx", Arrays.copyOf(whole, whole.length / 2)).error())
        .contains("damaged");
    assertThat(Reading.of("a.xls", HexFormat.of().parseHex("d0cf11e0a1b11ae1")).error())
        .contains("old xls");
  }
}
