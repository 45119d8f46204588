package credal.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as LibreOffice saved them, with merged headings, formats, formulas and a comment. */
class LibreOfficeFileTest {
  @ParameterizedTest
  @ValueSource(strings = {"plan.ods", "plan.xlsx"})
  void readsEachSheetAsItIsShown(String name) throws IOException {
    Reading reading =
        Reading.of(name, Files.readAllBytes(Path.of("src/test/resources/libreoffice", name)));

    assertThat(reading.problems)
        .as("%s", reading.refusals)
        .extracting(Reading::numbers)
        .containsExactly(
            "small 40 50 55; large -20 60 130; lease 45 45 45; p 0.3 0.5 0.2",
            "huge 100000000000000000000 -3; tiny 0.00001 7; from 0.2 0.4; to 0.6 0.8");
    assertThat(reading.refusals)
        .satisfiesExactly(
            broken ->
                assertThat(broken.getError()).contains("\"Broken\", cell C2: found \"#DIV/0!\""),
            dated ->
                assertThat(dated.getError())
                    .contains("\"Dated\", cell C2: found the date 2024-01-03"));
    assertThat(String.join("\n", reading.notes))
        .contains("\"Old\" is hidden", "\"EMV\" is worked out", "\"Worst\" is worked out");
  }

  @Test
  void refusesAnOdsFileThatRepeatsACellWithoutEnd() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("content.xml"));
      zip.write(
          """
          <document-content><table><table-row number-rows-repeated="1000000">
          <table-cell number-columns-repeated="16000" value="1"/>
          </table-row></table></document-content>
          """
              .getBytes(UTF_8));
    }
    assertThat(Reading.of("a.ods", bytes.toByteArray()).error())
        .contains("unpacked", "limit of 64 MiB");
  }
}
