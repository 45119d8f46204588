package credal.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import credal.schemas.DecisionProblem;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EncodingTest {
  private static final String JSON =
      """
      {"states": ["été", "€"],
       "options": [{"name": "blé", "utilities": [1, 2]}], "belief": {}}
      """;
  private static final Map<String, String> FILES =
      Map.of(
          "a.json",
          JSON,
          "a.jsonl",
          JSON.replace("\n", "") + "\n\n",
          "a.csv",
          "option,été,€\nblé,1,2\n",
          "a.tsv",
          "option\tété\t€\nblé\t1\t2");

  static List<Arguments> forms() {
    List<Arguments> forms = new ArrayList<>();
    for (String name : FILES.keySet()) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        forms.add(arguments(name, "windows-1252", "", end));
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
          forms.add(arguments(name, charset, "", end));
          forms.add(arguments(name, charset, "\ufeff", end));
        }
      }
    }
    return forms;
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsEveryEncodingAndLineEnd(String name, Charset charset, String mark, String end) {
    byte[] bytes = (mark + FILES.get(name).replace("\n", end)).getBytes(charset);
    for (String knownAs : List.of(name, "stdin")) {
      Reading reading = Reading.of(knownAs, bytes);
      DecisionProblem problem = reading.problem();
      assertThat(problem.getStates()).containsExactly("été", "€");
      assertThat(problem.getOptions().get(0).getName()).isEqualTo("blé");
      assertThat(problem.getOptions().get(0).getUtilities()).containsExactly(1.0, 2.0);
      assertThat(reading.notes).hasSize(charset.name().startsWith("UTF") ? 0 : 1);
    }
  }

  @Test
  void refusesWhatIsNotText() {
    byte[] png = {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13};
    assertThat(Reading.of("a.csv", png).error()).startsWith("a.csv: is not text");
    byte[] halfCharacter = {(byte) 0xff, (byte) 0xfe, '{', 0, '}'};
    assertThat(Reading.of("a.json", halfCharacter).error()).contains("damaged");
    assertThat(Reading.of("a.json", "").error()).startsWith("a.json: holds no problem");
  }
}
