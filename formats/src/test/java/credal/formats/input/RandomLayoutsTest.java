package credal.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

/** A table in any mixture of layouts gives the problem that it was made from, or a refusal. */
class RandomLayoutsTest {
  private static final long SEED = Long.getLong("credal.seed", 0);
  private static final int TRIES = Integer.getInteger("credal.tries", 600);

  @Test
  void noLayoutIsMisreadAndOnlyObscureOnesAreRefused() throws IOException {
    for (int i = 0; i < TRIES; i++) {
      Random random = new Random(new Random(SEED + i).nextLong());
      RandomTable table = new RandomTable(random);
      List<List<String>> cells = table.layOut();

      String outcome = Reading.of("a", saved(cells, random)).outcome();

      if (!(table.obscure && outcome.startsWith("refused"))) {
        assertThat(outcome)
            .as("seed %s:%n%s", SEED + i, csv(cells, ';'))
            .isEqualTo(Reading.numbers(table.problem));
      }
    }
  }

  @Test
  void aSpoiltTableIsReadOrRefusedInWords() {
    List<String> junk =
        List.of(
            "",
            "n/a",
            "0.5",
            "Total",
            "Probability",
            "at least",
            "$000",
            "1-2",
            "option",
            "Note: x",
            "50%");
    for (int i = 0; i < TRIES; i++) {
      Random random = new Random(new Random(SEED + i).nextLong());
      List<List<String>> cells = new ArrayList<>();
      for (List<String> row : new RandomTable(random).layOut()) {
        if (random.nextInt(6) > 0) {
          cells.add(
              row.stream()
                  .map(
                      cell -> random.nextInt(8) == 0 ? junk.get(random.nextInt(junk.size())) : cell)
                  .toList());
        }
      }
      Reading reading = Reading.of("a", csv(cells, ';'));
      if (reading.problems.isEmpty()) {
        assertThat(reading.error()).as(csv(cells, ';')).contains("; expected ");
      }
    }
  }

  private static byte[] saved(List<List<String>> cells, Random random) throws IOException {
    int format = random.nextInt(10);
    return format == 0
        ? workbook(cells)
        : (format == 1 ? markdown(cells) : csv(cells, ",;\t".charAt(format % 3))).getBytes(UTF_8);
  }

  private static String csv(List<List<String>> cells, char separator) {
    CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(separator).get();
    return cells.stream()
        .map(row -> format.format(row.toArray()) + "\n")
        .collect(Collectors.joining());
  }

  private static String markdown(List<List<String>> cells) {
    return cells.stream()
        .map(row -> "| " + String.join(" | ", row) + " |\n")
        .collect(Collectors.joining())
        .replaceFirst("\n", "\n|---|---|\n");
  }

  private static byte[] workbook(List<List<String>> cells) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Plan");
      for (int row = 0; row < cells.size(); row++) {
        for (int column = 0; column < cells.get(row).size(); column++) {
          String text = cells.get(row).get(column);
          if (text.matches("-?\\d+(\\.\\d+)?")) {
            sheet.value(row + 1, column + 1, new BigDecimal(text));
          } else {
            sheet.value(row + 1, column + 1, text);
          }
        }
      }
    }
    return bytes.toByteArray();
  }
}
