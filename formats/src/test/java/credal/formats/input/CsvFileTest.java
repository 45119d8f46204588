package credal.formats.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import credal.formats.table.TableOptions;
import credal.schemas.Belief;
import credal.schemas.DecisionProblem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CsvFileTest {
  static final String CLEAN =
      """
      option,dry,normal,wet
      wheat,20,60,40
      millet,50,40,10
      lower probability,0.2,0.3,0.1
      upper probability,0.6,0.6,0.4
      """;

  private static DecisionProblem read(String text) {
    return Reading.of("a.csv", text).problem();
  }

  private static double firstPayoff(DecisionProblem problem) {
    return problem.getOptions().get(0).getUtilities().get(0);
  }

  @Test
  void readsACleanTable() {
    DecisionProblem problem = read(CLEAN);
    assertThat(problem.getStates()).containsExactly("dry", "normal", "wet");
    assertThat(problem.getOptions().get(1).getName()).isEqualTo("millet");
    assertThat(problem.getOptions().get(1).getUtilities()).containsExactly(50.0, 40.0, 10.0);
    assertThat(problem.getBelief().getIntervals().getLower()).containsExactly(0.2, 0.3, 0.1);
    assertThat(problem.getBelief().getIntervals().getUpper()).containsExactly(0.6, 0.6, 0.4);
  }

  static List<Named<String>> sameTable() {
    String semicolons = CLEAN.replace(',', ';');
    return List.of(
        named("semicolons", semicolons),
        named("tabs", CLEAN.replace(',', '\t')),
        named("tabs with empty columns", CLEAN.replace(",", "\t\t").replaceAll("(?m)^", "\t")),
        named("sep line", "sep=;\n" + semicolons),
        named("quoted sep line", "\"sep=:\"\n" + CLEAN.replace(',', ':')),
        named("sep line with a comma", "sep=,\n" + CLEAN),
        named("decimal commas", semicolons.replace('.', ',')),
        named("quoted decimal commas", CLEAN.replaceAll("0\\.(.)", "\"0,$1\"")),
        named("percentages", CLEAN.replaceAll("0\\.(.)", "$10%")),
        named("fractions", CLEAN.replaceAll("0\\.(.)", "$1/10")),
        named("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
        named("capitals", CLEAN.replace("lower p", "LOWER  P").replace("upper ", "Upper_")),
        named("short labels", CLEAN.replace("lower probability", "min prob.")),
        named("stray spaces", CLEAN.replace(",", " \u00a0, ").replace("\n", "  \n ")),
        named("empty rows", "\n,,,\n" + CLEAN.replace("\n", "\n\n,,,\n")),
        named("empty columns", CLEAN.replace(",", ",,").replaceAll("(?m)^.+$", ",$0,")),
        named("empty corner", CLEAN.replace("option", "")),
        named("any corner", CLEAN.replace("option", "crop \\ weather")),
        named("title", "Harvest plan\n\n" + CLEAN),
        named("padded title", "Harvest plan,,,\nYear,2024,,\n,Weather,,\n" + CLEAN),
        named("title with commas", "Harvest, north field, spring, 2024\n" + CLEAN),
        named("title with commas over semicolons", "Harvest, 2024\n" + semicolons),
        named("belief first", CLEAN.replaceAll("(?s)(wheat.*?)(lower.*)", "$2$1")));
  }

  @ParameterizedTest
  @MethodSource("sameTable")
  void readsAsTheCleanTable(String text) {
    assertThat(read(text).toString()).isEqualTo(read(CLEAN).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,234.5      | 1234.5
          1.234,5      | 1234.5
          1 234,5      | 1234.5
          1\u202f234   | 1234
          1'234.5      | 1234.5
          1,234,567    | 1234567
          1.234.567    | 1234567
          12,34,567    | 1234567
          0,234        | 0.234
          1234,567     | 1234.567
          .5           | 0.5
          +5           | 5
          −5           | -5
          – 5          | -5
          5-           | -5
          (5)          | -5
          $1,234.50    | 1234.5
          -$5          | -5
          $-5          | -5
          ($5.25)      | -5.25
          1.234,50 €   | 1234.5
          £5           | 5
          R$ 5         | 5
          CHF 5        | 5
          5 kr         | 5
          $ -          | 0
          12,5 %       | 0.125
          7%           | 0.07
          1/3          | 0.3333333333333333
          -1 1/2       | -1.5
          1½           | 1.5
          1.5E+3       | 1500
          1,5e-3       | 0.0015
          '5           | 5
          40k          | 40000
          -$1.3M       | -1300000
          (2 bn)       | -2000000000
          1,5 Mio. €   | 1500000
          5 k€         | 5000
          """)
  void readsNumbersAsPeopleTypeThem(String typed, double value) {
    assertThat(firstPayoff(read("option;a;b\nx;" + typed + ";2\n"))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "n/a",
        "-",
        "NaN",
        "Infinity",
        "1e999",
        "1/0",
        "1/3/2024",
        "1,2,3",
        "1.2.3",
        "12 34",
        "5-10",
        "10²",
        "5kk",
        "k5",
        "5k%",
        "--5",
        "(-5)",
        "(5",
        "0x10",
        "5d",
        "=1+1",
        "1 000/3",
        "$5€",
        "1,23.4"
      })
  void refusesWhatIsNotANumber(String typed) {
    assertThat(Reading.of("a.csv", "option;a;b\nx;" + typed + ";2\ny;1;2\n").error())
        .startsWith("a.csv: line 2, column 2: found \"" + typed + "\"; expected a number");
  }

  @Test
  void settlesAnAmbiguousNumberOnlyOnEvidence() {
    assertThat(firstPayoff(read("option;a;b\nx;1,234;0,5\n"))).isEqualTo(1.234);
    assertThat(firstPayoff(read("option;a;b\nx;1,234;0.5\n"))).isEqualTo(1234);
    assertThat(firstPayoff(read("option;a;b\nx;1.234;0,5\n"))).isEqualTo(1234);
    assertThat(firstPayoff(read("option,a,b\nx,1.234,5\n"))).isEqualTo(1.234);
    for (String row : List.of("x;1,234;5", "x;1.234;5", "x,\"1,234\",5", "x\t1,234\t5")) {
      String text = "option,a,b\n".replace(',', row.charAt(1)) + row;
      assertThat(Reading.of("a.csv", text).error()).contains("line 2, column 2", "ambiguous");
    }
    ProblemFileReader told =
        new ProblemFileReader(1000, TableOptions.parse(Map.of("decimal-mark", List.of("comma"))));
    byte[] ambiguous = "option;a\nx;1,234".getBytes(UTF_8);
    assertThat(firstPayoff(Reading.of(told, "a.csv", ambiguous).problem())).isEqualTo(1.234);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          20,60,40          | 20,,40            | line 2, column 3: found an empty cell; expected the payoff of "wheat" in "normal"
          20,60,40          | 20,60             | line 2, column 4: found an empty cell
          50,40,10          | ,,                | line 3, column 2: found an empty cell
          20,60,40          | n/a,n/a,n/a       | line 2, column 2: found "n/a"
          20,60,40          | 1,200,60,40       | line 2, column 5: found "40" with no state named above it
          20,60,40          | "2,5",60,40       | line 4, column 2: found "0.2"; expected a decimal comma, to match "2,5" at line 2
          20,60,40          | $20,€60,40        | line 2, column 3: found "€60"; expected one currency
          20,60,40          | "20,60,40         | line 2: found a quote that is not closed
          ,wet              | ``                | line 2, column 4: found "40" with no state named above it
          option,           | ``                | line 2, column 4: found "40" with no state named above it
          normal            | ``                | line 2, column 3: found "60" with no state named above it
          option,dry,normal,wet | ``            | line 2, column 1: found numbers after "wheat"; expected a header row
          normal            | dry               | line 1, column 3: found "dry" again
          millet            | wheat             | line 3, column 1: found "wheat" again
          millet            | ``                | line 3, column 1: found an empty cell; expected the option's name
          lower probability | lower probabilty  | line 4, column 1: found "lower probabilty", which may hold probabilities
          lower probability | lowre probability | line 4, column 1: found "lowre probability"
          lower probability | Lower             | line 4, column 1: found "Lower"
          upper probability | lower probability | line 5, column 1: found "lower probability" again
          0.6,0.6           | 60,0.6            | line 5, column 2: found "60" for "dry"; expected a probability from 0 to 1
          0.6,0.6           | 0.1,0.6           | line 5, column 2: found "0.1" for "dry"; expected at least 0.2
          """)
  void saysWhereAndWhy(String from, String to, String message) {
    assertThat(Reading.of("a.csv", CLEAN.replace(from, to)).error())
        .startsWith("a.csv: " + message);
  }

  @Test
  void takesAnEmptyProbabilityForNoBound() {
    Belief belief = read(CLEAN.replace("0.2,0.3", ",0.3").replace("0.6,0.4", ",")).getBelief();
    assertThat(belief.getIntervals().getLower()).containsExactly(0.0, 0.3, 0.1);
    assertThat(belief.getIntervals().getUpper()).containsExactly(0.6, 1.0, 1.0);
  }

  @Test
  void readsPreciseProbabilities() {
    assertThat(read("option,a,b\nx,1,2\nProbability,1/4,75%").getBelief().getDistributions())
        .containsExactly(List.of(0.25, 0.75));
    Belief partly = read("option,a,b\nx,1,2\nprobability,,0.5").getBelief();
    assertThat(partly.getIntervals().getLower()).containsExactly(0.0, 0.5);
    assertThat(partly.getIntervals().getUpper()).containsExactly(1.0, 0.5);
  }

  @Test
  void allowsNamesThatLookLikeSomethingElse() {
    DecisionProblem problem =
        read(
            "Stock plan\noption;10;dry, hot\n10;1,5;2,5\nhigh probability bet;30;-5\n\"a\nb\";1;2");
    assertThat(problem.getStates()).containsExactly("10", "dry, hot");
    assertThat(problem.getOptions())
        .extracting(option -> option.getName())
        .containsExactly("10", "high probability bet", "a\nb");
  }

  @Test
  void pointsAtACellEvenIfNoneIsANumber() {
    assertThat(Reading.of("a.csv", "option,a,b\nx,20q,30q\n").error())
        .contains("line 2, column 2: found \"20q\"");
  }

  @Test
  void refusesATableWithNoColumnOfNames() {
    assertThat(Reading.of("a.csv", CLEAN.replaceAll("(?m)^[^,]*,", "")).error())
        .contains("line 2, column 1: found only numbers in the first column");
  }

  @Test
  void refusesATableWhoseColumnOfNamesIsEmpty() {
    assertThat(Reading.of("a.csv", "option,dry,wet\n,20,60\n,50,40\n").error())
        .contains("line 2, column 2: found only numbers in the first column");
  }

  @Test
  void remarksOnAStateThatAloneHasNoProbability() {
    String table =
        "option,dry,wet,Upside\nwheat,20,60,9\nmillet,50,40,3\nProbability,20-60%,30-70%,";
    assertThat(Reading.of("a.csv", table).notes)
        .singleElement()
        .asString()
        .contains("column 4", "\"Upside\" has no probability", "--leave-out");
    assertThat(Reading.of("a.csv", table + "at most 0.1").notes).isEmpty();
  }

  @Test
  void neverTakesTotalsForAnOptionSilently() {
    Reading totals = Reading.of("a.csv", CLEAN + "Total,70,100,50");
    assertThat(totals.problem()).hasToString(read(CLEAN).toString());
    assertThat(totals.notes).singleElement().asString().contains("line 6", "left out");
    assertThat(Reading.of("a.csv", CLEAN + "Total,1,2,3").notes)
        .singleElement()
        .asString()
        .contains("line 6", "counts as one more option");
  }
}
