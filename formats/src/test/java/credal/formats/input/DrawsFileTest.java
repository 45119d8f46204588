package credal.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import credal.formats.table.TableOptions;
import credal.formats.table.TableReading;
import credal.formats.table.TableReading.Part;
import credal.formats.table.TableReading.Role;
import credal.schemas.DecisionProblem;
import credal.schemas.Option;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawsFileTest {
  private static final Map<String, List<String>> DRAWS = Map.of("draws", List.of("true"));

  /** Four draws, saved by R 4.2, pandas 1.5 and LibreOffice 7.4 in the way that each name says. */
  static List<Path> saved() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/draws"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("saved")
  void readsDrawsAsOtherProgramsSaveThem(Path file) throws IOException {
    ProblemFileReader reader = new ProblemFileReader(1 << 20, TableOptions.parse(DRAWS));
    byte[] bytes = Files.readAllBytes(file);
    assertThat(Reading.of(reader, "a", bytes).outcome())
        .isEqualTo(
            "dépistage 910.125 -880.5 100000 0.0001; treat all 1234.5 0 7 -3.25; p 0.25 0.25 0.25 0.25");
    assertThat(Reading.of("a", bytes).error()).contains("--draws");
  }

  @Test
  void readsEveryNumberAsJavaDoes() {
    Random random = new Random(1);
    List<String> numbers =
        new ArrayList<>(
            List.of("0.5", "9007199254740993", "4.9e-324", "1e23", "2.2250738585072011e-308"));
    for (int i = 0; i < 5000; i++) {
      BigDecimal number =
          new BigDecimal(new BigInteger(1 + random.nextInt(80), random), random.nextInt(25));
      numbers.add((random.nextBoolean() ? number : number.negate()).toString());
    }
    String table = numbers.stream().collect(Collectors.joining(";1\n", "a;b\n", ";1\n"));
    for (String text : List.of(table, table.replace('.', ','))) {
      assertThat(Reading.of(DRAWS, text).problem().getOptions().get(0).getUtilities())
          .isEqualTo(numbers.stream().map(Double::valueOf).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Trial", "Case"})
  void aWideExportIsReadByFollowingItsRefusal(String corner) {
    String header =
        ",\"Prob. of\nrelapse\",Weight,\"Number of\nvisits\",Cost,Cost,\"NMB\nold\",\"NMB\nnew\""
            + IntStream.range(0, 92)
                .mapToObj(i -> ",\"Utility\n" + i + " weeks\"")
                .collect(Collectors.joining());
    String rows =
        IntStream.rangeClosed(1, 4)
            .mapToObj(i -> "\n" + i + ",0.4,71,3,9,8," + i + ",5" + ",0.7".repeat(92))
            .collect(Collectors.joining());
    String export = "Results of 3 May,,1000\n\n" + corner + header + rows;

    String refusal = Reading.of("a", export.getBytes(UTF_8)).error();
    assertThat(refusal).contains("--option").doesNotContain("--payoffs", "--leave-out");
    Map<String, List<String>> flags = new HashMap<>(refusal.contains("--draws") ? DRAWS : Map.of());
    flags.put("option", List.of("NMB old", "NMB new"));
    assertThat(Reading.of(flags, export).outcome())
        .isEqualTo("NMB\nold 1 2 3 4; NMB\nnew 5 5 5 5; p 0.25 0.25 0.25 0.25");
  }

  @Test
  void showsTheEndsOfALongFileAndWhatItLeftOutBetween() {
    String rows =
        IntStream.rangeClosed(1, 2000)
            .mapToObj(i -> "\n" + i + ",7,8,9")
            .collect(Collectors.joining());
    Reading reading = Reading.of(Map.of("leave-out", List.of("row:700", "c")), "draw,a,b,c" + rows);

    DecisionProblem problem = reading.problem();
    assertThat(problem.getStates()).hasSize(1999).startsWith("1").endsWith("2000");
    assertThat(problem.getOptions()).extracting(Option::getName).containsExactly("a", "b");
    TableReading table = reading.table;
    assertThat(table.rowCount()).isEqualTo(2001);
    assertThat(table.columns())
        .extracting(Part::role)
        .containsExactly(Role.NAMES, Role.OPTION, Role.OPTION, Role.LEFT_OUT);
    assertThat(table.rows())
        .extracting(row -> row.place() + " " + row.role())
        .hasSize(26)
        .containsSubsequence("row:1 NAMES", "row:20 STATE", "row:700 LEFT_OUT", "row:2001 STATE");
    assertThat(table.cells().get(25)).containsExactly("2000", "7", "8", "9");
  }
}
